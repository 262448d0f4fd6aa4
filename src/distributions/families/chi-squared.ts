import { checkPositive } from '../../core/arguments.js';
import { defineFamily } from '../declare/define.js';
import { gamma } from './gamma.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface ChiSquaredParameters {
  /** The degrees of freedom, which need not be whole. */
  df: number;
}

/**
 * The chi-squared distribution: the gamma distribution with shape df / 2 and scale 2.
 *
 * @example
 * inverse(chiSquared({ df: 4 })).sample(5, 42);
 */
export const chiSquared = /* @__PURE__ */ defineFamily<ChiSquaredParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'chiSquared',
    kind: 'continuous',
    summary: 'A sum of squared standard normals',
    formula: 'x^(df/2 − 1) exp(−x / 2), x ≥ 0',
    parameters: { df: { meaning: 'the degrees of freedom', check: checkPositive } },
    example: { df: 4 },
  },
  ({ df }) => gamma({ shape: df / 2, scale: 2 }),
);
