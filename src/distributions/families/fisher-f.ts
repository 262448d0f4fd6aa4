import { checkPositive } from '../../core/arguments.js';
import { BetaIntegral } from '../../special/beta-integral.js';
import { fisherIntegral } from '../../special/fisher.js';
import { continuous, identity } from '../declare/continuous.js';
import { defineFamily } from '../declare/define.js';
import { densityFromKernel } from '../declare/kernel.js';
import { keepOrder } from '../declare/ordered.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface FisherFParameters {
  /** The numerator's degrees of freedom. */
  df1: number;
  /** The denominator's degrees of freedom. */
  df2: number;
}

/**
 * The F distribution, with density ∝ x^(df1 / 2 − 1) (df2 + df1 x)^(−(df1 + df2) / 2) for x ≥ 0.
 *
 * @example
 * inverse(fisherF({ df1: 5, df2: 12 })).sample(5, 42);
 */
export const fisherF = /* @__PURE__ */ defineFamily<FisherFParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'fisherF',
    kind: 'continuous',
    summary: 'The ratio of two estimates of one variance',
    formula: 'x^(df1/2 − 1) (df2 + df1 x)^(−(df1 + df2)/2), x ≥ 0',
    parameters: {
      df1: { meaning: 'the degrees of freedom of the numerator', check: checkPositive },
      df2: { meaning: 'the degrees of freedom of the denominator', check: checkPositive },
    },
    example: { df1: 5, df2: 12 },
  },
  ({ df1, df2 }) => {
    // x / unit is the odds of a beta variate.
    const [a, b, unit] = [df1 / 2, df2 / 2, df2 / df1];
    const integral = fisherIntegral(df1, df2)!;
    const mean = b > 1 ? b / (b - 1) : Infinity;
    return continuous({
      support: [0, Infinity],
      ...densityFromKernel(integral, identity, identity),
      score: (x) => ((a - 1) * (unit / (unit + x))) / x - (b + 1) / (unit + x),
      lowEnd: () => ({
        power: a - 1,
        factor: Math.exp(-a * Math.log(unit) - new BetaIntegral(a, b).logBeta()),
        drift: -(a + b) / unit,
      }),
      cdf: (x) => integral.tails(x).lower,
      sf: (x) => integral.tails(x).upper,
      ppf: keepOrder((u) => integral.quantile('lower', u)),
      isf: keepOrder((u) => integral.quantile('upper', u)),
      mode: a > 1 ? (unit * (a - 1)) / (b + 1) : 0,
      moments: { mean, variance: b > 2 ? (mean * mean * (1 + (b - 1) / a)) / (b - 2) : Infinity },
    });
  },
);
