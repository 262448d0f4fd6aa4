import { discreteRange } from '../members.js';
import { show, VariatesError } from '../../core/errors.js';
import type { Range } from '../../core/types.js';
import type { Discrete } from '../types.js';
import { exactWithin } from '../../methods/exact/exact.js';
import type { Weights } from './weights.js';
import { spansOfMass } from './quantiles.js';
import { type Findings, levelBelow, PAGE_LENGTH, searchMass } from './search.js';
import { forEachMass, gather, largestOf, readStretch, type Stretch } from './stretch.js';

/** The most values of a pmf in one table: about a second of calls. */
export const MAX_TABULATED = 2 ** 24;

export function tooWide(uResolution: number): VariatesError {
  return new VariatesError(
    'NOT_CONVERGED',
    `A table of this pmf needs more than ${MAX_TABULATED} values to leave out less than ${uResolution} of its mass. ` +
      'Give a narrower domain or a larger uResolution, or give a cdf or ppf and use inverse.',
  );
}

function peakOf(stretches: readonly Stretch[]): number {
  return stretches.reduce((largest, stretch) => Math.max(largest, largestOf(stretch)), 0);
}

function readSpans(distribution: Discrete, spans: readonly Range[], uResolution: number): Findings {
  const stretches = spans.map(([from, to]) => readStretch(distribution, from, to));
  return { stretches, level: levelBelow(peakOf(stretches), uResolution), warnings: [] };
}

/** What `find` gives, or undefined if it fails in a way that another route to the mass may avoid. */
function attempt<Result>(find: () => Result): { result: Result } | undefined {
  try {
    return { result: find() };
  } catch (error) {
    if (error instanceof VariatesError) return undefined;
    throw error;
  }
}

function massOf({ stretches }: Findings): number {
  let mass = 0;
  forEachMass(stretches, (_, value) => (mass += value));
  return mass;
}

/** Whether the pmf has mass that matters just outside what was read, as it has if the CDF belongs to another law. */
function isCutShort(distribution: Discrete, [low, high]: Range, found: Findings, uResolution: number): boolean {
  const last = found.stretches[found.stretches.length - 1];
  const most = uResolution * massOf(found);
  return [found.stretches[0].from - 1, last.from + last.values.length].some(
    (k) => k >= low && k <= high && distribution.pmf(k) > most,
  );
}

function findMass(
  distribution: Discrete,
  domain: Range | undefined,
  uResolution: number,
  maxLength: number,
): Findings | undefined {
  const range = discreteRange(distribution, domain);
  const length = range.every(Number.isSafeInteger) ? range[1] - range[0] + 1 : Infinity;
  const fromPmf = (): Findings | undefined =>
    length <= maxLength
      ? readSpans(distribution, [range], uResolution)
      : searchMass(distribution, range, uResolution, maxLength);
  const { cdf, sf, ppf } = distribution;
  // A truncation may lie far in the upper tail, where only an `sf` can tell the quantiles.
  const hasQuantiles = domain === undefined ? (cdf ?? ppf) : cdf && sf;
  if (!hasQuantiles || length <= PAGE_LENGTH) return fromPmf();

  // A bare cdf is often a sum over k, too slow to solve far out. Beside it, a pmf that adds up to 1 is complete.
  const direct = ppf || domain ? undefined : attempt(fromPmf)?.result;
  if (direct && Math.abs(massOf(direct) - 1) <= uResolution) return direct;

  const spans = attempt(() => spansOfMass(exactWithin(distribution, domain, uResolution), uResolution, maxLength));
  if (!spans) return fromPmf();
  const found = spans.result && readSpans(distribution, spans.result, uResolution);
  return found && isCutShort(distribution, range, found, uResolution) ? fromPmf() : found;
}

/** A subnormal value has lost digits, and a value that underflows to 0 has lost them all. */
function underflowWarnings({ stretches }: Findings, uResolution: number): string[] {
  const peak = peakOf(stretches);
  if (Number.MIN_VALUE / peak <= uResolution) return [];
  return [`The pmf is at most ${peak}, where doubles have too few digits for the resolution. Scale it up.`];
}

/** The pmf's values, less tails that hold under `uResolution`. Undefined if there are more than `maxLength`. */
export function tabulate(
  distribution: Discrete,
  domain: Range | undefined,
  uResolution: number,
  maxLength: number,
): Weights | undefined {
  const found = findMass(distribution, domain, uResolution, maxLength);
  if (!found) return undefined;
  const weights = gather(found.stretches, found.level, [...found.warnings, ...underflowWarnings(found, uResolution)]);
  if (weights) return { ...weights, cdf: domain ? undefined : distribution.cdf?.bind(distribution) };
  throw new VariatesError(
    'INVALID_DISTRIBUTION',
    `The pmf is 0 wherever it was tried in ${show(discreteRange(distribution, domain))}. ` +
      'If it underflows, scale it up. If its mass is narrow and far from 0, give a mode.',
  );
}
