import { checkFinite } from '../../core/arguments.js';
import { LOG_SQRT_2PI } from '../../special/log-gamma.js';
import { ndtr, ndtri, normalDensity } from '../../special/normal.js';
import { continuous } from '../declare/continuous.js';
import { checkNotNegative, defineFamily } from '../declare/define.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface NormalParameters {
  /** Default: 0. */
  mean?: number;
  /** The standard deviation. Default: 1. */
  sd?: number;
}

/**
 * The normal distribution, with density ∝ exp(−z² / 2), where z = (x − mean) / sd.
 *
 * @example
 * inverse(normal({ mean: 0, sd: 1 })).sample(5, 42);
 */
export const normal = /* @__PURE__ */ defineFamily<NormalParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'normal',
    kind: 'continuous',
    summary: 'The bell curve: a sum of many small effects',
    formula: 'exp(−(x − mean)² / (2 sd²))',
    parameters: {
      mean: { meaning: 'the mean', check: checkFinite, default: 0 },
      sd: { meaning: 'the standard deviation', check: checkNotNegative, default: 1 },
    },
    example: { mean: 0, sd: 1 },
    point: ({ mean, sd }) => (sd === 0 ? mean : undefined),
  },
  ({ mean, sd }) =>
    continuous(
      {
        support: [-Infinity, Infinity],
        pdf: normalDensity,
        logpdf: (z) => -0.5 * z * z - LOG_SQRT_2PI,
        score: (z) => -z,
        cdf: ndtr,
        sf: (z) => ndtr(-z),
        ppf: ndtri,
        isf: (u) => -ndtri(u),
        mode: 0,
        moments: { mean: 0, variance: 1 },
      },
      mean,
      sd,
    ),
);
