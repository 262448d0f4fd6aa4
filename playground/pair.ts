// The distribution on the page, joined to a partner by a correlation.
import { combineLatest, debounce, fromEvent, merge, type Observable, ReplaySubject, tap, timer } from 'rxjs';

import { type Reference, referenceOf } from '../src/app/charts/reference.js';
import { buildModel, type Model } from '../src/app/frontend/model.js';
import { type Dependence, pairProgramFor } from '../src/app/frontend/snippets.js';
import { SOURCES } from '../src/app/frontend/sources.js';
import type { Inverter } from '../src/core/types.js';
import { joint } from '../src/vectors/index.js';
import { addresses, type Fields, showInAddress } from './address.js';
import { byId, showText } from './dom.js';
import { appendFamilies, FamilyFields } from './family-fields.js';
import { TYPING_PAUSE_MS } from './form.js';
import { Panel } from './panel.js';
import type { SourceChoice } from './run.js';
import { scatterChart } from './scatter.js';
import { download } from './takeaway.js';

/** Enough for smooth marginals, and few enough to follow the slider. */
const PAIRS = 2 ** 15;
const SLIDER_PAUSE_MS = 15;

const form = byId<HTMLFormElement>('pair-form');
const partner = byId<HTMLSelectElement>('partner');
const parameters = new FamilyFields(byId('partner-parameters'), 'y.');
const measure = byId<HTMLSelectElement>('measure');
const strength = byId<HTMLInputElement>('strength');
const panel = new Panel(byId('scatter'));

/** Fills in the pair's form. The function that it gives keeps the chart of one model's pair up to date. */
export function setUpPair(
  choices: Observable<SourceChoice>,
): (model: Model, reference: Reference) => Observable<unknown> {
  appendFamilies(partner);
  partner.addEventListener('input', () => parameters.load(partner.value));
  const edits = fromEvent(form, 'input').pipe(
    debounce(({ target }) => timer(target === strength ? SLIDER_PAUSE_MS : TYPING_PAUSE_MS)),
    tap(showInAddress),
  );
  const changes = new ReplaySubject<unknown>(1);
  merge(addresses.pipe(tap(load)), edits).subscribe(changes);
  return (model, reference) =>
    combineLatest([choices, changes]).pipe(tap(([choice]) => show(model, reference, choice)));
}

function load(fields: Fields): void {
  partner.value = fields.y ?? '';
  partner.value ||= '';
  parameters.load(partner.value, fields);
  measure.value = fields.measure;
  measure.value ||= 'spearman';
  strength.value = fields.strength ?? strength.defaultValue;
}

function show(x: Model, reference: Reference, { name, seed }: SourceChoice): void {
  byId('strength-value').textContent = strength.value.replace('-', '−');
  const button = byId<HTMLButtonElement>('pair-download');
  try {
    const y = partner.value ? buildModel(parameters.read(partner.value)) : x;
    const dependence = { [measure.value]: Number(strength.value) } as Dependence;
    const pair = joint([x.sampler as Inverter, y.sampler as Inverter], dependence);
    const points = pair.sample(PAIRS, SOURCES[name]({ seed, dimension: 2 }));
    panel.show(scatterChart([reference, y === x ? reference : referenceOf(y)], points));
    byId('pair-program').textContent = pairProgramFor(x, y, dependence, name);
    Object.assign(button, { disabled: false, onclick: () => download(pair, name, 2) });
    showText('pair-warnings', pair.warnings.join(' '));
    showText('pair-error');
  } catch (error) {
    button.disabled = true;
    showText('pair-error', (error as Error).message);
  }
}
