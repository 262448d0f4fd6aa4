import { decay, deviance } from './deviance.js';
import { type DoubleDouble, productError, remainder } from './double-double.js';
import { expansionCoefficients, expansionSum, radiusOf } from './expansion.js';
import { cubeRootQuantile, type Integral } from './invert.js';
import { gammaPeak, lgamma1p } from './log-gamma.js';
import {
  ALL_ABOVE,
  ALL_BELOW,
  LARGEST_TO_SUBTRACT,
  MAX_TERMS,
  NEGLIGIBLE_TERM,
  type Tails,
  tailsFrom,
} from './tails.js';

/** The expansion serves from this shape on, out to a quarter of its radius, where 4^−28 is below a rounding. */
const EXPANSION_FROM = 20;
const EXPANSION_DEVIANCE_PER_SHAPE = Math.PI / 8;
const EXPANSION_TERMS = 28;

/** In units of the radius, they are the same for every shape. */
let coefficients: number[] | undefined;

/** The regularized incomplete gamma integral, for one finite shape above 0. */
export class GammaIntegral implements Integral<DoubleDouble> {
  readonly a: number;
  /** The upper tail falls faster than any power. */
  readonly b = Infinity;
  private readonly peak: number;

  constructor(a: number) {
    this.a = a;
    this.peak = gammaPeak(a);
  }

  /** The rounding of the ratio is kept, because a large shape would magnify it. */
  pointAt(factor: number, value: number, divisor: number): DoubleDouble {
    const part = factor * value;
    const high = part / divisor;
    const low = (remainder(part, high, divisor) + productError(factor, value, part)) / divisor;
    return { high, low: Number.isFinite(low) ? low : 0 };
  }

  /** x^a exp(−x) / Γ(a), for x > 0. */
  kernel({ high: x, low }: DoubleDouble): number {
    return x === Infinity ? 0 : this.peak * decay(deviance(this.a, 1, x, low));
  }

  logKernel({ high: x, low }: DoubleDouble): number {
    return x === Infinity ? -Infinity : Math.log(this.peak) - deviance(this.a, 1, x, low).high;
  }

  /** For any x ≥ 0. */
  tails({ high: x, low }: DoubleDouble): Tails {
    if (x === 0) return ALL_ABOVE;
    if (x === Infinity) return ALL_BELOW;
    const { a } = this;
    const exponent = deviance(a, 1, x, low);
    const kernel = this.peak * decay(exponent);
    const drift = a - x - low;
    const side = drift > 0 || x < 1 ? 'lower' : 'upper';
    if (kernel === 0) return side === 'lower' ? ALL_ABOVE : ALL_BELOW;

    if (a >= EXPANSION_FROM && exponent.high < EXPANSION_DEVIANCE_PER_SHAPE * a) {
      coefficients ??= expansionCoefficients(radiusOf(1), 0, EXPANSION_TERMS);
      const sum = expansionSum(coefficients, (side === 'lower' ? -1 : 1) / radiusOf(a), exponent.high);
      return tailsFrom(side, (kernel / Math.sqrt(a)) * sum, kernel, drift);
    }
    if (side === 'upper') return tailsFrom(side, kernel / upperFraction(a, x), kernel, drift);
    const lower = (kernel / a) * lowerSeries(a, x);
    if (lower <= LARGEST_TO_SUBTRACT) return tailsFrom(side, lower, kernel, drift);
    return tailsFrom('upper', smallShapeUpper(a, x), kernel, drift);
  }

  guess(lower: number, upper: number): number {
    const { a } = this;
    const central = a * cubeRootQuantile(a, Infinity, lower, upper);
    if (central > a / 2) return central;
    // The lower tail is at most x^a / Γ(a + 1), and near it when x is small.
    const least = Math.exp(((lower < upper ? Math.log(lower) : Math.log1p(-upper)) + lgamma1p(a)) / a);
    return central > least ? central : least;
  }
}

/** 1 + x / (a + 1) + x² / ((a + 1)(a + 2)) + … */
function lowerSeries(a: number, x: number): number {
  let term = 1;
  let sum = 0;
  for (let n = 1; n < MAX_TERMS && term > NEGLIGIBLE_TERM; n++) {
    term *= x / (a + n);
    sum += term;
  }
  return 1 + sum;
}

/**
 * The kernel over the upper tail, by Legendre's continued fraction. It is summed as the differences of its convergents
 * (Steed's method), so that roundings do not pile up as they would in a product.
 */
function upperFraction(a: number, x: number): number {
  const leading = x - a + 1;
  let ratio = 1 / (leading + 2);
  let term = (a - 1) * ratio;
  let sum = term;
  for (let n = 2; n < MAX_TERMS && Math.abs(term) > NEGLIGIBLE_TERM * leading; n++) {
    const carried = n * (a - n) * ratio;
    ratio = 1 / (leading + 2 * n + carried);
    term *= -carried * ratio;
    sum += term;
  }
  return leading + sum;
}

/** The upper tail for a < 1 and x < 1, from the lower tail's Taylor series with its leading 1 taken out. */
function smallShapeUpper(a: number, x: number): number {
  let term = 1;
  let sum = 0;
  for (let n = 1; n < MAX_TERMS && Math.abs(term) > NEGLIGIBLE_TERM; n++) {
    term *= -x / n;
    sum += term / (a + n);
  }
  const excess = Math.expm1(a * Math.log(x) - lgamma1p(a));
  return -excess - (1 + excess) * a * sum;
}
