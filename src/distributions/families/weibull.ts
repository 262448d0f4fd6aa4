import { checkPositive } from '../../core/arguments.js';
import { lgamma1p } from '../../special/log-gamma.js';
import { continuous } from '../declare/continuous.js';
import { defineFamily, SCALE } from '../declare/define.js';
import { tailsFromHazard } from '../declare/hazard.js';
import { fromLogRatio, fromRatioPower, logRatio, ratioPower } from '../declare/ratio.js';
import type { ContinuousDistribution, Moments, Unimodal } from '../types.js';

export interface WeibullParameters {
  shape: number;
  /** Default: 1. */
  scale?: number;
}

/** The Weibull distribution, with sf(x) = exp(−(x / scale)^shape) for x ≥ 0. */
export const weibull = /* @__PURE__ */ defineFamily<WeibullParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'weibull',
    kind: 'continuous',
    summary: 'A lifetime whose failure rate is a power of age',
    parameters: {
      shape: { meaning: 'the power: above 1 for wear, below 1 for early failures', check: checkPositive },
      scale: SCALE,
    },
    example: { shape: 1.5, scale: 1 },
  },
  ({ shape, scale }) => {
    const logFactor = logRatio(shape, scale);
    const cumulative = (x: number): number => ratioPower(x, scale, shape);
    const inverse = (hazard: number): number => fromRatioPower(hazard, scale, shape);
    return continuous({
      support: [0, Infinity],
      logpdf: (x) => {
        const hazard = cumulative(x);
        return hazard === Infinity ? -Infinity : logFactor + (shape - 1) * logRatio(x, scale) - hazard;
      },
      score: (x) => (shape - 1 - shape * cumulative(x)) / x,
      lowEnd: { power: shape - 1, factor: shape / scale ** shape, drift: -1 / scale },
      ...tailsFromHazard(cumulative, inverse),
      mode: shape > 1 ? inverse((shape - 1) / shape) : 0,
      moments: momentsOf(1 / shape, scale),
    });
  },
);

/** ζ(k) (2^k − 2) / k with alternating signs, from k = 2: the Taylor series of log Γ(1 + 2t) − 2 log Γ(1 + t). */
const SPREAD_SERIES = [
  1.6449340668482264, -2.4041138063191885, 3.7881313179889835, -6.22156653086022, 10.512544973839308,
];
/** Below this the two logarithms cancel, and the series is the more accurate. */
const SPREAD_SERIES_BELOW = 2e-3;

/** The moments of scale × E^t, where E is a standard exponential variate. */
function momentsOf(t: number, scale: number): Moments {
  const mean = fromLogRatio(lgamma1p(t), scale);
  const spread =
    t < SPREAD_SERIES_BELOW
      ? t * t * SPREAD_SERIES.reduceRight((sum, coefficient) => sum * t + coefficient)
      : lgamma1p(2 * t) - 2 * lgamma1p(t);
  return { mean, variance: mean * mean * Math.expm1(spread) };
}
