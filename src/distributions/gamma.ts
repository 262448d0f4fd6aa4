import { checkPositive } from '../core/arguments.js';
import { GammaIntegral } from '../special/gamma-integral.js';
import { invert } from '../special/invert.js';
import { lgamma } from '../special/log-gamma.js';
import { continuous } from './continuous.js';
import { defineFamily, SCALE } from './family.js';
import { withPoleAtZero } from './pole.js';
import type { ContinuousDistribution, Unimodal } from './types.js';

/** Give `scale` or `rate`, not both. */
export interface GammaParameters {
  shape: number;
  /** Default: 1. */
  scale?: number;
  /** 1 / scale. */
  rate?: number;
}

/** The gamma distribution, with density ∝ x^(shape − 1) exp(−x / scale) for x ≥ 0. */
export const gamma = /* @__PURE__ */ defineFamily<GammaParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'gamma',
    kind: 'continuous',
    summary: 'The wait for several events that come at a steady rate',
    parameters: {
      shape: { meaning: 'the number of events, which need not be whole', check: checkPositive },
      scale: SCALE,
      rate: { meaning: '1 / scale; give it or scale', check: checkPositive, reciprocalOf: 'scale' },
    },
    example: { shape: 3, scale: 1 },
  },
  ({ shape, scale }) => {
    const integral = new GammaIntegral(shape);
    const distribution = continuous(
      {
        support: [0, Infinity],
        logpdf: (z) => integral.logKernel(z) - Math.log(z),
        score: (z) => (shape - 1 - z) / z,
        lowEnd: { power: shape - 1, factor: Math.exp(-lgamma(shape)), drift: -1 },
        cdf: (z) => integral.tailsAt(z).lower,
        sf: (z) => integral.tailsAt(z).upper,
        ppf: (u) => invert(integral, 'lower', u),
        isf: (u) => invert(integral, 'upper', u),
        mode: Math.max(shape - 1, 0),
        moments: { mean: shape, variance: shape },
      },
      0,
      scale,
    );
    return withPoleAtZero(distribution, shape, scale);
  },
);
