import { checkPositive } from '../core/arguments.js';
import { BetaIntegral } from '../special/beta-integral.js';
import { invert } from '../special/invert.js';
import { type Shares, sharesInRatio } from '../special/shares.js';
import { continuous } from './continuous.js';
import { defineFamily } from './family.js';
import { withPoleAtZero } from './pole.js';
import type { ContinuousDistribution, Unimodal } from './types.js';

export interface FisherFParameters {
  /** The numerator's degrees of freedom. */
  df1: number;
  /** The denominator's degrees of freedom. */
  df2: number;
}

/** The F distribution, with density ∝ x^(df1 / 2 − 1) (df2 + df1 x)^(−(df1 + df2) / 2) for x ≥ 0. */
export const fisherF = /* @__PURE__ */ defineFamily<FisherFParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'fisherF',
    kind: 'continuous',
    summary: 'The ratio of two estimates of one variance',
    parameters: {
      df1: { meaning: 'the degrees of freedom of the numerator', check: checkPositive },
      df2: { meaning: 'the degrees of freedom of the denominator', check: checkPositive },
    },
    example: { df1: 5, df2: 12 },
  },
  ({ df1, df2 }) => {
    // x / unit is the odds of a beta variate.
    const [a, b, unit] = [df1 / 2, df2 / 2, df2 / df1];
    const integral = new BetaIntegral(a, b);
    const sharesOf = (x: number): Shares => sharesInRatio(df1, x, df2);
    const mean = b > 1 ? b / (b - 1) : Infinity;
    const distribution = continuous({
      support: [0, Infinity],
      logpdf: (x) => integral.logKernel(sharesOf(x)) - Math.log(x),
      score: (x) => (a - 1) / x - (a + b) / (unit + x),
      lowEnd: { power: a - 1, factor: Math.exp(-a * Math.log(unit) - integral.logBeta()), drift: -(a + b) / unit },
      cdf: (x) => integral.tails(sharesOf(x)).lower,
      sf: (x) => integral.tails(sharesOf(x)).upper,
      ppf: (u) => unit * invert(integral, 'lower', u),
      isf: (u) => unit * invert(integral, 'upper', u),
      mode: a > 1 ? (unit * (a - 1)) / (b + 1) : 0,
      moments: { mean, variance: b > 2 ? (mean * mean * (1 + (b - 1) / a)) / (b - 2) : Infinity },
    });
    return withPoleAtZero(distribution, a, Math.max(unit, 1 / df1));
  },
);
