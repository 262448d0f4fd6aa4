import { checkPositive } from '../../core/arguments.js';
import { invert, type InvertibleTails } from '../../special/invert.js';
import { LOG_SQRT_2PI } from '../../special/log-gamma.js';
import { mills, millsDrop } from '../../special/mills.js';
import { ndtri, normalDensity } from '../../special/normal.js';
import { ALL_ABOVE, ALL_BELOW, type Tails, tailsFrom } from '../../special/tails.js';
import { continuous, vanishing } from '../declare/continuous.js';
import { defineFamily } from '../declare/define.js';
import { keepOrder } from '../declare/ordered.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface InverseGaussianParameters {
  mean: number;
  /** λ, in the units of x. The variance is mean³ / shape. */
  shape: number;
}

/**
 * The inverse Gaussian or Wald distribution: the time that a drifting Brownian motion takes to reach a level.
 *
 * @example
 * inverse(inverseGaussian({ mean: 1, shape: 3 })).sample(5, 42);
 */
export const inverseGaussian = /* @__PURE__ */ defineFamily<
  InverseGaussianParameters,
  Unimodal<ContinuousDistribution>
>(
  {
    name: 'inverseGaussian',
    kind: 'continuous',
    summary: 'The time that a drifting random walk takes to reach a level',
    formula: 'x^(−3/2) exp(−shape (x − mean)² / (2 mean² x)), x ≥ 0',
    parameters: {
      mean: { meaning: 'the mean', check: checkPositive },
      shape: { meaning: 'mean³ / variance', check: checkPositive },
    },
    example: { mean: 1, shape: 3 },
  },
  ({ mean, shape }) => {
    const root = Math.sqrt(shape);
    const reachAt = (x: number): number => root / Math.sqrt(x);
    const deviate = (x: number): number => ((x - mean) / Math.sqrt(x)) * (root / mean);
    const drift = (z: number, reach: number): number => -0.5 - 0.5 * z * (z + 2 * reach);
    // The textbook's exp(2 shape / mean) Φ(−…) overflows, and its upper tail cancels. With Mills's ratio neither does.
    const tails = (x: number): Tails => {
      const [z, reach] = [deviate(x), reachAt(x)];
      const height = normalDensity(z);
      if (height === 0) return z < 0 ? ALL_ABOVE : ALL_BELOW;
      const [kernel, slope] = [height * reach, drift(z, reach)];
      if (reach < 1 && shape < mean) {
        return tailsFrom('upper', height * millsDrop(Math.sqrt(x) * (root / mean), reach), kernel, slope);
      }
      const [near, far] = [mills(Math.abs(z)), mills(z + 2 * reach)];
      return z < 0
        ? tailsFrom('lower', height * (near + far), kernel, slope)
        : tailsFrom('upper', height * (near - far), kernel, slope);
    };
    /** The x at which the deviate is the normal's quantile. */
    const guess = (lower: number, upper: number): number => {
      const half = ((lower < upper ? ndtri(lower) : -ndtri(upper)) * Math.sqrt(mean)) / (2 * root);
      return mean * Math.exp(2 * Math.asinh(half));
    };
    const integral: InvertibleTails<number> = { pointAt: (_, x) => x, tails, guess };
    const skew = (1.5 * mean) / shape;
    return continuous({
      support: [0, Infinity],
      logpdf: (x) => Math.log(root) - LOG_SQRT_2PI - 1.5 * Math.log(x) - 0.5 * deviate(x) ** 2,
      score: (x) => (drift(deviate(x), reachAt(x)) - 1) / x,
      lowEnd: vanishing,
      cdf: (x) => tails(x).lower,
      sf: (x) => tails(x).upper,
      ppf: keepOrder((u) => invert(integral, 'lower', u)),
      isf: keepOrder((u) => invert(integral, 'upper', u)),
      mode: mean / (Math.hypot(1, skew) + skew),
      moments: { mean, variance: mean * (mean / shape) * mean },
    });
  },
);
