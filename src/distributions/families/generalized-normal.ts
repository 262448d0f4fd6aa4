import { checkPositive } from '../../core/arguments.js';
import { widen } from '../../special/double-double.js';
import { GammaIntegral } from '../../special/gamma-integral.js';
import { invert } from '../../special/invert.js';
import { lgamma1p } from '../../special/log-gamma.js';
import { continuous } from '../declare/continuous.js';
import { atNoScale, defineFamily, LOCATION, type LocationScaleParameters, SCALE } from '../declare/define.js';
import { keepOrder } from '../declare/ordered.js';
import { fromLogRatio, fromRatioPower, ratioPower } from '../declare/ratio.js';
import { symmetricTails } from '../declare/symmetric.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface GeneralizedNormalParameters extends LocationScaleParameters {
  /** 1 gives the Laplace distribution, 2 a normal, and a large one nearly a uniform. */
  shape: number;
}

/** Where |z|^shape is below this, the density is flat to the last bit, and the power itself may underflow. */
const FLAT_BELOW = 1e-17;

/**
 * The exponential power distribution, with density ∝ exp(−|z|^shape), where z = (x − location) / scale.
 *
 * @example
 * inverse(generalizedNormal({ shape: 4, location: 0, scale: 1 })).sample(5, 42);
 */
export const generalizedNormal = /* @__PURE__ */ defineFamily<
  GeneralizedNormalParameters,
  Unimodal<ContinuousDistribution>
>(
  {
    name: 'generalizedNormal',
    kind: 'continuous',
    summary: 'A symmetric peak, from a sharp spike to a flat top',
    formula: 'exp(−|z|^shape)',
    parameters: {
      shape: { meaning: 'the power: 1 for Laplace, 2 for normal', check: checkPositive },
      location: LOCATION,
      scale: SCALE,
    },
    example: { shape: 4, location: 0, scale: 1 },
    point: atNoScale,
  },
  ({ shape, location, scale }) => {
    // |z|^shape is a gamma variate.
    const a = 1 / shape;
    const integral = new GammaIntegral(a);
    const logHalfArea = lgamma1p(a);
    const logPeak = -logHalfArea - Math.LN2 - Math.log(scale);
    const flatUntil = fromRatioPower(FLAT_BELOW, scale, shape);
    const halfArea = fromLogRatio(logHalfArea, scale);
    const power = (offset: number): number => ratioPower(Math.abs(offset), scale, shape);
    return continuous(
      {
        support: [-Infinity, Infinity],
        logpdf: (offset) => logPeak - power(offset),
        score: (offset) => (offset === 0 ? 0 : (-shape * power(offset)) / offset),
        ...symmetricTails(
          (offset) => (offset < flatUntil ? 1 - offset / halfArea : integral.tails(widen(power(offset))).upper),
          keepOrder((both) =>
            1 - both <= flatUntil / halfArea
              ? (1 - both) * halfArea
              : fromRatioPower(invert(integral, 'upper', both), scale, shape),
          ),
        ),
        mode: 0,
        breakpoints: shape % 2 === 0 ? undefined : [0],
        moments: { mean: 0, variance: fromLogRatio((lgamma1p(3 * a) - logHalfArea) / 2, scale) ** 2 / 3 },
      },
      location,
    );
  },
);
