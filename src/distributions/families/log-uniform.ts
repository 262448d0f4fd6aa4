import { checkPositive } from '../../core/arguments.js';
import { quantilesFromTails } from '../../law/assemble.js';
import { continuous } from '../declare/continuous.js';
import { atNoWidth, checkEnds, defineFamily } from '../declare/define.js';
import { fromLogRatio, logRatio } from '../declare/ratio.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface LogUniformParameters {
  /** The least value itself, not its logarithm. It is above 0. */
  min: number;
  max: number;
}

/**
 * The distribution on [min, max] whose logarithm is uniform, so that its density is ∝ 1 / x.
 *
 * @example
 * inverse(logUniform({ min: 0.1, max: 10 })).sample(5, 42);
 */
export const logUniform = /* @__PURE__ */ defineFamily<LogUniformParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'logUniform',
    kind: 'continuous',
    summary: 'Every order of magnitude in a range equally likely',
    formula: '1 / x, min ≤ x ≤ max',
    parameters: {
      min: { meaning: 'the lower end', check: checkPositive },
      max: { meaning: 'the upper end', check: checkPositive },
    },
    example: { min: 0.1, max: 10 },
    point: atNoWidth,
  },
  ({ min, max }) => {
    checkEnds('logUniform', min, max);
    const span = logRatio(max, min);
    const mean = (max - min) / span;
    return continuous({
      support: [min, max],
      pdf: (x) => 1 / span / x,
      logpdf: (x) => -Math.log(span) - Math.log(x),
      score: (x) => -1 / x,
      cdf: (x) => logRatio(x, min) / span,
      sf: (x) => logRatio(max, x) / span,
      ...quantilesFromTails((lower, upper) =>
        lower <= upper ? fromLogRatio(lower * span, min) : fromLogRatio(-upper * span, max),
      ),
      mode: min,
      moments: { mean, variance: mean * (mean * relativeVariance(span / 2)) },
    });
  },
);

/** Below this h the formula cancels, and four levels of its continued fraction are the more accurate. */
const FRACTION_BELOW = 0.1;

/** h coth(h) − 1. */
function relativeVariance(h: number): number {
  const square = h * h;
  return h < FRACTION_BELOW ? square / (3 + square / (5 + square / (7 + square / 9))) : h / Math.tanh(h) - 1;
}
