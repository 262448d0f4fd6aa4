import { continuous } from '../declare/continuous.js';
import { atNoScale, defineFamily, LOCATION, type LocationScaleParameters, SCALE } from '../declare/define.js';
import { symmetricTails } from '../declare/symmetric.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

/**
 * The logistic distribution, with cdf 1 / (1 + exp(−z)), where z = (x − location) / scale.
 *
 * @example
 * inverse(logistic({ location: 0, scale: 1 })).sample(5, 42);
 */
export const logistic = /* @__PURE__ */ defineFamily<LocationScaleParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'logistic',
    kind: 'continuous',
    summary: 'A bell with exponential tails, whose CDF is the logistic curve',
    formula: 'exp(−z) / (1 + exp(−z))²',
    parameters: { location: LOCATION, scale: SCALE },
    example: { location: 0, scale: 1 },
    point: atNoScale,
  },
  ({ location, scale }) =>
    continuous(
      {
        support: [-Infinity, Infinity],
        pdf: (z) => {
          const decay = Math.exp(-Math.abs(z));
          return decay / ((1 + decay) * (1 + decay));
        },
        logpdf: (z) => -Math.abs(z) - 2 * Math.log1p(Math.exp(-Math.abs(z))),
        score: (z) => -Math.tanh(z / 2),
        ...symmetricTails(
          (z) => 2 / (1 + Math.exp(z)),
          (both) => (both < 0.5 ? Math.log(2 - both) - Math.log(both) : 2 * Math.atanh(1 - both)),
        ),
        mode: 0,
        moments: { mean: 0, variance: Math.PI ** 2 / 3 },
      },
      location,
      scale,
    ),
);
