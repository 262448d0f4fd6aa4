import { requireFunction } from '../law/members.js';
import type { FullInverter, Range } from '../core/types.js';
import type { Discrete } from '../law/types.js';
import { exactWithin } from './exact/exact.js';
import { guideInverter } from './dgt/dgt.js';
import { MAX_TABULATED, tabulate, tooWide } from '../law/pmf/tabulate.js';

/** About ten milliseconds of calls to a `pmf`. Where `exact` can serve, no longer table is worth the wait. */
const LONGEST_QUICK_TABLE = 2 ** 17;

/** A guide table, or `exact` for a distribution that is too wide for one. */
export function discreteInverse(distribution: Discrete, domain: Range | undefined, uResolution: number): FullInverter {
  requireFunction('inverse', distribution, 'pmf');
  const canSolve = distribution.cdf !== undefined || distribution.ppf !== undefined;
  const weights = tabulate(distribution, domain, uResolution, canSolve ? LONGEST_QUICK_TABLE : MAX_TABULATED);
  if (weights) return guideInverter(weights);
  if (canSolve) return exactWithin(distribution, domain, uResolution);
  throw tooWide(uResolution);
}
