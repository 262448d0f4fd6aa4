import { checkPositive } from '../../core/arguments.js';
import { quantilesFromTails } from '../../law/assemble.js';
import { continuous } from '../declare/continuous.js';
import { atNoScale, defineFamily, SCALE } from '../declare/define.js';
import { logMeanOfPower, logSpreadOfPower } from '../declare/power-moments.js';
import { fromLogRatio, fromRatioPower, logRatio, ratioPower } from '../declare/ratio.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface LogLogisticParameters {
  shape: number;
  /** The median. Default: 1. */
  scale?: number;
}

/**
 * The log-logistic or Fisk distribution, with sf(x) = 1 / (1 + (x / scale)^shape) for x ≥ 0.
 *
 * @example
 * inverse(logLogistic({ shape: 4, scale: 1 })).sample(5, 42);
 */
export const logLogistic = /* @__PURE__ */ defineFamily<LogLogisticParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'logLogistic',
    kind: 'continuous',
    summary: 'A time or an income, with a power law in each tail',
    formula: 'z^(shape − 1) / (1 + z^shape)², x ≥ 0',
    parameters: { shape: { meaning: 'the power at which the tails fall', check: checkPositive }, scale: SCALE },
    example: { shape: 4, scale: 1 },
    point: atNoScale,
  },
  ({ shape, scale }) => {
    const cdf = (x: number): number => 1 / (1 + ratioPower(x, scale, -shape));
    // The odds are the ratio of two exponential variates.
    const t = 1 / shape;
    const mean = fromLogRatio(logMeanOfPower(t) + logMeanOfPower(-t), scale);
    return continuous({
      support: [0, Infinity],
      logpdf: (x) => {
        const depth = Math.abs(shape * logRatio(x, scale));
        return logRatio(shape, x) - depth - 2 * Math.log1p(Math.exp(-depth));
      },
      score: (x) => (shape - 1 - 2 * shape * cdf(x)) / x,
      lowEnd: () => ({ power: shape - 1, factor: shape / scale ** shape, drift: -2 / scale }),
      cdf,
      sf: (x) => 1 / (1 + ratioPower(x, scale, shape)),
      ...quantilesFromTails((lower, upper) =>
        lower <= upper ? fromRatioPower(lower / upper, scale, shape) : fromRatioPower(upper / lower, scale, -shape),
      ),
      mode: shape > 1 ? fromRatioPower((shape - 1) / (shape + 1), scale, shape) : 0,
      moments: { mean, variance: mean * (mean * Math.expm1(logSpreadOfPower(t) + logSpreadOfPower(-t))) },
    });
  },
);
