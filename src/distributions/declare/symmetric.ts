import type { RealFunction } from '../../core/types.js';
import { quantilesFromTails, type TailFormulas } from '../../law/assemble.js';

/** The tails of a distribution that is symmetric about 0, from P(|Z| > z) for z ≥ 0, and the inverse of that. */
export function symmetricTails(beyond: RealFunction, inverse: RealFunction): Omit<TailFormulas, 'support'> {
  const cdf = (z: number): number => (z < 0 ? beyond(-z) / 2 : 1 - beyond(Math.abs(z)) / 2);
  return {
    cdf,
    sf: (z) => cdf(-z),
    ...quantilesFromTails((lower, upper) =>
      lower < upper ? -inverse(2 * lower) : lower > upper ? inverse(2 * upper) : 0,
    ),
  };
}

/** log(1 + z²), also where z² overflows. */
export function log1pSquare(z: number): number {
  return z * z < Infinity ? Math.log1p(z * z) : 2 * Math.log(Math.abs(z));
}
