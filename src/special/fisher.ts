import { ulp } from '../numerics/doubles.js';
import { BetaIntegral } from './beta-integral.js';
import { isShape } from './beta.js';
import { ScaledIntegral } from './scaled-integral.js';
import type { Shares } from './shares.js';

/** Infinite degrees of freedom are taken as this many, which is the limit to within a rounding. */
const AS_GOOD_AS_INFINITE = 2 ** 128;

/**
 * The F distribution function, for `df1` degrees of freedom in the numerator and `df2` in the denominator.
 *
 * @example
 * fdtr(5, 12, 2); // 0.84907…
 */
export function fdtr(df1: number, df2: number, x: number): number {
  return x >= 0 ? (fisherIntegral(df1, df2)?.tails(x).lower ?? NaN) : NaN;
}

/**
 * 1 − fdtr(df1, df2, x), accurate where it is small.
 *
 * @example
 * fdtrc(5, 12, 4); // 0.02283…
 */
export function fdtrc(df1: number, df2: number, x: number): number {
  return x >= 0 ? (fisherIntegral(df1, df2)?.tails(x).upper ?? NaN) : NaN;
}

/**
 * The x at which `fdtr(df1, df2, x)` is y.
 *
 * @example
 * fdtri(5, 12, 0.95); // 3.10587…
 */
export function fdtri(df1: number, df2: number, y: number): number {
  return fisherIntegral(df1, df2)?.quantile('lower', y) ?? NaN;
}

/** df1 x / df2 is the odds of a beta variate. */
export function fisherIntegral(df1: number, df2: number): ScaledIntegral<Shares> | undefined {
  const top = df1 === Infinity ? AS_GOOD_AS_INFINITE : df1;
  const bottom = df2 === Infinity ? AS_GOOD_AS_INFINITE : df2;
  if (!(isShape(top / 2) && isShape(bottom / 2))) return undefined;
  // A power of two, which lifts tiny degrees of freedom exactly, so that df1 x does not underflow.
  const unit = top < 1 && bottom < 1 ? ulp(Math.max(top, bottom)) / Number.EPSILON : 1;
  return new ScaledIntegral(new BetaIntegral(top / 2, bottom / 2), top / unit, bottom / unit);
}
