// The controls that describe a distribution.
import { debounceTime, filter, fromEvent, map, merge, type Observable, Subject, tap } from 'rxjs';

import type { Description, FormulaRole } from '../src/app/frontend/description.js';
import type { Settings } from '../src/app/frontend/methods.js';
import { readQuantiles, readRange, requireNumbers } from '../src/app/frontend/numbers.js';
import { FAMILIES } from '../src/distributions/catalogue.js';
import { FormulaError } from '../src/formula/index.js';
import { addresses, type Fields, showInAddress } from './address.js';
import { hasData, loadData, readData, setUpFiles } from './data-fields.js';
import { byId, create, showText } from './dom.js';
import { EXAMPLES, STARTERS } from './examples.js';
import { appendFamilies, FamilyFields } from './family-fields.js';

/** Long enough that a half-typed formula is seldom reported as a fault. */
export const TYPING_PAUSE_MS = 300;
const DEFAULT_RESOLUTION = '1e-10';
/** What the one line of text holds, where it is no formula. */
const LIST_LABELS: Fields = { weights: 'Weights of 0, 1, 2, …', quantiles: 'Percentiles, each with its value' };

const form = byId<HTMLFormElement>('form');
const kind = byId<HTMLSelectElement>('kind');
const formula = byId<HTMLInputElement>('formula');
const parameters = new FamilyFields(byId('parameters'));
const domain = byId<HTMLInputElement>('domain');
const resolution = byId<HTMLSelectElement>('resolution');

/** Fills in the form, and emits then and whenever it has changed. */
export function setUpForm(): Observable<unknown> {
  appendFamilies(kind);
  const picks = new Subject<Fields>();
  for (const [name, fields] of Object.entries(EXAMPLES)) {
    byId('examples').append(create('button', { type: 'button', onclick: () => picks.next(fields) }, name));
  }
  kind.addEventListener('input', () => {
    const starter = kind.value === 'data' && hasData() ? {} : STARTERS[kind.value];
    load({ kind: kind.value, ...starter, resolution: resolution.value });
    parameters.load(kind.value);
  });
  const isKnown = (fields: Fields): boolean => fields.kind in FAMILIES || Object.hasOwn(STARTERS, fields.kind);
  const loads = merge(picks, addresses.pipe(map((fields) => (isKnown(fields) ? fields : STARTERS.pdf))));
  const files = setUpFiles().pipe(tap((file) => load({ kind: 'data', resolution: resolution.value }, file)));
  const edits = fromEvent(form, 'input').pipe(
    filter(({ target }) => target !== byId('file')),
    debounceTime(TYPING_PAUSE_MS),
  );
  return merge(loads.pipe(tap((fields) => load(fields))), files, edits).pipe(tap(showInAddress));
}

function load(fields: Fields, file?: File): void {
  const hasOwnSupport = fields.kind in FAMILIES || fields.kind === 'weights' || fields.kind === 'data';
  kind.value = fields.kind;
  formula.value = fields.formula ?? '';
  domain.value = fields.domain ?? '';
  domain.placeholder = hasOwnSupport ? 'low, high' : `${fields.kind === 'pmf' ? 0 : '-inf'}, inf`;
  resolution.value = fields.resolution;
  resolution.value ||= DEFAULT_RESOLUTION;
  byId('formula-label').textContent = LIST_LABELS[fields.kind] ?? 'Formula in x';
  byId('formula-field').hidden = fields.kind in FAMILIES || fields.kind === 'data';
  parameters.load(fields.kind, fields);
  loadData(fields, file);
}

export async function readDescription(): Promise<Description> {
  if (kind.value === 'data') return readData();
  if (kind.value === 'weights') return { kind: 'weights', weights: requireNumbers('the weights', formula.value) };
  if (kind.value === 'quantiles') return { kind: 'quantiles', points: readQuantiles('the percentiles', formula.value) };
  if (kind.value in FAMILIES) return parameters.read(kind.value);
  return { kind: kind.value as FormulaRole, formula: formula.value };
}

export function readSettings(): Settings {
  return {
    domain: domain.value.trim() === '' ? undefined : readRange('The domain', domain.value),
    uResolution: resolution.value === DEFAULT_RESOLUTION ? undefined : Number(resolution.value),
    // The page shows the sampler's warnings, so the console need not.
    onWarning: () => {},
  };
}

/** Shows a fault beneath the fields, or with none, clears it. */
export function showError(error?: Error): void {
  showText('error', error?.message);
  formula.ariaInvalid = `${error instanceof FormulaError}`;
  if (!(error instanceof FormulaError)) return;
  const [text, start, end] = [formula.value, error.column - 1, error.column - 1 + error.length];
  const fault = create('mark', {}, text.slice(start, end) || ' ');
  byId('error').prepend(create('code', {}, text.slice(0, start), fault, text.slice(end)));
}
