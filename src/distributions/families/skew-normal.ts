import { checkFinite } from '../../core/arguments.js';
import { solveIncreasing } from '../../numerics/roots.js';
import { LOG_SQRT_2PI } from '../../special/log-gamma.js';
import { mills } from '../../special/mills.js';
import { ndtr, normalDensity } from '../../special/normal.js';
import { continuous } from '../declare/continuous.js';
import { atNoScale, defineFamily, type LocationScaleParameters, SCALE, SHIFT } from '../declare/define.js';
import { integrated } from '../declare/integrated.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';
import { normal } from './normal.js';

export interface SkewNormalParameters extends LocationScaleParameters {
  /** Above 0 the long tail is the upper one, and 0 gives the normal. */
  shape: number;
}

/**
 * Azzalini's skew normal distribution, with density 2 φ(z) Φ(shape z), where z = (x − location) / scale.
 *
 * @example
 * inverse(skewNormal({ shape: 4, location: 0, scale: 1 })).sample(5, 42);
 */
export const skewNormal = /* @__PURE__ */ defineFamily<SkewNormalParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'skewNormal',
    kind: 'continuous',
    summary: 'A bell that leans to one side',
    formula: 'exp(−z² / 2) Φ(shape z)',
    parameters: {
      shape: { meaning: 'the lean: above 0 for a longer upper tail', check: checkFinite },
      location: SHIFT,
      scale: SCALE,
    },
    example: { shape: 4, location: 0, scale: 1 },
    point: atNoScale,
  },
  ({ shape, location, scale }) => {
    if (shape === 0) return normal({ mean: location, sd: scale });
    const logpdf = (z: number): number => Math.LN2 - LOG_SQRT_2PI - 0.5 * z * z + logNdtr(shape * z);
    const score = (z: number): number => shape * logNdtrSlope(shape * z) - z;
    const mode = solveIncreasing((z) => -score(z), 0, [-1, 1]);
    const mean = Math.sqrt(2 / Math.PI) * (shape / Math.hypot(1, shape));
    // The closed form, Φ less twice Owen's T, cancels in the short tail.
    const formulas = integrated({ support: [-Infinity, Infinity], logpdf, score, mode });
    return continuous({ ...formulas, logpdf, mode, moments: { mean, variance: 1 - mean * mean } }, location, scale);
  },
);

function logNdtr(t: number): number {
  return t < 0 ? Math.log(mills(-t)) - 0.5 * t * t - LOG_SQRT_2PI : Math.log1p(-ndtr(-t));
}

function logNdtrSlope(t: number): number {
  return t < 0 ? 1 / mills(-t) : normalDensity(t) / ndtr(t);
}
