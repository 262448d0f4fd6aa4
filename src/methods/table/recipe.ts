import { checkBetween, checkInteger } from '../../core/arguments.js';
import { COARSEST_RESOLUTION, FINEST_RESOLUTION } from '../../law/budget.js';
import type { Law } from '../../law/law.js';
import type { Range } from '../../core/types.js';

/** The checked options of a table: with the distribution, all that it takes to plan the table again. */
export interface Recipe {
  readonly method: 'hinv' | 'pinv';
  /** Which of the distribution's functions the table is measured against. */
  readonly basis: 'cdf' | 'density';
  readonly order: number;
  readonly uResolution: number;
  readonly maxIntervals: number;
  /** The domain, within the support. */
  readonly range: Range;
  /** Construction points or breakpoints. */
  readonly points: readonly number[];
  readonly center?: number;
}

const DEFAULT_MAX_INTERVALS = 1e5;
/** A separate part of a mixture takes about half as many in `hinv`, and a twentieth in `pinv`. */
const INTERVALS_PER_BREAKPOINT = 1000;
export const MOST_INTERVALS = 2e6;

export function checkResolution(uResolution: unknown, basis: Recipe['basis']): number {
  return checkBetween('uResolution', uResolution, FINEST_RESOLUTION[basis], COARSEST_RESOLUTION);
}

export function checkMaxIntervals(maxIntervals: unknown, { breakpoints = [], atoms }: Law): number {
  if (maxIntervals !== undefined) return checkInteger('maxIntervals', maxIntervals, 1, MOST_INTERVALS);
  const places = breakpoints.length + (atoms?.length ?? 0);
  return Math.min(DEFAULT_MAX_INTERVALS + INTERVALS_PER_BREAKPOINT * places, MOST_INTERVALS);
}
