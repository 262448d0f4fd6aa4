import { clamp } from '../numerics/doubles.js';
import type { Range, RealFunction } from '../core/types.js';
import type { MomentsSource } from './assemble.js';

/** A pdf or a pmf. */
export interface Density {
  readonly value: RealFunction;
  readonly log: RealFunction;
  /** The derivatives of the two, for a continuous law that knows them. */
  readonly slopes?: { readonly value: RealFunction; readonly log: RealFunction };
}

/** What is known of a distribution, continuous or discrete, in the one form that `truncate` and `mixture` work on. */
export interface Law {
  readonly discrete: boolean;
  readonly support: Range;
  /** Normalised if there is a `cdf`. */
  readonly density?: Density;
  readonly cdf?: RealFunction;
  readonly sf?: RealFunction;
  /** A start for the search for the quantile that has these tails. */
  readonly guess?: (lower: number, upper: number) => number;
  readonly mode?: number;
  readonly breakpoints?: readonly number[];
  readonly moments?: MomentsSource;
}

/** A probability or density below this may have lost bits to underflow. */
export const SMALLEST_ACCURATE = 1e-300;

/** The same law, with functions that take any number, and call the given ones only in the support. */
export function guard(law: Law): Law {
  const { discrete, density, cdf, sf } = law;
  const [low, high] = law.support;
  const isPoint = discrete ? Number.isInteger : Number.isFinite;
  const atPoints =
    (f: RealFunction, elsewhere: number): RealFunction =>
    (x) =>
      x >= low && x <= high && isPoint(x) ? f(x) : Number.isNaN(x) ? NaN : elsewhere;
  const between =
    (f: RealFunction, before: number): RealFunction =>
    (x) => {
      if (x < low || x === -Infinity || (x === low && !discrete)) return before;
      return x < high ? clamp(f(discrete ? Math.floor(x) : x), 0, 1) : x >= high ? 1 - before : NaN;
    };
  return {
    ...law,
    density: density && {
      value: atPoints(density.value, 0),
      log: atPoints(density.log, -Infinity),
      slopes: density.slopes && { value: atPoints(density.slopes.value, 0), log: atPoints(density.slopes.log, 0) },
    },
    cdf: cdf && between(cdf, 0),
    sf: sf && between(sf, 1),
  };
}
