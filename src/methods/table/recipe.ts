import { checkBetween, checkInteger } from '../../core/arguments.js';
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
export const MOST_INTERVALS = 2e6;

/** Nine steps of the uniforms' grid; and ten times that where the CDF is itself a numerical integral. */
export const FINEST_RESOLUTION = { cdf: 1e-15, density: 1e-14 } as const;
export const COARSEST_RESOLUTION = 0.1;

export function checkResolution(uResolution: unknown, basis: Recipe['basis']): number {
  return checkBetween('uResolution', uResolution, FINEST_RESOLUTION[basis], COARSEST_RESOLUTION);
}

export function checkMaxIntervals(maxIntervals: unknown = DEFAULT_MAX_INTERVALS): number {
  return checkInteger('maxIntervals', maxIntervals, 1, MOST_INTERVALS);
}
