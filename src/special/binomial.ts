import { BetaIntegral } from './beta-integral.js';
import { invert } from './invert.js';
import { shareOfOdds, sharesAt } from './shares.js';
import { ALL_ABOVE, type Tails, UNDEFINED } from './tails.js';

/**
 * The chance of at most k successes in n trials of chance p. k is rounded down, and must lie from 0 to n.
 *
 * @example
 * bdtr(3, 10, 0.5); // 0.171875
 */
export function bdtr(k: number, n: number, p: number): number {
  return tailsInP(Math.floor(k), n, p).upper;
}

/**
 * The chance of more than k successes: 1 − bdtr(k, n, p), accurate where it is small.
 *
 * @example
 * bdtrc(7, 10, 0.5); // 0.05468…
 */
export function bdtrc(k: number, n: number, p: number): number {
  return tailsInP(Math.floor(k), n, p).lower;
}

/**
 * The p at which `bdtr(k, n, p)` is y. k must be below n.
 *
 * @example
 * bdtri(0, 100, 0.05); // 0.02951…
 */
export function bdtri(k: number, n: number, y: number): number {
  const count = Math.floor(k);
  if (!(count >= 0 && count < n && Number.isInteger(n))) return NaN;
  return shareOfOdds(invert(new BetaIntegral(count + 1, n - count), 'upper', y));
}

/** More than k of n uniforms lie below p just when the (k + 1)th smallest does, and that one is a beta variate. */
function tailsInP(k: number, n: number, p: number): Tails {
  if (!(k >= 0 && k <= n && Number.isInteger(n) && p >= 0 && p <= 1)) return UNDEFINED;
  return k === n ? ALL_ABOVE : new BetaIntegral(k + 1, n - k).tails(sharesAt(p));
}
