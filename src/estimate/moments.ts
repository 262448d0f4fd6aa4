import { BLOCK_LENGTH } from '../kernels/layout.js';
import { addPowers, findRange } from '../kernels/sums.js';
import { clamp, ulp } from '../numerics/doubles.js';

/**
 * The sums behind the mean, the spread and the skewness of some values. They are taken from `originOf` the range, so
 * that an offset costs no digits, and in `unitOf` the range, so that no power overflows or underflows.
 */
export interface RunningMoments {
  readonly count: number;
  readonly min: number;
  readonly max: number;
  /** Of the distances from the origin. */
  readonly sum: number;
  /** Of the squares and the cubes of the distances from the mean. */
  readonly squares: number;
  readonly cubes: number;
}

export const NO_MOMENTS: RunningMoments = { count: 0, min: NaN, max: NaN, sum: 0, squares: 0, cubes: 0 };

/** The least normal double. Its reciprocal is finite. */
const LEAST_UNIT = 2.2250738585072014e-308;

/** The point of the range that is nearest to 0. */
function originOf(min: number, max: number): number {
  return clamp(0, min, max);
}

/** A power of two, so that scaling by it is exact. No value reaches twice its size. */
function unitOf(min: number, max: number): number {
  return Math.max(ulp(Math.max(-min, max)) / Number.EPSILON, LEAST_UNIT);
}

export function momentsOfOne(value: number): RunningMoments {
  // Adding 0 turns −0 into 0, as JSON would.
  return { count: 1, min: value + 0, max: value + 0, sum: 0, squares: 0, cubes: 0 };
}

function momentsOfBlock(values: Float64Array): RunningMoments {
  const [min, max] = findRange(values);
  const scale = 1 / unitOf(min, max);
  const [sum, squares, cubes] = addPowers(values, scale, originOf(min, max) * scale);
  return { count: values.length, min: min + 0, max: max + 0, sum, squares, cubes };
}

/** If any of `values` is not finite, neither is the result's `sum`. */
export function momentsOf(values: Float64Array): RunningMoments {
  let moments = NO_MOMENTS;
  for (let done = 0; done < values.length; done += BLOCK_LENGTH) {
    moments = mergeMoments(moments, momentsOfBlock(values.subarray(done, done + BLOCK_LENGTH)));
  }
  return moments;
}

/** The same moments, as they are written for a range that holds their own. */
function widen(moments: RunningMoments, min: number, max: number): RunningMoments {
  if (moments.min === min && moments.max === max) return moments;
  const { count, sum, squares, cubes } = moments;
  const unit = unitOf(min, max);
  const ratio = unitOf(moments.min, moments.max) / unit;
  const shift = (originOf(moments.min, moments.max) - originOf(min, max)) / unit;
  return {
    count,
    min,
    max,
    sum: sum * ratio + count * shift,
    squares: squares * ratio ** 2,
    cubes: cubes * ratio ** 3,
  };
}

/** The moments of two sets of values together, by the pairwise update of central sums. */
export function mergeMoments(first: RunningMoments, second: RunningMoments): RunningMoments {
  if (first.count === 0) return second;
  if (second.count === 0) return first;
  const min = Math.min(first.min, second.min);
  const max = Math.max(first.max, second.max);
  const a = widen(first, min, max);
  const b = widen(second, min, max);
  const count = a.count + b.count;
  const apart = b.sum / b.count - a.sum / a.count;
  const between = (apart * apart * a.count * b.count) / count;
  const tilt = between * (a.count - b.count) + 3 * (a.count * b.squares - b.count * a.squares);
  return {
    count,
    min,
    max,
    sum: a.sum + b.sum,
    squares: a.squares + b.squares + between,
    cubes: a.cubes + b.cubes + (apart * tilt) / count,
  };
}

export function meanOf({ count, min, max, sum }: RunningMoments): number {
  return clamp(originOf(min, max) + (sum / count) * unitOf(min, max), min, max);
}

/** The sample standard deviation, with n − 1, of a mean of `per` values. It is NaN for fewer than two values. */
export function deviationOf({ count, min, max, squares }: RunningMoments, per = 1): number {
  return count > 1 ? Math.sqrt(squares / (count - 1) / per) * unitOf(min, max) : NaN;
}

/** 0 where there is no spread. */
export function skewnessOf({ count, squares, cubes }: RunningMoments): number {
  return squares > 0 ? (Math.sqrt(count) * cubes) / squares ** 1.5 : 0;
}
