import { clamp, middleDouble } from '../numerics/doubles.js';
import { ndtri } from './normal.js';
import type { Side, Tails } from './tails.js';

/** A gamma or beta integral, as a function of a positive r: x for the first, and the odds for the second. */
export interface Integral<Point> {
  /** The lower tail starts as r^a, and the upper tail ends as r^−b. */
  readonly a: number;
  readonly b: number;
  /** The point at which r is factor × value / divisor. */
  pointAt(factor: number, value: number, divisor: number): Point;
  tails(point: Point): Tails;
  kernel(point: Point): number;
  logKernel(point: Point): number;
  /** A rough r for the given tails, which add up to 1. */
  guess(lower: number, upper: number): number;
}

/** What `invert` needs. It suits any law whose logarithm has a log-concave density. */
export type InvertibleTails<Point> = Pick<Integral<Point>, 'pointAt' | 'tails' | 'guess'>;

/** Halley's method triples the digits, so what is left after a step this small is below a rounding. */
const LAST_STEP = 1e-6;
/** Two or three steps are usual. This leaves room for a whole bisection, with a wasted step after each. */
const MAX_STEPS = 200;

/**
 * The r at which the tail on `side` is `probability`. Halley's method runs on log(tail) against log(r), which is
 * concave for every shape and nearly straight far out. Where a tail underflows, or a step gains too little, it
 * strides out to a bracket and bisects that.
 */
export function invert<Point>(integral: InvertibleTails<Point>, side: Side, probability: number): number {
  if (!(probability >= 0 && probability <= 1)) return NaN;
  const inLower = (side === 'lower') === probability <= 0.5;
  const target = Math.min(probability, 1 - probability);
  if (target === 0) return inLower ? 0 : Infinity;

  const guess = inLower ? integral.guess(target, 1 - target) : integral.guess(1 - target, target);
  let r = representable(Number.isNaN(guess) ? 1 : guess);
  let low = 0;
  let high = Infinity;
  let leastMiss = Infinity;
  let stride = 2;
  for (let i = 0; i < MAX_STEPS; i++) {
    const { lower, upper, kernel, drift } = integral.tails(integral.pointAt(1, r, 1));
    const tail = inLower ? lower : upper;
    if (tail === target) return r;
    if (tail < target === inLower) low = r;
    else high = r;
    if (high === Number.MIN_VALUE) return 0;
    if (low === Number.MAX_VALUE) return Infinity;

    const miss =
      tail < 2 * target && target < 2 * tail ? Math.log1p((tail - target) / target) : Math.log(tail) - Math.log(target);
    const slope = (inLower ? kernel : -kernel) / tail;
    const newton = -miss / slope;
    const step = newton / Math.max(0.5, 1 + 0.5 * newton * (drift - slope));
    const next = representable(Math.abs(step) < 1 ? r + r * Math.expm1(step) : r * Math.exp(step));
    if (Math.abs(newton) < LAST_STEP && Math.abs(miss) < LAST_STEP) return next;
    if (next === r && Math.abs(miss) < 1) return r;

    const isClosing = next > low && next < high && Math.abs(miss) < leastMiss / 2;
    leastMiss = Math.min(leastMiss, Math.abs(miss));
    if (isClosing) {
      r = next;
    } else if (low > 0 && high < Infinity) {
      r = middleDouble(low, high);
    } else {
      r = representable(low > 0 ? r * stride : r / stride);
      stride *= stride;
    }
    if (r === low || r === high) break;
  }
  return r;
}

function representable(r: number): number {
  return clamp(r, Number.MIN_VALUE, Number.MAX_VALUE);
}

/**
 * A rough quantile of the ratio of two gamma variates, each divided by its shape, from their cube roots being nearly
 * normal (Wilson and Hilferty 1931, Paulson 1942). b may be Infinity. It is NaN where that picture fails.
 */
export function cubeRootQuantile(a: number, b: number, lower: number, upper: number): number {
  const z = lower < upper ? ndtri(lower) : -ndtri(upper);
  const topVariance = 1 / (9 * a);
  const bottomVariance = 1 / (9 * b);
  const top = 1 - topVariance;
  const bottom = 1 - bottomVariance;
  const leading = bottom * bottom - bottomVariance * z * z;
  const spread = Math.sqrt(topVariance * leading + bottomVariance * top * top);
  const root =
    z < 0 ? (top * top - topVariance * z * z) / (top * bottom - z * spread) : (top * bottom + z * spread) / leading;
  return top > 0 && bottom > 0 && root > 0 ? root * root * root : NaN;
}
