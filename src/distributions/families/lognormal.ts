import { checkBetween, checkPositive } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import { GRID } from '../../numerics/doubles.js';
import { LOG_SQRT_2PI } from '../../special/log-gamma.js';
import { ndtr, ndtri } from '../../special/normal.js';
import { continuous, vanishing } from '../declare/continuous.js';
import { checkNotNegative, defineFamily } from '../declare/define.js';
import { fromLogRatio, logRatio } from '../declare/ratio.js';
import { log1pSquare } from '../declare/symmetric.js';
import type { ContinuousDistribution, Moments, Unimodal } from '../types.js';

/** Give `mu` and `sigma`, or else both `mean` and `sd`. */
export interface LognormalParameters {
  /** The mean of log x, from −708 to 708. Default: 0. */
  mu?: number;
  /** The standard deviation of log x. Default: 1. */
  sigma?: number;
  /** The mean of x itself. */
  mean?: number;
  /** The standard deviation of x itself. */
  sd?: number;
}

/** Beyond this, or its negative, the median exp(mu) leaves the ordinary doubles. */
const LARGEST_MU = 708;

/**
 * The distribution of exp(Y), where Y is normal with mean mu and standard deviation sigma.
 *
 * @example
 * inverse(lognormal({ mu: 0, sigma: 0.5 })).sample(5, 42);
 */
export const lognormal = /* @__PURE__ */ defineFamily<
  LognormalParameters,
  Unimodal<ContinuousDistribution>,
  'mean' | 'sd'
>(
  {
    name: 'lognormal',
    kind: 'continuous',
    summary: 'A product of many small positive factors',
    formula: 'exp(−(log x − mu)² / (2 sigma²)) / x, x ≥ 0',
    parameters: {
      mu: {
        meaning: 'the mean of log x',
        check: (name, value) => checkBetween(name, value, -LARGEST_MU, LARGEST_MU),
        default: 0,
      },
      sigma: { meaning: 'the standard deviation of log x', check: checkNotNegative, default: 1 },
      mean: { meaning: 'the mean of x; give it and sd, or mu and sigma', check: checkPositive, insteadOf: 'mu' },
      sd: { meaning: 'the standard deviation of x', check: checkNotNegative, insteadOf: 'sigma' },
    },
    example: { mu: 0, sigma: 0.5 },
    point: ({ mu, sigma, mean, sd }) => ((sd ?? sigma) === 0 ? (mean ?? Math.exp(mu)) : undefined),
  },
  ({ mu, sigma: givenSigma, mean, sd }) => {
    const { median, sigma, moments } = mean === undefined ? fromLogs(mu, givenSigma) : fromMoments(mean, sd as number);
    // Dividing by the median first keeps the digits that log(x) − mu would cancel.
    const standardize = (x: number): number => logRatio(x, median) / sigma;
    const place = (z: number): number => fromLogRatio(sigma * z, median);
    const logFactor = -Math.log(sigma) - LOG_SQRT_2PI;
    return continuous({
      support: [0, Infinity],
      logpdf: (x) => logFactor - Math.log(x) - 0.5 * standardize(x) ** 2,
      score: (x) => -(1 + standardize(x) / sigma) / x,
      lowEnd: vanishing,
      cdf: (x) => ndtr(standardize(x)),
      sf: (x) => ndtr(-standardize(x)),
      ppf: (u) => place(ndtri(u)),
      isf: (u) => place(-ndtri(u)),
      mode: place(-sigma),
      moments,
    });
  },
);

interface Form {
  median: number;
  sigma: number;
  moments: Moments;
}

function fromLogs(mu: number, sigma: number): Form {
  const spread = sigma * sigma;
  const moments = { mean: Math.exp(mu + spread / 2), variance: -Math.expm1(-spread) * Math.exp(2 * (mu + spread)) };
  return { median: Math.exp(mu), sigma, moments };
}

function fromMoments(mean: number, sd: number): Form {
  const ratio = sd / mean;
  const median = mean / Math.hypot(1, ratio);
  if (!(ratio > 0 && median > Math.exp(-LARGEST_MU))) {
    throw invalidArgument('The parameter sd of lognormal', `nearer in size to the mean, ${mean}`, sd);
  }
  // The square of a tiny ratio would underflow.
  return { median, sigma: ratio < GRID ? ratio : Math.sqrt(log1pSquare(ratio)), moments: { mean, variance: sd * sd } };
}
