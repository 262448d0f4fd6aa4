// The controls that describe a distribution.
import { debounceTime, fromEvent, merge, type Observable, Subject, tap } from 'rxjs';

import { FAMILIES } from '../src/distributions/catalogue.js';
import { FormulaError } from '../src/formula/index.js';
import type { Description, FormulaRole } from '../src/frontend/description.js';
import type { Settings } from '../src/frontend/methods.js';
import { readRange, requireNumber } from '../src/frontend/numbers.js';
import { byId, create } from './dom.js';
import { type Example, EXAMPLES } from './examples.js';

/** Long enough that a half-typed formula is seldom reported as a fault. */
const TYPING_PAUSE_MS = 300;

const form = byId<HTMLFormElement>('form');
const kind = byId<HTMLSelectElement>('kind');
const formula = byId<HTMLInputElement>('formula');
const parameters = byId('parameters');
const domain = byId<HTMLInputElement>('domain');
const resolution = byId<HTMLSelectElement>('resolution');
const errorBox = byId('error');

/** Fills in the form, and emits whenever it has changed. */
export function setUpForm(): Observable<unknown> {
  for (const [group, label] of [
    ['continuous', 'Continuous families'],
    ['discrete', 'Discrete families'],
  ]) {
    const names = Object.keys(FAMILIES).filter((name) => FAMILIES[name].kind === group);
    kind.append(create('optgroup', { label }, ...names.map((name) => create('option', {}, name))));
  }
  const loads = new Subject<Example>();
  for (const example of EXAMPLES) {
    byId('examples').append(create('button', { type: 'button', onclick: () => loads.next(example) }, example.name));
  }
  load(EXAMPLES[0]);
  kind.addEventListener('input', () => {
    domain.value = '';
    showFields(FAMILIES[kind.value]?.example);
  });
  return merge(fromEvent(form, 'input').pipe(debounceTime(TYPING_PAUSE_MS)), loads.pipe(tap(load)));
}

function load(example: Example): void {
  const { description } = example;
  domain.value = example.domain ?? '';
  if (description.kind === 'family') {
    kind.value = description.name;
    showFields(description.parameters);
  } else {
    kind.value = description.kind;
    formula.value = description.formula;
    showFields(undefined);
  }
}

/** Shows a family's parameters with these values, or without any, the formula. */
function showFields(values: Record<string, number> | undefined): void {
  byId('formula-field').hidden = values !== undefined;
  parameters.hidden = values === undefined;
  const fields = (FAMILIES[kind.value]?.parameters ?? []).map(({ name, meaning, default: fallback }) => {
    const input = create('input', { name, value: `${values?.[name] ?? ''}`, placeholder: `${fallback ?? ''}` });
    return create('label', { title: meaning }, name, input);
  });
  parameters.replaceChildren(...fields);
}

export function readDescription(): Description {
  if (!(kind.value in FAMILIES)) return { kind: kind.value as FormulaRole, formula: formula.value };
  const given = [...parameters.querySelectorAll('input')].filter(({ value }) => value.trim() !== '');
  const entries = given.map(({ name, value }) => [name, requireNumber(name, value)]);
  return { kind: 'family', name: kind.value, parameters: Object.fromEntries(entries) };
}

export function readSettings(): Settings {
  return {
    domain: domain.value.trim() === '' ? undefined : readRange('The domain', domain.value),
    uResolution: Number(resolution.value),
  };
}

/** Shows a fault beneath the fields, or with none, clears it. */
export function showError(error?: Error): void {
  errorBox.hidden = !error;
  formula.ariaInvalid = `${error instanceof FormulaError}`;
  errorBox.replaceChildren(error?.message ?? '');
  if (!(error instanceof FormulaError)) return;
  const [text, start, end] = [formula.value, error.column - 1, error.column - 1 + error.length];
  const fault = create('mark', {}, text.slice(start, end) || ' ');
  errorBox.prepend(create('code', {}, text.slice(0, start), fault, text.slice(end)));
}
