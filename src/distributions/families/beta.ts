import { checkFinite, checkPositive } from '../../core/arguments.js';
import { betaFormulas } from '../declare/beta-formulas.js';
import { continuous } from '../declare/continuous.js';
import { atNoWidth, checkEnds, defineFamily } from '../declare/define.js';
import type { ContinuousDistribution } from '../types.js';

export interface BetaParameters {
  a: number;
  b: number;
  /** Default: 0. */
  min?: number;
  /** Default: 1. */
  max?: number;
}

/**
 * The beta distribution, with density ∝ (x − min)^(a − 1) (max − x)^(b − 1). It has no `mode` if both are below 1.
 *
 * @example
 * inverse(beta({ a: 3, b: 2 })).sample(5, 42);
 */
export const beta = /* @__PURE__ */ defineFamily<BetaParameters, ContinuousDistribution>(
  {
    name: 'beta',
    kind: 'continuous',
    summary: 'An uncertain proportion, or any value between two ends',
    formula: '(x − min)^(a − 1) (max − x)^(b − 1), min ≤ x ≤ max',
    parameters: {
      a: { meaning: 'the shape at the lower end', check: checkPositive },
      b: { meaning: 'the shape at the upper end', check: checkPositive },
      min: { meaning: 'the lower end', check: checkFinite, default: 0 },
      max: { meaning: 'the upper end', check: checkFinite, default: 1 },
    },
    example: { a: 3, b: 2 },
    point: atNoWidth,
  },
  ({ a, b, min, max }) => {
    checkEnds('beta', min, max);
    return continuous(betaFormulas(a, b, min, max));
  },
);
