import { defineFamily, SUCCESS_CHANCE } from '../declare/define.js';
import { discrete } from '../declare/discrete.js';
import { staysExact } from '../declare/trials.js';
import type { DiscreteDistribution, Unimodal } from '../types.js';

export interface GeometricParameters {
  /** The chance that a trial succeeds. */
  p: number;
}

/**
 * The number of trials up to and including the first success, so from 1: pmf(k) = p (1 − p)^(k − 1).
 *
 * @example
 * inverse(geometric({ p: 0.2 })).sample(5, 42);
 */
export const geometric = /* @__PURE__ */ defineFamily<GeometricParameters, Unimodal<DiscreteDistribution>>(
  {
    name: 'geometric',
    kind: 'discrete',
    summary: 'The trials up to and including the first success',
    formula: 'p (1 − p)^(k − 1), k ≥ 1',
    parameters: { p: SUCCESS_CHANCE },
    example: { p: 0.2 },
  },
  ({ p }) => {
    const logFailure = Math.log1p(-p);
    const allFail = (k: number): number => (k === 0 || staysExact(p, k) ? (1 - p) ** k : Math.exp(k * logFailure));
    return discrete({
      support: [1, p === 1 ? 1 : Infinity],
      pmf: (k) => p * allFail(k - 1),
      logpmf: (k) => Math.log(p) + (k === 1 ? 0 : (k - 1) * logFailure),
      cdf: (k) => (k === 1 ? p : staysExact(p, k) ? 1 - allFail(k) : -Math.expm1(k * logFailure)),
      sf: allFail,
      mode: 1,
      moments: { mean: 1 / p, variance: (1 - p) / p / p },
    });
  },
);
