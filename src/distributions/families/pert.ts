import { checkFinite } from '../../core/arguments.js';
import { betaFormulas } from '../declare/beta-formulas.js';
import { continuous } from '../declare/continuous.js';
import { atNoWidth, checkEnds, checkNotNegative, defineFamily } from '../declare/define.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface PertParameters {
  min: number;
  /** From `min` to `max`, either included. */
  mode: number;
  max: number;
  /** How often the mode counts in the mean, (min + weight × mode + max) / (weight + 2). Default: 4. */
  weight?: number;
}

/**
 * The PERT distribution: the beta distribution on [min, max] that has this mode, and shapes that add up to weight + 2.
 *
 * @example
 * inverse(pert({ min: 0, mode: 1, max: 4 })).sample(5, 42);
 */
export const pert = /* @__PURE__ */ defineFamily<PertParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'pert',
    kind: 'continuous',
    summary: 'A smooth estimate from the least, the likeliest and the greatest value',
    formula: 'beta on min to max, with that mode and a + b = weight + 2',
    parameters: {
      min: { meaning: 'the lower end', check: checkFinite },
      mode: { meaning: 'the position of the peak', check: checkFinite },
      max: { meaning: 'the upper end', check: checkFinite },
      weight: { meaning: 'how often the mode counts in the mean', check: checkNotNegative, default: 4 },
    },
    example: { min: 0, mode: 1, max: 4 },
    point: atNoWidth,
  },
  ({ min, mode, max, weight }) => {
    checkEnds('pert', min, max, mode);
    const [a, b] = [1 + weight * ((mode - min) / (max - min)), 1 + weight * ((max - mode) / (max - min))];
    return continuous(Object.assign(betaFormulas(a, b, min, max), { mode }));
  },
);
