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
 * It takes x itself, because z overflows in a heavy tail, and is too coarse beside a pole.
 */
export class TailShape {
  private readonly shape: number;
  private readonly location: number;
  private readonly scale: number;
  /** Where 1 + shape z is 0. */
  readonly end: number;

  constructor(shape: number, location: number, scale: number) {
    this.shape = shape;
    this.location = location;
    this.scale = scale;
    this.end = location - scale / shape;
  }

  /** t, for an x inside the support. */
  straighten(x: number): number {
    const { shape, location, scale } = this;
    const z = (x - location) / scale;
    const product = shape * z;
    if (shape === 0 || Math.abs(product) < GRID) return z;
    if (product === Infinity) return (Math.log(Math.abs(shape)) + logRatio(Math.abs(x - location), scale)) / shape;
    return (product > -0.5 ? Math.log1p(product) : Math.log(shape * ((x - this.end) / scale))) / shape;
  }

  /** x, for any t. */
  bend(t: number): number {
    const { shape, location, scale } = this;
    const product = shape * t;
    if (Math.abs(product) < GRID) return location + scale * t;
    if (product < -Math.LN2 && Number.isFinite(this.end)) return this.end + (scale / shape) * Math.exp(product);
    const z = Math.expm1(product) / shape;
    if (Number.isFinite(z)) return location + scale * z;
    return location + Math.sign(shape) * fromLogRatio(product - Math.log(Math.abs(shape)), scale);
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
