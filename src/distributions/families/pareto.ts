import { checkPositive } from '../../core/arguments.js';
import { continuous } from '../declare/continuous.js';
import { atNoScale, checkNotNegative, defineFamily } from '../declare/define.js';
import { tailsFromHazard } from '../declare/hazard.js';
import { fromLogRatio, logRatio } from '../declare/ratio.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface ParetoParameters {
  shape: number;
  /** The least value. Default: 1. */
  scale?: number;
}

/**
 * The Pareto distribution, with sf(x) = (scale / x)^shape for x ≥ scale.
 *
 * @example
 * inverse(pareto({ shape: 3, scale: 1 })).sample(5, 42);
 */
export const pareto = /* @__PURE__ */ defineFamily<ParetoParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'pareto',
    kind: 'continuous',
    summary: 'A power-law tail above a least value',
    formula: 'z^(−shape − 1), x ≥ scale',
    parameters: {
      shape: { meaning: 'the power at which the tail falls', check: checkPositive },
      scale: { meaning: 'the least value', check: checkNotNegative, default: 1 },
    },
    example: { shape: 3, scale: 1 },
    point: atNoScale,
  },
  ({ shape, scale }) => {
    const logPeak = logRatio(shape, scale);
    const excess = scale / (shape - 1);
    return continuous({
      support: [scale, Infinity],
      logpdf: (x) => logPeak - (shape + 1) * logRatio(x, scale),
      score: (x) => -(shape + 1) / x,
      ...tailsFromHazard(
        (x) => shape * logRatio(x, scale),
        (hazard) => fromLogRatio(hazard / shape, scale),
      ),
      mode: scale,
      moments: {
        mean: shape > 1 ? scale + excess : Infinity,
        variance: shape > 2 ? excess * excess * (shape / (shape - 2)) : Infinity,
      },
    });
  },
);
