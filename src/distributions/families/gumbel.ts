import { continuous } from '../declare/continuous.js';
import { defineFamily, LOCATION, type LocationScaleParameters, SCALE } from '../declare/define.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

const EULER_GAMMA = 0.5772156649015329;

/** The Gumbel distribution of maxima, with cdf exp(−exp(−z)), where z = (x − location) / scale. */
export const gumbel = /* @__PURE__ */ defineFamily<LocationScaleParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'gumbel',
    kind: 'continuous',
    summary: 'The largest of many values with light tails',
    parameters: { location: LOCATION, scale: SCALE },
    example: { location: 0, scale: 1 },
  },
  ({ location, scale }) =>
    continuous(
      {
        support: [-Infinity, Infinity],
        logpdf: (z) => -z - Math.exp(-z),
        score: (z) => Math.expm1(-z),
        cdf: (z) => Math.exp(-Math.exp(-z)),
        sf: (z) => -Math.expm1(-Math.exp(-z)),
        ppf: (u) => -Math.log(-Math.log(u)),
        isf: (u) => -Math.log(-Math.log1p(-u)),
        mode: 0,
        moments: { mean: EULER_GAMMA, variance: Math.PI ** 2 / 6 },
      },
      location,
      scale,
    ),
);
