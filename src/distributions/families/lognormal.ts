import { checkBetween, checkPositive } from '../../core/arguments.js';
import { LOG_SQRT_2PI } from '../../special/log-gamma.js';
import { ndtr, ndtri } from '../../special/normal.js';
import { continuous, VANISHING } from '../declare/continuous.js';
import { defineFamily } from '../declare/define.js';
import { fromLogRatio, logRatio } from '../declare/ratio.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface LognormalParameters {
  /** The mean of log x, from −708 to 708. Default: 0. */
  mu?: number;
  /** The standard deviation of log x. Default: 1. */
  sigma?: number;
}

/** Beyond this, or its negative, the median exp(mu) leaves the ordinary doubles. */
const LARGEST_MU = 708;

/** The distribution of exp(Y), where Y is normal with mean mu and standard deviation sigma. */
export const lognormal = /* @__PURE__ */ defineFamily<LognormalParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'lognormal',
    kind: 'continuous',
    summary: 'A product of many small positive factors',
    parameters: {
      mu: {
        meaning: 'the mean of log x',
        check: (name, value) => checkBetween(name, value, -LARGEST_MU, LARGEST_MU),
        default: 0,
      },
      sigma: { meaning: 'the standard deviation of log x', check: checkPositive, default: 1 },
    },
    example: { mu: 0, sigma: 0.5 },
  },
  ({ mu, sigma }) => {
    // Dividing by the median first keeps the digits that log(x) − mu would cancel.
    const median = Math.exp(mu);
    const standardize = (x: number): number => logRatio(x, median) / sigma;
    const place = (z: number): number => fromLogRatio(sigma * z, median);
    const logFactor = -Math.log(sigma) - LOG_SQRT_2PI;
    const spread = sigma * sigma;
    return continuous({
      support: [0, Infinity],
      logpdf: (x) => logFactor - Math.log(x) - 0.5 * standardize(x) ** 2,
      score: (x) => -(1 + standardize(x) / sigma) / x,
      lowEnd: VANISHING,
      cdf: (x) => ndtr(standardize(x)),
      sf: (x) => ndtr(-standardize(x)),
      ppf: (u) => place(ndtri(u)),
      isf: (u) => place(-ndtri(u)),
      mode: place(-sigma),
      moments: { mean: Math.exp(mu + spread / 2), variance: -Math.expm1(-spread) * Math.exp(2 * (mu + spread)) },
    });
  },
);
