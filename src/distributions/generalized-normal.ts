import { checkPositive } from '../core/arguments.js';
import { GammaIntegral } from '../special/gamma-integral.js';
import { invert } from '../special/invert.js';
import { lgamma1p } from '../special/log-gamma.js';
import { continuous } from './continuous.js';
import { defineFamily, LOCATION, type LocationScaleParameters, SCALE } from './family.js';
import { symmetricTails } from './symmetric.js';
import type { ContinuousDistribution, Unimodal } from './types.js';

export interface GeneralizedNormalParameters extends LocationScaleParameters {
  /** 1 gives the Laplace distribution, 2 a normal, and a large one nearly a uniform. */
  shape: number;
}

/** Where |z|^shape is below this, the density is flat to the last bit, and the power itself may underflow. */
const FLAT_BELOW = 1e-17;

/** The exponential power distribution, with density ∝ exp(−|z|^shape), where z = (x − location) / scale. */
export const generalizedNormal = /* @__PURE__ */ defineFamily<
  GeneralizedNormalParameters,
  Unimodal<ContinuousDistribution>
>(
  {
    name: 'generalizedNormal',
    kind: 'continuous',
    summary: 'A symmetric peak, from a sharp spike to a flat top',
    parameters: {
      shape: { meaning: 'the power: 1 for Laplace, 2 for normal', check: checkPositive },
      location: LOCATION,
      scale: SCALE,
    },
    example: { shape: 4, location: 0, scale: 1 },
  },
  ({ shape, location, scale }) => {
    // |z|^shape is a gamma variate.
    const a = 1 / shape;
    const integral = new GammaIntegral(a);
    const logHalfArea = lgamma1p(a);
    const flatUntil = FLAT_BELOW ** a;
    const flatHeight = Math.exp(-logHalfArea);
    return continuous(
      {
        support: [-Infinity, Infinity],
        logpdf: (z) => -(Math.abs(z) ** shape) - logHalfArea - Math.LN2,
        score: (z) => (z === 0 ? 0 : (-shape * Math.abs(z) ** shape) / z),
        ...symmetricTails(
          (z) => (z < flatUntil ? 1 - z * flatHeight : integral.tailsAt(z ** shape).upper),
          (both) =>
            1 - both < flatUntil * flatHeight ? (1 - both) / flatHeight : invert(integral, 'upper', both) ** a,
        ),
        mode: 0,
        breakpoints: shape % 2 === 0 ? undefined : [0],
        moments: { mean: 0, variance: Math.exp(lgamma1p(3 * a) - logHalfArea) / 3 },
      },
      location,
      scale,
    );
  },
);
