import { checkPositive } from '../../core/arguments.js';
import { clamp } from '../../numerics/doubles.js';
import { BetaIntegral } from '../../special/beta-integral.js';
import { sharesAt } from '../../special/shares.js';
import { checkCount, defineFamily } from '../declare/define.js';
import { discrete } from '../declare/discrete.js';
import { summed } from '../declare/integrated.js';
import { logBinomialMass } from '../declare/trials.js';
import type { DiscreteDistribution } from '../types.js';

export interface BetaBinomialParameters {
  /** The number of trials. */
  n: number;
  /** The shapes of the beta distribution of their common chance. */
  a: number;
  b: number;
}

/**
 * The successes in n trials whose common chance is a beta variate. It has no `mode` if both shapes are below 1.
 *
 * @example
 * inverse(betaBinomial({ n: 20, a: 2.5, b: 4.5 })).sample(5, 42);
 */
export const betaBinomial = /* @__PURE__ */ defineFamily<BetaBinomialParameters, DiscreteDistribution>(
  {
    name: 'betaBinomial',
    kind: 'discrete',
    summary: 'The successes in trials whose common chance is uncertain',
    formula: 'C(n, k) B(k + a, n − k + b) / B(a, b), 0 ≤ k ≤ n',
    parameters: {
      n: { meaning: 'the number of trials', check: checkCount },
      a: { meaning: "the chance's shape at 0", check: checkPositive },
      b: { meaning: "the chance's shape at 1", check: checkPositive },
    },
    example: { n: 20, a: 2.5, b: 4.5 },
  },
  ({ n, a, b }) => {
    const logpmf = (k: number): number => (a + k < b + (n - k) ? logMass(k, n - k, a, b) : logMass(n - k, k, b, a));
    const mode = modeOf(n, a, b);
    const mean = n * (a / (a + b));
    return discrete({
      ...summed({ support: [0, n], logpmf, mode, breakpoints: mode === undefined ? [0, n] : [] }),
      logpmf,
      moments: { mean, variance: n === 0 ? 0 : mean * (b / (a + b)) * (1 + (n - 1) / (a + b + 1)) },
    });
  },
);

/** By Bayes's rule, likelihood × prior / posterior at any chance. At the posterior's mean, up to ½, nothing cancels. */
function logMass(successes: number, failures: number, a: number, b: number): number {
  const posterior = new BetaIntegral(a + successes, b + failures);
  const chance = sharesAt(Math.max(posterior.a / (posterior.a + posterior.b), Number.MIN_VALUE));
  const logPriorOverPosterior = new BetaIntegral(a, b).logKernel(chance) - posterior.logKernel(chance);
  return logBinomialMass(successes, failures, chance) + logPriorOverPosterior;
}

function modeOf(n: number, a: number, b: number): number | undefined {
  if (a < 1 && b < 1) return undefined;
  if (a <= 1 || b <= 1) return a > b ? n : 0;
  return clamp(Math.floor((n + 1) * ((a - 1) / (a - 1 + (b - 1)))), 0, n);
}
