import { discreteRange } from '../../core/distribution.js';
import { show, VariatesError } from '../../core/errors.js';
import type { Discrete, Range } from '../../core/types.js';
import { exactWithin } from '../../inversion/exact.js';
import type { Weights } from '../weights.js';
import { spansOfMass } from './quantiles.js';
import { type Findings, levelBelow, PAGE_LENGTH, searchMass } from './search.js';
import { gather, largestOf, readStretch } from './stretch.js';

/** The most values of a pmf in one table: about a second of calls. */
export const MAX_TABULATED = 2 ** 24;

export function tooWide(uResolution: number): VariatesError {
  return new VariatesError(
    'NOT_CONVERGED',
    `A table of this pmf needs more than ${MAX_TABULATED} values to leave out less than ${uResolution} of its mass. ` +
      'Give a narrower domain or a larger uResolution, or give a cdf or ppf and use inverse.',
  );
}

function readSpans(distribution: Discrete, spans: readonly Range[], uResolution: number): Findings {
  const stretches = spans.map(([from, to]) => readStretch(distribution, from, to));
  const peak = stretches.reduce((largest, stretch) => Math.max(largest, largestOf(stretch)), 0);
  return { stretches, level: levelBelow(peak, uResolution), warnings: [] };
}

/** A truncation may lie far in the upper tail, where only an `sf` can tell the quantiles. */
function hasQuantiles({ cdf, sf, ppf }: Discrete, domain: Range | undefined): boolean {
  return domain === undefined ? Boolean(cdf ?? ppf) : Boolean(cdf && sf);
}

function findMass(
  distribution: Discrete,
  domain: Range | undefined,
  uResolution: number,
  maxLength: number,
): Findings | undefined {
  const range = discreteRange(distribution, domain);
  const useQuantiles = hasQuantiles(distribution, domain);
  if (range.every(Number.isSafeInteger) && range[1] - range[0] < (useQuantiles ? PAGE_LENGTH : maxLength)) {
    return readSpans(distribution, [range], uResolution);
  }
  if (!useQuantiles) return searchMass(distribution, range, uResolution, maxLength);
  const spans = spansOfMass(exactWithin(distribution, domain, uResolution), uResolution, maxLength);
  return spans && readSpans(distribution, spans, uResolution);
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
  const weights = gather(found.stretches, found.level, found.warnings);
  if (weights) return weights;
  throw new VariatesError(
    'INVALID_DISTRIBUTION',
    `The pmf is 0 wherever it was tried in ${show(discreteRange(distribution, domain))}. ` +
      'If it underflows, scale it up. If its mass is narrow and far from 0, give a mode.',
  );
}
