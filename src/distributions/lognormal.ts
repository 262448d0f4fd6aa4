import { checkFinite, checkPositive } from '../core/arguments.js';
import { LOG_SQRT_2PI } from '../special/log-gamma.js';
import { ndtr, ndtri } from '../special/normal.js';
import { continuous } from './continuous.js';
import { defineFamily } from './family.js';
import type { ContinuousDistribution, Unimodal } from './types.js';

export interface LognormalParameters {
  /** The mean of log x. Default: 0. */
  mu?: number;
  /** The standard deviation of log x. Default: 1. */
  sigma?: number;
}

/** The distribution of exp(Y), where Y is normal with mean mu and standard deviation sigma. */
export const lognormal = /* @__PURE__ */ defineFamily<LognormalParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'lognormal',
    kind: 'continuous',
    summary: 'A product of many small positive factors',
    parameters: {
      mu: { meaning: 'the mean of log x', check: checkFinite, default: 0 },
      sigma: { meaning: 'the standard deviation of log x', check: checkPositive, default: 1 },
    },
    example: { mu: 0, sigma: 0.5 },
  },
  ({ mu, sigma }) => {
    const standardize = (x: number): number => (Math.log(x) - mu) / sigma;
    const logFactor = -Math.log(sigma) - LOG_SQRT_2PI;
    const spread = sigma * sigma;
    return continuous({
      support: [0, Infinity],
      logpdf: (x) => {
        const log = Math.log(x);
        const z = (log - mu) / sigma;
        return logFactor - log - 0.5 * z * z;
      },
      score: (x) => -(1 + standardize(x) / sigma) / x,
      lowEnd: { power: Infinity, factor: 0, drift: 0 },
      cdf: (x) => ndtr(standardize(x)),
      sf: (x) => ndtr(-standardize(x)),
      ppf: (u) => Math.exp(mu + sigma * ndtri(u)),
      isf: (u) => Math.exp(mu - sigma * ndtri(u)),
      mode: Math.exp(mu - spread),
      moments: { mean: Math.exp(mu + spread / 2), variance: -Math.expm1(-spread) * Math.exp(2 * (mu + spread)) },
    });
  },
);
