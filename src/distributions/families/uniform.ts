import { checkFinite } from '../../core/arguments.js';
import { continuous } from '../declare/continuous.js';
import { atNoWidth, checkEnds, defineFamily } from '../declare/define.js';
import { quantilesFromTails } from '../../law/assemble.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface UniformParameters {
  /** Default: 0. */
  min?: number;
  /** Default: 1. */
  max?: number;
}

/**
 * The uniform distribution on [min, max]. Its `mode` is the midpoint.
 *
 * @example
 * inverse(uniform({ min: 0, max: 1 })).sample(5, 42);
 */
export const uniform = /* @__PURE__ */ defineFamily<UniformParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'uniform',
    kind: 'continuous',
    summary: 'Every value of a range equally likely',
    formula: '1, min ≤ x ≤ max',
    parameters: {
      min: { meaning: 'the lower end', check: checkFinite, default: 0 },
      max: { meaning: 'the upper end', check: checkFinite, default: 1 },
    },
    example: { min: 0, max: 1 },
    point: atNoWidth,
  },
  ({ min, max }) => {
    checkEnds('uniform', min, max);
    const width = max - min;
    const middle = min + width / 2;
    return continuous({
      support: [min, max],
      pdf: () => 1 / width,
      logpdf: () => 0 - Math.log(width),
      score: () => 0,
      cdf: (x) => (x - min) / width,
      sf: (x) => (max - x) / width,
      ...quantilesFromTails((lower, upper) => (lower <= upper ? min + lower * width : max - upper * width)),
      mode: middle,
      moments: { mean: middle, variance: (width * width) / 12 },
    });
  },
);
