import { GRID } from '../../numerics/doubles.js';
import type { Range, RealFunction } from '../../core/types.js';

/** The distribution as the table builder sees it: truncated, and normalised. */
export interface Law {
  /** Defined for every x: 0 below the domain, and 1 above it. */
  readonly cdf: RealFunction;
  /** Finite, with at most `tailMass` beyond each end. */
  readonly span: Range;
  /** Sorted places that must become knots. */
  readonly stops: readonly number[];
  readonly warnings: readonly string[];
}

export interface Knot {
  readonly x: number;
  /** A multiple of 2^-53. It is `cdf`, rounded, except at the ends of the table. */
  readonly u: number;
  readonly cdf: number;
}

/** A way to join two knots. */
export interface Interpolation {
  /** The degrees to try, in order. A straight line is the last resort, and is not listed. */
  readonly degrees: readonly number[];
  /** Where the error is sampled, as rising fractions of the interval, without its ends. */
  readonly testPoints: readonly number[];
  /** The coefficients of t, t², … of a polynomial that takes [0, 1] in u to [0, 1] in x. They need not be finite. */
  fit(from: Knot, to: Knot, degree: number): number[];
  /** Throws if the functions themselves explain why intervals such as this one are so short. */
  diagnose?(from: Knot, to: Knot): void;
}

/** Everything needed to build, split or refine a table. */
export interface Plan {
  readonly law: Law;
  readonly interpolation: Interpolation;
  readonly uResolution: number;
  readonly maxIntervals: number;
}

/** The mass left out at each end: a small share of the resolution, but enough for a CDF near 1 to show. */
export function tailMass(uResolution: number): number {
  return Math.max(0.05 * uResolution, 3 * GRID);
}

export function sortedStops(...lists: (readonly number[])[]): number[] {
  return Array.from(Float64Array.from(lists.flat()).sort());
}
