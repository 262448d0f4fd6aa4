import { continuous } from '../declare/continuous.js';
import { atNoScale, defineFamily, LOCATION, type LocationScaleParameters, SCALE } from '../declare/define.js';
import { symmetricTails } from '../declare/symmetric.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

/**
 * The Laplace distribution, with density ∝ exp(−|z|), where z = (x − location) / scale.
 *
 * @example
 * inverse(laplace({ location: 0, scale: 1 })).sample(5, 42);
 */
export const laplace = /* @__PURE__ */ defineFamily<LocationScaleParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'laplace',
    kind: 'continuous',
    summary: 'Two exponential tails, back to back',
    formula: 'exp(−|z|)',
    parameters: { location: LOCATION, scale: SCALE },
    example: { location: 0, scale: 1 },
    point: atNoScale,
  },
  ({ location, scale }) =>
    continuous(
      {
        support: [-Infinity, Infinity],
        pdf: (z) => Math.exp(-Math.abs(z)) / 2,
        logpdf: (z) => -Math.abs(z) - Math.LN2,
        score: (z) => -Math.sign(z),
        ...symmetricTails(
          (z) => Math.exp(-z),
          (both) => -Math.log(both),
        ),
        mode: 0,
        breakpoints: [0],
        moments: { mean: 0, variance: 2 },
      },
      location,
      scale,
    ),
);
