import { BetaIntegral } from './beta-integral.js';
import { invert } from './invert.js';
import { shareOfOdds, sharesAt } from './shares.js';

/**
 * The regularized incomplete beta integral, Iₓ(a, b).
 *
 * @example
 * incbet(2, 3, 0.5); // 0.6875
 */
export function incbet(a: number, b: number, x: number): number {
  if (!(x >= 0 && x <= 1)) return NaN;
  if (isShape(a) && isShape(b)) return new BetaIntegral(a, b).tails(sharesAt(x)).lower;
  const end = limitingEnd(a, b);
  return Number.isNaN(end) ? NaN : x === 0 || x === 1 ? x : 1 - end;
}

/**
 * The beta distribution function, which is `incbet`.
 *
 * @example
 * btdtr(2, 3, 0.5); // 0.6875
 */
export function btdtr(a: number, b: number, x: number): number {
  return incbet(a, b, x);
}

/**
 * The x at which `incbet(a, b, x)` is y.
 *
 * @example
 * incbi(2, 3, 0.5); // 0.38572…
 */
export function incbi(a: number, b: number, y: number): number {
  if (isShape(a) && isShape(b)) return shareOfOdds(invert(new BetaIntegral(a, b), 'lower', y));
  const end = limitingEnd(a, b);
  return Number.isNaN(end) || !(y >= 0 && y <= 1) ? NaN : y === 0 || y === 1 ? y : end;
}

export function isShape(value: number): boolean {
  return value > 0 && value < Infinity;
}

/** The end at which all the mass gathers as a shape goes to 0 or Infinity; NaN if there is no such limit. */
function limitingEnd(a: number, b: number): number {
  return a >= 0 && b >= 0 && a !== b ? Number(a > b) : NaN;
}
