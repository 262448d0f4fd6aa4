import type { Range } from '../core/types.js';

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The spacing of the doubles in [0.5, 1), and of the uniforms from a 53-bit generator. */
export const GRID = 2 ** -53;

/** 171! is beyond the doubles. */
export const LARGEST_FACTORIAL = 170;

export const REAL_LINE: Range = [-Infinity, Infinity];

export function clamp(x: number, low: number, high: number): number {
  return x < low ? low : x > high ? high : x;
}

/** The distance from |x| to the next double above it. */
export function ulp(x: number): number {
  bits.setFloat64(0, x);
  bits.setUint32(0, bits.getUint32(0) & 0x7ff00000);
  bits.setUint32(4, 0);
  return Math.max(bits.getFloat64(0) * Number.EPSILON, Number.MIN_VALUE);
}

/** The least double above a finite x. */
export function nextUp(x: number): number {
  const step = ulp(x);
  // Above a negative power of two, the doubles are twice as dense.
  return x === -step / Number.EPSILON && step > Number.MIN_VALUE ? x + step / 2 : x + step;
}

export function nextDown(x: number): number {
  return 0 - nextUp(-x);
}

/**
 * A point between finite a and b that about halves the number of doubles between them, so that bisection ends
 * within `BISECTION_STEPS` at any scale. It equals one of them only when they are neighbours.
 */
export function middleDouble(a: number, b: number): number {
  if ((a < 0 && b > 0) || (a > 0 && b < 0)) return 0;
  const small = Math.max(Math.min(Math.abs(a), Math.abs(b)), Number.MIN_VALUE);
  const large = Math.max(Math.abs(a), Math.abs(b));
  return large > 4 * small ? Math.sign(a + b) * Math.sqrt(small) * Math.sqrt(large) : a + (b - a) / 2;
}

/** One step for the sign, 11 for the exponent, 54 for the rest, and a few to spare. */
export const BISECTION_STEPS = 72;

/** Narrows to neighbouring doubles `[inside, outside]`, where `holds` is true of the first and false of the second. */
export function findBoundary(inside: number, outside: number, holds: (x: number) => boolean): [number, number] {
  for (let step = 0; step < BISECTION_STEPS; step++) {
    const middle = middleDouble(inside, outside);
    if (middle === inside || middle === outside) break;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return [inside, outside];
}

/** The index of the last of `sorted` that is at most x, or −1. */
export function lastAtMost(sorted: ArrayLike<number>, x: number): number {
  let low = -1;
  let high = sorted.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

/** The middles of `count` equal parts of a finite range. */
export function evenlySpaced(low: number, high: number, count: number): Float64Array {
  const points = new Float64Array(count);
  // In halves, because the whole length may overflow.
  for (let i = 0; i < count; i++) {
    const half = (high / 2 - low / 2) * ((i + 0.5) / count);
    points[i] = Math.min(low + half + half, high);
  }
  return points;
}

/** The finite points that lie in the range, in order, and each once. */
export function sortedWithin(points: ArrayLike<number>, [low, high]: Range = REAL_LINE): number[] {
  const sorted = new Float64Array(points).sort();
  const kept = [];
  for (let i = 0; i < sorted.length; i++) {
    const x = sorted[i];
    if (x >= low && x <= high && Number.isFinite(x) && (i === 0 || x !== sorted[i - 1])) kept.push(x + 0);
  }
  return kept;
}

/** The part of a range that doubles can reach. */
export function finitePart([low, high]: Range): Range {
  return [Math.max(low, -Number.MAX_VALUE), Math.min(high, Number.MAX_VALUE)];
}
