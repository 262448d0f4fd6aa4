import { widen } from '../../special/double-double.js';
import { GammaIntegral } from '../../special/gamma-integral.js';
import { igam, igamc } from '../../special/gamma.js';
import { checkNotNegative, defineFamily } from '../declare/define.js';
import { discrete } from '../declare/discrete.js';
import type { DiscreteDistribution, Unimodal } from '../types.js';

export interface PoissonParameters {
  mean: number;
}

/**
 * The Poisson distribution, with pmf(k) = mean^k exp(−mean) / k!.
 *
 * @example
 * inverse(poisson({ mean: 4 })).sample(5, 42);
 */
export const poisson = /* @__PURE__ */ defineFamily<PoissonParameters, Unimodal<DiscreteDistribution>>(
  {
    name: 'poisson',
    kind: 'discrete',
    summary: 'The count of events that come at a steady rate',
    formula: 'mean^k exp(−mean) / k!, k ≥ 0',
    parameters: {
      mean: { meaning: 'the expected count', check: checkNotNegative },
    },
    example: { mean: 4 },
  },
  ({ mean }) =>
    discrete({
      support: [0, mean === 0 ? 0 : Infinity],
      logpmf: (k) => (k === 0 ? 0 - mean : new GammaIntegral(k).logKernel(widen(mean)) - Math.log(k)),
      cdf: (k) => igamc(k + 1, mean),
      sf: (k) => igam(k + 1, mean),
      mode: Math.floor(mean),
      moments: { mean, variance: mean },
    }),
);
