import { binomialByInversion } from './binomial-inversion.js';
import { binomialByRejection } from './binomial-rejection.js';
import type { Uniforms } from './uniforms.js';

/** The mean at which the two take about as long. Rejection is valid from 10. */
const REJECTION_FROM = 30;

/** Counts the rarer of successes and failures. */
export function binomial(source: Uniforms, n: number, p: number): number {
  const rarer = p > 0.5 ? 1 - p : p;
  const count =
    n * rarer < REJECTION_FROM ? binomialByInversion(source, n, rarer) : binomialByRejection(source, n, rarer);
  return p > 0.5 ? n - count : count;
}
