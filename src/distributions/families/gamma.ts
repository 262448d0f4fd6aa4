import { checkPositive } from '../../core/arguments.js';
import { GammaIntegral } from '../../special/gamma-integral.js';
import { lgamma } from '../../special/log-gamma.js';
import { ScaledIntegral } from '../../special/scaled-integral.js';
import { continuous, identity } from '../declare/continuous.js';
import { atNoScale, defineFamily, SCALE, scaleOfRate } from '../declare/define.js';
import { densityFromKernel } from '../declare/kernel.js';
import { keepOrder } from '../declare/ordered.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

/** Give `scale` or `rate`, not both. */
export interface GammaParameters {
  shape: number;
  /** Default: 1. */
  scale?: number;
  /** 1 / scale. */
  rate?: number;
}

/**
 * The gamma distribution, with density ∝ x^(shape − 1) exp(−x / scale) for x ≥ 0.
 *
 * @example
 * inverse(gamma({ shape: 3, scale: 1 })).sample(5, 42);
 */
export const gamma = /* @__PURE__ */ defineFamily<GammaParameters, Unimodal<ContinuousDistribution>, 'rate'>(
  {
    name: 'gamma',
    kind: 'continuous',
    summary: 'The wait for several events that come at a steady rate',
    formula: 'z^(shape − 1) exp(−z), x ≥ 0',
    parameters: {
      shape: { meaning: 'the number of events, which need not be whole', check: checkPositive },
      scale: SCALE,
      rate: { meaning: '1 / scale; give it or scale', check: checkPositive, insteadOf: 'scale' },
    },
    example: { shape: 3, scale: 1 },
    point: atNoScale,
  },
  ({ shape, scale: givenScale, rate }) => {
    const scale = rate === undefined ? givenScale : scaleOfRate('gamma', rate);
    const integral = new ScaledIntegral(new GammaIntegral(shape), 1, scale);
    return continuous({
      support: [0, Infinity],
      ...densityFromKernel(integral, identity, identity),
      score: (x) => (shape - 1 - x / scale) / x,
      lowEnd: () => ({ power: shape - 1, factor: Math.exp(-lgamma(shape)) / scale ** shape, drift: -1 / scale }),
      cdf: (x) => integral.tails(x).lower,
      sf: (x) => integral.tails(x).upper,
      ppf: keepOrder((u) => integral.quantile('lower', u)),
      isf: keepOrder((u) => integral.quantile('upper', u)),
      mode: Math.max(shape - 1, 0) * scale,
      moments: { mean: shape * scale, variance: shape * scale * scale },
    });
  },
);
