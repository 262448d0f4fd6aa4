// The fields for a family's parameters, made from its declaration.
import type { Description } from '../src/app/frontend/description.js';
import { requireNumber, writeNumber } from '../src/app/frontend/numbers.js';
import { FAMILIES } from '../src/distributions/catalogue.js';
import type { Fields } from './address.js';
import { create } from './dom.js';

export function appendFamilies(select: HTMLSelectElement): void {
  for (const kind of ['continuous', 'discrete']) {
    const names = Object.keys(FAMILIES).filter((name) => FAMILIES[name].kind === kind);
    select.append(
      create('optgroup', { label: `A ${kind} family` }, ...names.map((name) => create('option', {}, name))),
    );
  }
}

export class FamilyFields {
  private readonly box: HTMLElement;
  /** Starts each field's name, to keep two families apart in the address. */
  private readonly prefix: string;

  constructor(box: HTMLElement, prefix = '') {
    this.box = box;
    this.prefix = prefix;
  }

  /** With no `fields`, it shows the family's example. With no such family, it is empty. */
  load(family: string, fields?: Fields): void {
    if (!(family in FAMILIES)) return this.box.replaceChildren();
    const { parameters, example } = FAMILIES[family];
    const textOf = (name: string): string => (fields ? fields[this.prefix + name] : example[name]?.toString()) ?? '';
    // Some families have a second set of parameters, as gamma has a rate for its scale. One set shows at a time.
    const others = parameters.filter(({ insteadOf }) => insteadOf);
    const isOtherGiven = others.some(({ name }) => textOf(name) !== '');
    const inputs = parameters.map(({ name, default: fallback, insteadOf }) => {
      // The other set has no defaults, and 1 suits each of its members.
      const value = textOf(name) || (insteadOf ? '1' : '');
      const placeholder = fallback === undefined ? '' : writeNumber(fallback);
      return create('input', { name: this.prefix + name, value, placeholder });
    });
    const labels = parameters.map(({ name, meaning }, i) => create('label', { title: meaning }, name, inputs[i]));
    const showSet = (showsOthers: boolean): void =>
      parameters.forEach(({ name, insteadOf }, i) => {
        const isReplaced = others.some((other) => other.insteadOf === name);
        labels[i].hidden = inputs[i].disabled = showsOthers ? isReplaced : insteadOf !== undefined;
      });
    showSet(isOtherGiven);
    this.box.replaceChildren(...labels);
    if (others.length === 0) return;
    const sets = [others.map(({ insteadOf }) => insteadOf), others.map(({ name }) => name)];
    const choice = create('select', {}, ...sets.map((names) => create('option', {}, names.join(', '))));
    choice.selectedIndex = +isOtherGiven;
    choice.oninput = () => showSet(choice.selectedIndex === 1);
    this.box.append(create('label', {}, 'Given by', choice));
  }

  read(family: string): Description {
    const given = [...this.box.querySelectorAll('input')].filter(({ value, disabled }) => !disabled && value.trim());
    const entries = given.map(({ name: field, value }) => {
      const name = field.slice(this.prefix.length);
      return [name, requireNumber(name, value)];
    });
    return { kind: 'family', name: family, parameters: Object.fromEntries(entries) };
  }
}
