import type { Range, RealFunction } from '../../core/types.js';

/** What a table is fitted to: the law, truncated and normalised. */
export interface FitTarget {
  /** Defined for every x: 0 below the domain, and 1 above it. */
  readonly cdf: RealFunction;
  /** Finite, with at most `tailMass` beyond each end. */
  readonly span: Range;
  /** Rising places that must become knots. */
  readonly stops: readonly number[];
  /** The stop, if any, that is the median. Its u is exactly 1/2. */
  readonly median?: number;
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
  readonly target: FitTarget;
  readonly interpolation: Interpolation;
  readonly uResolution: number;
  readonly maxIntervals: number;
}
