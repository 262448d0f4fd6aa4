import { checkPositive } from '../../core/arguments.js';
import { BetaIntegral } from '../../special/beta-integral.js';
import { sharesAt } from '../../special/shares.js';
import { defineFamily, SUCCESS_CHANCE } from '../declare/define.js';
import { discrete } from '../declare/discrete.js';
import { logBinomialMass } from '../declare/trials.js';
import type { DiscreteDistribution, Unimodal } from '../types.js';

export interface NegativeBinomialParameters {
  /** How many successes end the trials. It need not be whole. */
  successes: number;
  /** The chance that a trial succeeds. */
  p: number;
}

/**
 * The number of failures before the given number of successes, in trials of chance p.
 *
 * @example
 * inverse(negativeBinomial({ successes: 3, p: 0.4 })).sample(5, 42);
 */
export const negativeBinomial = /* @__PURE__ */ defineFamily<
  NegativeBinomialParameters,
  Unimodal<DiscreteDistribution>
>(
  {
    name: 'negativeBinomial',
    kind: 'discrete',
    summary: 'The failures before a fixed number of successes',
    formula: 'C(k + successes − 1, k) p^successes (1 − p)^k, k ≥ 0',
    parameters: {
      successes: { meaning: 'how many successes end the trials', check: checkPositive },
      p: SUCCESS_CHANCE,
    },
    example: { successes: 3, p: 0.4 },
  },
  ({ successes, p }) => {
    const shares = sharesAt(p);
    const odds = (1 - p) / p;
    return discrete({
      support: [0, p === 1 ? 0 : Infinity],
      // Of the orders in which the successes and k failures can come, only those that end in a success count.
      logpmf: (k) => logBinomialMass(successes, k, shares) - Math.log1p(k / successes),
      cdf: (k) => new BetaIntegral(successes, k + 1).tails(shares).lower,
      sf: (k) => new BetaIntegral(successes, k + 1).tails(shares).upper,
      mode: Math.floor(Math.max(successes - 1, 0) * odds),
      moments: { mean: successes * odds, variance: (successes * odds) / p },
    });
  },
);
