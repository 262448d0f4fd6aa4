import { widen } from './double-double.js';
import { GammaIntegral } from './gamma-integral.js';
import { invert } from './invert.js';
import { ALL_ABOVE, ALL_BELOW, type Tails, UNDEFINED } from './tails.js';

/**
 * The regularized lower incomplete gamma integral, P(a, x).
 *
 * @example
 * igam(3, 2); // 0.32332…
 */
export function igam(a: number, x: number): number {
  return gammaTails(a, x).lower;
}

/**
 * Q(a, x) = 1 − igam(a, x), accurate where it is small.
 *
 * @example
 * igamc(3, 2); // 0.67667…
 */
export function igamc(a: number, x: number): number {
  return gammaTails(a, x).upper;
}

/**
 * The x at which `igamc(a, x)` is y.
 *
 * @example
 * igami(3, 0.05); // 6.29579…
 */
export function igami(a: number, y: number): number {
  if (a > 0 && a < Infinity) return invert(new GammaIntegral(a), 'upper', y);
  // In the limit all the mass lies at a itself.
  if (a === 0) return y > 0 && y <= 1 ? 0 : NaN;
  return a === Infinity && y >= 0 && y < 1 ? Infinity : NaN;
}

function gammaTails(a: number, x: number): Tails {
  if (!(a >= 0 && x >= 0)) return UNDEFINED;
  if (a > 0 && a < Infinity) return new GammaIntegral(a).tails(widen(x));
  return x === a ? UNDEFINED : x < a ? ALL_ABOVE : ALL_BELOW;
}
