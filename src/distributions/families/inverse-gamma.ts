import { checkPositive } from '../../core/arguments.js';
import { GammaIntegral } from '../../special/gamma-integral.js';
import { ScaledIntegral } from '../../special/scaled-integral.js';
import { continuous, identity, vanishing } from '../declare/continuous.js';
import { atNoScale, defineFamily, SCALE } from '../declare/define.js';
import { densityFromKernel } from '../declare/kernel.js';
import { keepOrder } from '../declare/ordered.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface InverseGammaParameters {
  shape: number;
  /** The rate of the gamma variate 1 / x. Default: 1. */
  scale?: number;
}

/**
 * The distribution of scale / G, where G is a gamma variate of this shape.
 *
 * @example
 * inverse(inverseGamma({ shape: 4, scale: 1 })).sample(5, 42);
 */
export const inverseGamma = /* @__PURE__ */ defineFamily<InverseGammaParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'inverseGamma',
    kind: 'continuous',
    summary: 'An uncertain variance: the reciprocal of a gamma variate',
    formula: 'z^(−shape − 1) exp(−1 / z), x ≥ 0',
    parameters: { shape: { meaning: 'the power at which the tail falls', check: checkPositive }, scale: SCALE },
    example: { shape: 4, scale: 1 },
    point: atNoScale,
  },
  ({ shape, scale }) => {
    const integral = new ScaledIntegral(new GammaIntegral(shape), scale, 1);
    const mean = shape > 1 ? scale / (shape - 1) : Infinity;
    const { pdf, logpdf } = densityFromKernel(integral, (x) => 1 / x, identity);
    return continuous({
      support: [0, Infinity],
      pdf,
      logpdf,
      score: (x) => (scale / x - shape - 1) / x,
      lowEnd: vanishing,
      cdf: (x) => integral.tails(1 / x).upper,
      sf: (x) => integral.tails(1 / x).lower,
      ppf: keepOrder((u) => 1 / integral.quantile('upper', u)),
      isf: keepOrder((u) => 1 / integral.quantile('lower', u)),
      mode: scale / (shape + 1),
      moments: { mean, variance: shape > 2 ? mean * (mean / (shape - 2)) : Infinity },
    });
  },
);
