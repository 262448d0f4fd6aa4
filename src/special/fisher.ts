import { BetaIntegral } from './beta-integral.js';
import { isShape } from './beta.js';
import { invert } from './invert.js';
import { sharesInRatio } from './shares.js';
import { type Tails, UNDEFINED } from './tails.js';

/** Infinite degrees of freedom are taken as this many, which is the limit to within a rounding. */
const AS_GOOD_AS_INFINITE = 2 ** 128;

/** The F distribution function, for `df1` degrees of freedom in the numerator and `df2` in the denominator. */
export function fdtr(df1: number, df2: number, x: number): number {
  return fisherTails(finite(df1), finite(df2), x).lower;
}

/** 1 − fdtr(df1, df2, x), accurate where it is small. */
export function fdtrc(df1: number, df2: number, x: number): number {
  return fisherTails(finite(df1), finite(df2), x).upper;
}

/** The x at which `fdtr(df1, df2, x)` is y. */
export function fdtri(df1: number, df2: number, y: number): number {
  const a = finite(df1) / 2;
  const b = finite(df2) / 2;
  return isShape(a) && isShape(b) ? (b / a) * invert(new BetaIntegral(a, b), 'lower', y) : NaN;
}

function finite(df: number): number {
  return df === Infinity ? AS_GOOD_AS_INFINITE : df;
}

function fisherTails(df1: number, df2: number, x: number): Tails {
  if (!(isShape(df1 / 2) && isShape(df2 / 2) && x >= 0)) return UNDEFINED;
  return new BetaIntegral(df1 / 2, df2 / 2).tails(sharesInRatio(df1, x, df2));
}
