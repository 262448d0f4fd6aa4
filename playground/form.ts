// The controls that describe a distribution. The page's address mirrors them, so it can be reloaded or shared.
import { debounceTime, fromEvent, map, merge, type Observable, startWith, Subject, tap } from 'rxjs';

import { FAMILIES } from '../src/distributions/catalogue.js';
import { FormulaError } from '../src/formula/index.js';
import type { Description, FormulaRole } from '../src/app/frontend/description.js';
import type { Settings } from '../src/app/frontend/methods.js';
import { readRange, requireNumber, requireNumbers } from '../src/app/frontend/numbers.js';
import { byId, create } from './dom.js';
import { EXAMPLES, type Fields, STARTERS } from './examples.js';

/** Long enough that a half-typed formula is seldom reported as a fault. */
const TYPING_PAUSE_MS = 300;
const DEFAULT_RESOLUTION = '1e-10';

const form = byId<HTMLFormElement>('form');
const kind = byId<HTMLSelectElement>('kind');
const formula = byId<HTMLInputElement>('formula');
const parameters = byId('parameters');
const domain = byId<HTMLInputElement>('domain');
const resolution = byId<HTMLSelectElement>('resolution');
const errorBox = byId('error');

/** Fills in the form, and emits then and whenever it has changed. */
export function setUpForm(): Observable<unknown> {
  for (const group of ['continuous', 'discrete']) {
    const names = Object.keys(FAMILIES).filter((name) => FAMILIES[name].kind === group);
    kind.append(create('optgroup', { label: `A ${group} family` }, ...names.map((name) => create('option', {}, name))));
  }
  const picks = new Subject<Fields>();
  for (const [name, fields] of Object.entries(EXAMPLES)) {
    byId('examples').append(create('button', { type: 'button', onclick: () => picks.next(fields) }, name));
  }
  kind.addEventListener('input', () => load({ ...starterFor(kind.value), resolution: resolution.value }));
  const addresses = fromEvent(window, 'hashchange').pipe(startWith(undefined), map(fieldsInAddress));
  const edits = fromEvent(form, 'input').pipe(debounceTime(TYPING_PAUSE_MS));
  return merge(merge(picks, addresses).pipe(tap(load)), edits).pipe(tap(showInAddress));
}

function starterFor(name: string): Fields {
  if (!(name in FAMILIES)) return STARTERS[name];
  const values = Object.entries(FAMILIES[name].example).map(([parameter, value]) => [parameter, `${value}`]);
  return { kind: name, ...Object.fromEntries(values) };
}

function fieldsInAddress(): Fields {
  const fields = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  return fields.kind in FAMILIES || Object.hasOwn(STARTERS, fields.kind) ? fields : STARTERS.pdf;
}

function showInAddress(): void {
  const filled = [...new FormData(form)].filter(([, value]) => value !== '') as [string, string][];
  history.replaceState(null, '', `#${new URLSearchParams(filled)}`);
}

function load(fields: Fields): void {
  const family = FAMILIES[fields.kind];
  kind.value = fields.kind;
  formula.value = fields.formula ?? '';
  domain.value = fields.domain ?? '';
  resolution.value = fields.resolution;
  resolution.value ||= DEFAULT_RESOLUTION;
  byId('formula-label').textContent = fields.kind === 'weights' ? 'Weights of 0, 1, 2, …' : 'Formula in x';
  byId('formula-field').hidden = family !== undefined;
  parameters.hidden = family === undefined;
  domain.placeholder = family || fields.kind === 'weights' ? 'low, high' : `${fields.kind === 'pmf' ? 0 : '-inf'}, inf`;
  const inputs = (family?.parameters ?? []).map(({ name, meaning, default: fallback }) => {
    const input = create('input', { name, value: fields[name] ?? '', placeholder: `${fallback ?? ''}` });
    return create('label', { title: meaning }, name, input);
  });
  parameters.replaceChildren(...inputs);
}

export function readDescription(): Description {
  if (kind.value === 'weights') return { kind: 'weights', weights: requireNumbers('the weights', formula.value) };
  if (!(kind.value in FAMILIES)) return { kind: kind.value as FormulaRole, formula: formula.value };
  const given = [...parameters.querySelectorAll('input')].filter(({ value }) => value.trim() !== '');
  const entries = given.map(({ name, value }) => [name, requireNumber(name, value)]);
  return { kind: 'family', name: kind.value, parameters: Object.fromEntries(entries) };
}

export function readSettings(): Settings {
  return {
    domain: domain.value.trim() === '' ? undefined : readRange('The domain', domain.value),
    uResolution: resolution.value === DEFAULT_RESOLUTION ? undefined : Number(resolution.value),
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
