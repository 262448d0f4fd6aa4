import { checkChance, defineFamily } from '../declare/define.js';
import { discrete } from '../declare/discrete.js';
import type { DiscreteDistribution, Unimodal } from '../types.js';

export interface BernoulliParameters {
  /** The chance of 1. */
  p: number;
}

/**
 * One trial: 1 with the chance p, and otherwise 0.
 *
 * @example
 * inverse(bernoulli({ p: 0.3 })).sample(5, 42);
 */
export const bernoulli = /* @__PURE__ */ defineFamily<BernoulliParameters, Unimodal<DiscreteDistribution>>(
  {
    name: 'bernoulli',
    kind: 'discrete',
    summary: 'One trial: 1 for a success, and 0 for a failure',
    formula: 'p for k = 1, and 1 − p for k = 0',
    parameters: { p: { meaning: 'the chance of 1', check: checkChance } },
    example: { p: 0.3 },
  },
  ({ p }) =>
    discrete({
      support: [p === 1 ? 1 : 0, p === 0 ? 0 : 1],
      pmf: (k) => (k === 1 ? p : 1 - p),
      logpmf: (k) => (k === 1 ? Math.log(p) : Math.log1p(-p) + 0),
      cdf: () => 1 - p,
      sf: () => p,
      mode: p > 0.5 ? 1 : 0,
      moments: { mean: p, variance: p * (1 - p) },
    }),
);
