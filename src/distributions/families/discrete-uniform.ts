import { checkInteger } from '../../core/arguments.js';
import { defineFamily } from '../declare/define.js';
import { discrete } from '../declare/discrete.js';
import type { DiscreteDistribution, Unimodal } from '../types.js';

export interface DiscreteUniformParameters {
  min: number;
  /** It is included. */
  max: number;
}

function checkEnd(name: string, value: unknown): number {
  return checkInteger(name, value, Number.MIN_SAFE_INTEGER) + 0;
}

/**
 * Each integer from min to max with the same chance. There may be up to 2^53 of them. Its `mode` is the middle one.
 *
 * @example
 * inverse(discreteUniform({ min: 1, max: 6 })).sample(5, 42);
 */
export const discreteUniform = /* @__PURE__ */ defineFamily<DiscreteUniformParameters, Unimodal<DiscreteDistribution>>(
  {
    name: 'discreteUniform',
    kind: 'discrete',
    summary: 'Every integer of a range equally likely, as on a die',
    formula: '1 / (max − min + 1), min ≤ k ≤ max',
    parameters: {
      min: { meaning: 'the least value', check: checkEnd },
      max: { meaning: 'the greatest value, which is included', check: checkEnd },
    },
    example: { min: 1, max: 6 },
  },
  ({ min, max }) => {
    checkInteger('The parameter max of discreteUniform', max, min, Math.min(min, 0) + Number.MAX_SAFE_INTEGER);
    const count = max - min + 1;
    return discrete({
      support: [min, max],
      pmf: () => 1 / count,
      logpmf: () => 0 - Math.log(count),
      cdf: (k) => (k - min + 1) / count,
      sf: (k) => (max - k) / count,
      guess: (lower) => min - 0.5 + lower * count,
      mode: min + Math.floor((max - min) / 2),
      moments: { mean: min / 2 + max / 2, variance: ((count - 1) * (count + 1)) / 12 },
    });
  },
);
