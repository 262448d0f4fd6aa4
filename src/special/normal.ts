import { squareError } from './double-double.js';
import {
  deviateExcess,
  deviateFar,
  deviateMiddle,
  deviateNear,
  deviateShortfall,
  erfcxFar,
  erfcxMiddle,
  erfcxNear,
  erfExcess,
} from './normal.generated.js';

// The thresholds in this file are the ends of the fitted pieces.

/** exp(−x) is 0 in double precision beyond this. */
const UNDERFLOW_EXPONENT = 746;
/** 1 / √(2π). */
export const NORMAL_PEAK = 0.3989422804014327;

/**
 * The error function.
 *
 * @example
 * erf(1); // 0.84270…
 */
export function erf(x: number): number {
  const size = Math.abs(x);
  if (size <= 1) return x + x * erfExcess(x * x);
  return Math.sign(x) * (1 - Math.exp(-x * x) * erfcx(size));
}

/**
 * 1 − erf(x), accurate where it is small.
 *
 * @example
 * erfc(2); // 0.00467…
 */
export function erfc(x: number): number {
  const size = Math.abs(x);
  if (size < 0.5) return 1 - erf(x);
  const tail = gaussian(x, 1) * erfcx(size);
  return x > 0 ? tail : 2 - tail;
}

/** The standard normal density. */
export function normalDensity(x: number): number {
  return NORMAL_PEAK * gaussian(x, 0.5);
}

/**
 * The standard normal distribution function.
 *
 * @example
 * ndtr(1); // 0.84134…
 */
export function ndtr(x: number): number {
  const size = Math.abs(x) * Math.SQRT1_2;
  if (size < 0.5) return 0.5 + 0.5 * erf(x * Math.SQRT1_2);
  const tail = 0.5 * erfcx(size) * gaussian(x, 0.5);
  return x < 0 ? tail : 1 - tail;
}

/**
 * The x at which `ndtr(x)` is y.
 *
 * @example
 * ndtri(0.975); // 1.95996…
 */
export function ndtri(y: number): number {
  const offset = y - 0.5;
  if (Math.abs(offset) <= 0.25) return 2 * offset + offset * (0.5 + deviateExcess(offset * offset));
  return offset < 0 ? -upperDeviate(y) : upperDeviate(1 - y);
}

/** The z whose upper tail is `tail`, for a tail below ¼. */
function upperDeviate(tail: number): number {
  if (tail === 0) return Infinity;
  const depth = -Math.log(tail);
  if (depth < 2.25) return deviateNear(depth);
  if (depth < 4.5) return deviateMiddle(depth);
  if (depth < 12) return deviateFar(depth);
  const leading = Math.sqrt(2 * depth);
  return leading - deviateShortfall(leading);
}

/** exp(x²) erfc(x), for x ≥ 0. */
export function erfcx(x: number): number {
  if (x < 0.5) return Math.exp(x * x) * (1 - erf(x));
  if (x < 1.75) return erfcxNear(x);
  return x < 4 ? erfcxMiddle(x) : erfcxFar(1 / (x * x)) / x;
}

/** exp(−rate x²), for a rate that is a power of two. It restores the rounding of x², which exp would magnify. */
export function gaussian(x: number, rate: number): number {
  const square = x * x;
  if (rate * square > UNDERFLOW_EXPONENT) return 0;
  const rough = Math.exp(-rate * square);
  return rough - rough * rate * squareError(x, square);
}
