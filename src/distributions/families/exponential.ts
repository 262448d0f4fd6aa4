import { checkPositive } from '../../core/arguments.js';
import { continuous, identity } from '../declare/continuous.js';
import { atNoScale, checkNotNegative, defineFamily, scaleOfRate } from '../declare/define.js';
import { tailsFromHazard } from '../declare/hazard.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

/** Give `rate` or `scale`, not both. */
export interface ExponentialParameters {
  /** Default: 1. */
  rate?: number;
  /** The mean, 1 / rate. */
  scale?: number;
}

/**
 * The exponential distribution, with density rate × exp(−rate × x) for x ≥ 0.
 *
 * @example
 * inverse(exponential({ rate: 1 })).sample(5, 42);
 */
export const exponential = /* @__PURE__ */ defineFamily<
  ExponentialParameters,
  Unimodal<ContinuousDistribution>,
  'scale'
>(
  {
    name: 'exponential',
    kind: 'continuous',
    summary: 'The wait for an event that comes at a steady rate',
    formula: 'exp(−rate x), x ≥ 0',
    parameters: {
      rate: { meaning: 'the events per unit of time', check: checkPositive, default: 1 },
      scale: { meaning: 'the mean, 1 / rate; give it or rate', check: checkNotNegative, insteadOf: 'rate' },
    },
    example: { rate: 1 },
    point: atNoScale,
  },
  ({ rate, scale = scaleOfRate('exponential', rate) }) =>
    continuous(
      {
        support: [0, Infinity],
        logpdf: (z) => 0 - z,
        score: () => -1,
        ...tailsFromHazard(identity, identity),
        mode: 0,
        moments: { mean: 1, variance: 1 },
      },
      0,
      scale,
    ),
);
