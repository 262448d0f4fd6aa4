import { GRID } from '../../numerics/doubles.js';
import { checkFinite } from '../../core/arguments.js';
import type { PowerLaw } from './continuous.js';
import type { LocationScaleParameters, Parameter } from './define.js';
import { fromLogRatio, logRatio } from './ratio.js';

export interface TailShapeParameters extends LocationScaleParameters {
  /** Above 0 the upper tail falls as x^(−1 / shape), at 0 it is exponential, and below 0 it ends. */
  shape: number;
}

export const TAIL_SHAPE: Parameter = {
  meaning: 'above 0 for a heavy upper tail, below 0 for one that ends',
  check: checkFinite,
};

/**
 * The map t = log(1 + shape z) / shape, which gives the exponential and Gumbel distributions their generalized forms.
 * It takes x − location, because a heavy tail has mass where z itself overflows.
 */
export class TailShape {
  private readonly shape: number;
  private readonly scale: number;
  /** Where 1 + shape z is 0. */
  readonly end: number;

  constructor(shape: number, scale: number) {
    this.shape = shape;
    this.scale = scale;
    this.end = -scale / shape;
  }

  /** t, for an offset inside the support. */
  straighten(offset: number): number {
    const { shape, scale } = this;
    const z = offset / scale;
    const product = shape * z;
    if (shape === 0 || Math.abs(product) < GRID) return z;
    if (product === Infinity) return (Math.log(Math.abs(shape)) + logRatio(Math.abs(offset), scale)) / shape;
    // Rounding must not carry z to the end of the support.
    return Math.log1p(Math.max(product, GRID - 1)) / shape;
  }

  /** The offset, for any t. */
  bend(t: number): number {
    const { shape, scale } = this;
    const product = shape * t;
    if (Math.abs(product) < GRID) return scale * t;
    const z = Math.expm1(product) / shape;
    return Number.isFinite(z) ? scale * z : Math.sign(shape) * fromLogRatio(product - Math.log(Math.abs(shape)), scale);
  }

  /** The logarithm of the derivative of t. */
  logSlope(t: number): number {
    return -Math.log(this.scale) - (this.shape && this.shape * t);
  }

  /** The density's law at the upper end that a negative shape gives. */
  upperEnd(drift: number): PowerLaw {
    const { shape, scale } = this;
    const power = -1 / shape - 1;
    return { power, factor: (-shape / scale) ** power / scale, drift: drift / scale };
  }
}
