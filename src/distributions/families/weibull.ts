import { checkPositive } from '../../core/arguments.js';
import { continuous } from '../declare/continuous.js';
import { atNoScale, defineFamily, SCALE } from '../declare/define.js';
import { tailsFromHazard } from '../declare/hazard.js';
import { logMeanOfPower, logSpreadOfPower } from '../declare/power-moments.js';
import { fromLogRatio, fromRatioPower, logRatio, ratioPower } from '../declare/ratio.js';
import type { ContinuousDistribution, Moments, Unimodal } from '../types.js';

export interface WeibullParameters {
  shape: number;
  /** Default: 1. */
  scale?: number;
}

/**
 * The Weibull distribution, with sf(x) = exp(−(x / scale)^shape) for x ≥ 0.
 *
 * @example
 * inverse(weibull({ shape: 1.5, scale: 1 })).sample(5, 42);
 */
export const weibull = /* @__PURE__ */ defineFamily<WeibullParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'weibull',
    kind: 'continuous',
    summary: 'A lifetime whose failure rate is a power of age',
    formula: 'z^(shape − 1) exp(−z^shape), x ≥ 0',
    parameters: {
      shape: { meaning: 'the power: above 1 for wear, below 1 for early failures', check: checkPositive },
      scale: SCALE,
    },
    example: { shape: 1.5, scale: 1 },
    point: atNoScale,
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
      lowEnd: () => ({ power: shape - 1, factor: shape / scale ** shape, drift: -1 / scale }),
      ...tailsFromHazard(cumulative, inverse),
      mode: shape > 1 ? inverse((shape - 1) / shape) : 0,
      moments: momentsOf(1 / shape, scale),
    });
  },
);

/** The moments of scale × E^t, where E is a standard exponential variate. */
function momentsOf(t: number, scale: number): Moments {
  const mean = fromLogRatio(logMeanOfPower(t), scale);
  return { mean, variance: mean * mean * Math.expm1(logSpreadOfPower(t)) };
}
