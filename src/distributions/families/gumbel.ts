import { continuous } from '../declare/continuous.js';
import { atNoScale, defineFamily, LOCATION, type LocationScaleParameters, SCALE } from '../declare/define.js';
import { GUMBEL } from '../declare/gumbel-formulas.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

/**
 * The Gumbel distribution of maxima, with cdf exp(−exp(−z)), where z = (x − location) / scale.
 *
 * @example
 * inverse(gumbel({ location: 0, scale: 1 })).sample(5, 42);
 */
export const gumbel = /* @__PURE__ */ defineFamily<LocationScaleParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'gumbel',
    kind: 'continuous',
    summary: 'The largest of many values with light tails',
    formula: 'exp(−z − exp(−z))',
    parameters: { location: LOCATION, scale: SCALE },
    example: { location: 0, scale: 1 },
    point: atNoScale,
  },
  ({ location, scale }) => continuous(GUMBEL, location, scale),
);
