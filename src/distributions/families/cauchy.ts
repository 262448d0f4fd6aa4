import { continuous } from '../declare/continuous.js';
import { atNoScale, defineFamily, LOCATION, type LocationScaleParameters, SCALE } from '../declare/define.js';
import { log1pSquare, symmetricTails } from '../declare/symmetric.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

/**
 * The Cauchy distribution, with density ∝ 1 / (1 + z²), where z = (x − location) / scale.
 *
 * @example
 * inverse(cauchy({ location: 0, scale: 1 })).sample(5, 42);
 */
export const cauchy = /* @__PURE__ */ defineFamily<LocationScaleParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'cauchy',
    kind: 'continuous',
    summary: 'A peak with tails so heavy that there is no mean',
    formula: '1 / (1 + z²)',
    parameters: { location: LOCATION, scale: SCALE },
    example: { location: 0, scale: 1 },
    point: atNoScale,
  },
  ({ location, scale }) =>
    continuous(
      {
        support: [-Infinity, Infinity],
        pdf: (z) => 1 / Math.PI / (1 + z * z),
        logpdf: (z) => -Math.log(Math.PI) - log1pSquare(z),
        score: (z) => -2 / (z + 1 / z),
        ...symmetricTails(
          (z) => Math.atan2(1, z) / (Math.PI / 2),
          (both) => (both < 0.5 ? 1 / Math.tan((Math.PI / 2) * both) : Math.tan((Math.PI / 2) * (1 - both))),
        ),
        mode: 0,
        moments: { mean: NaN, variance: NaN },
      },
      location,
      scale,
    ),
);
