import { checkPositive } from '../../core/arguments.js';
import { BetaIntegral } from '../../special/beta-integral.js';
import { invert } from '../../special/invert.js';
import { shareOfOdds, sharesAt } from '../../special/shares.js';
import { continuous } from '../declare/continuous.js';
import { defineFamily } from '../declare/define.js';
import { densityFromKernel } from '../declare/kernel.js';
import { keepOrder } from '../declare/ordered.js';
import type { ContinuousDistribution } from '../types.js';

export interface BetaParameters {
  a: number;
  b: number;
}

/** The beta distribution, with density ∝ x^(a − 1) (1 − x)^(b − 1) on [0, 1]. It has no `mode` if both are below 1. */
export const beta = /* @__PURE__ */ defineFamily<BetaParameters, ContinuousDistribution>(
  {
    name: 'beta',
    kind: 'continuous',
    summary: 'An uncertain proportion, from 0 to 1',
    parameters: {
      a: { meaning: 'the shape at 0', check: checkPositive },
      b: { meaning: 'the shape at 1', check: checkPositive },
    },
    example: { a: 3, b: 2 },
  },
  ({ a, b }) => {
    const integral = new BetaIntegral(a, b);
    const factor = Math.exp(-integral.logBeta());
    const mean = a / (a + b);
    return continuous({
      support: [0, 1],
      ...densityFromKernel(integral, sharesAt, (x) => x * (1 - x)),
      score: (x) => (a - 1) / x - (b - 1) / (1 - x),
      lowEnd: { power: a - 1, factor, drift: 1 - b },
      highEnd: { power: b - 1, factor, drift: 1 - a },
      cdf: (x) => integral.tails(sharesAt(x)).lower,
      sf: (x) => integral.tails(sharesAt(x)).upper,
      ppf: keepOrder((u) => shareOfOdds(invert(integral, 'lower', u))),
      isf: keepOrder((u) => shareOfOdds(invert(integral, 'upper', u))),
      mode: modeOf(a, b),
      moments: { mean, variance: (mean * (b / (a + b))) / (a + b + 1) },
    });
  },
);

function modeOf(a: number, b: number): number | undefined {
  if (a < 1 && b < 1) return undefined;
  if (a === b) return 0.5;
  return a > 1 && b > 1 ? (a - 1) / (a - 1 + (b - 1)) : Number(a > b);
}
