import { decay, deviance } from './deviance.js';
import { add, type DoubleDouble, productError, sumError } from './double-double.js';
import { expansionCoefficients, expansionSum, radiusOf } from './expansion.js';
import { cubeRootQuantile, type Integral } from './invert.js';
import { gammaPeak, lgamma1p, logRisingPower } from './log-gamma.js';
import { type Shares, sharesInRatio } from './shares.js';
import {
  ALL_ABOVE,
  ALL_BELOW,
  LARGEST_TO_SUBTRACT,
  MAX_TERMS,
  NEGLIGIBLE_TERM,
  type Side,
  type Tails,
  tailsFrom,
} from './tails.js';

/** The expansion serves when both shapes reach this, within 3 standard deviations. Elsewhere the fraction is quick. */
const EXPANSION_FROM = 200;
const EXPANSION_DEVIANCE = 4.5;
/** There z is at most 3 and the radius at least 50, and (3 / 50)^14 is below a rounding. */
const EXPANSION_TERMS = 14;

/** The regularized incomplete beta integral, for one pair of finite shapes above 0. */
export class BetaIntegral implements Integral<Shares> {
  readonly a: number;
  readonly b: number;
  /** The kernel x^a y^b / B(a, b) at the mean, where it is greatest. */
  private readonly peak: number;
  private coefficients: number[] | undefined = undefined;

  constructor(a: number, b: number) {
    this.a = a;
    this.b = b;
    this.peak = gammaPeak(Math.min(a, b)) * (gammaPeak(Math.max(a, b)) / gammaPeak(a + b));
  }

  /** log B(a, b). */
  logBeta(): number {
    const { a, b } = this;
    return -Math.log(this.peak) - a * Math.log1p(b / a) - b * Math.log1p(a / b);
  }

  kernel(shares: Shares): number {
    return this.peak * decay(this.exponent(shares));
  }

  logKernel(shares: Shares): number {
    return Math.log(this.peak) - this.exponent(shares).high;
  }

  /** a y − b x, which cancels near the mean. */
  private drift({ x, xLow, y, yLow }: Shares): number {
    const { a, b } = this;
    return a * y - b * x + (productError(a, y, a * y) - productError(b, x, b * x) + (a * yLow - b * xLow));
  }

  tails(shares: Shares): Tails {
    const { a, b } = this;
    const { x, y } = shares;
    if (x === 0) return ALL_ABOVE;
    if (y === 0) return ALL_BELOW;
    const exponent = this.exponent(shares);
    const kernel = this.peak * decay(exponent);
    const drift = this.drift(shares);
    // The sides meet at the mean, or for a shape below 1 where they would if it were 1: the fraction is slow nearer its end.
    const isLower = a >= 1 && b >= 1 ? drift > 0 : x * Math.max(b, 1) < y * Math.max(a, 1);
    if (kernel === 0) return isLower ? ALL_ABOVE : ALL_BELOW;
    if (a === b && drift === 0) return tailsFrom('lower', 0.5, kernel, drift);

    const side = isLower ? 'lower' : 'upper';
    if (Math.min(a, b) >= EXPANSION_FROM && exponent.high < EXPANSION_DEVIANCE) {
      return tailsFrom(side, kernel * this.expansion(side, exponent.high), kernel, drift);
    }
    const tail = kernel / (isLower ? lowerFraction(a, b, x, y, drift) : lowerFraction(b, a, y, x, -drift));
    if (tail <= LARGEST_TO_SUBTRACT) return tailsFrom(side, tail, kernel, drift);
    if (isLower) return tailsFrom('upper', smallShapeUpper(a, b, x), kernel, drift);
    return tailsFrom('lower', smallShapeUpper(b, a, y), kernel, drift);
  }

  pointAt(factor: number, value: number, divisor: number): Shares {
    return sharesInRatio(factor, value, divisor);
  }

  guess(lower: number, upper: number): number {
    const { a, b } = this;
    const relative = cubeRootQuantile(a, b, lower, upper);
    if (relative > 0.5 && relative < 2) return (a / b) * relative;
    // The lower tail is at most odds^a / (a B), and near it when the odds are small. Likewise the upper tail.
    const logBeta = this.logBeta();
    const least = Math.exp((Math.log(lower * a) + logBeta) / a);
    const most = Math.exp(-(Math.log(upper * b) + logBeta) / b);
    if (relative > 0) return Math.min(Math.max((a / b) * relative, least), most);
    // Each bound is close while its end of the integrand is still a power law.
    return (least * (a + b)) / (a + 1) < (a + b) / (b + 1) / most ? least : most;
  }

  /** log(peak / kernel). */
  private exponent({ x, xLow, y, yLow }: Shares): DoubleDouble {
    const { a, b } = this;
    const total = a + b;
    const lost = sumError(a, b, total) / total;
    return add(deviance(a, total, x, xLow + x * lost), deviance(b, total, y, yLow + y * lost));
  }

  /** The tail over the kernel. */
  private expansion(side: Side, exponent: number): number {
    const { a, b } = this;
    const radius = radiusOf(Math.min(a, b));
    const spread = Math.sqrt(a * (b / (a + b)));
    this.coefficients ??= expansionCoefficients(
      ((b - a) / (a + b)) * (radius / spread),
      radius * (radius / (a + b)),
      EXPANSION_TERMS,
    );
    return expansionSum(this.coefficients, (side === 'lower' ? -1 : 1) / radius, exponent) / spread;
  }
}

/**
 * The kernel over the lower tail: the classical continued fraction, taken two steps at a time, and summed by Steed's
 * method. Its denominators are written with the drift, so that they do not cancel (DiDonato and Morris 1992).
 */
function lowerFraction(a: number, b: number, x: number, y: number, drift: number): number {
  let before = 1 / (a + 1);
  const leading = a * before * (drift + 1);
  let ratio = 0;
  let term = 0;
  let sum = 0;
  for (let m = 1; m < MAX_TERMS; m++) {
    const after = 1 / (a + (2 * m + 1));
    const even = (b - m) * x * before * m;
    const odd = (a + (m - 1)) * before * ((a + b + (m - 1)) * x);
    const denominator = even + (a + m) * after * (drift + 1 + m * (2 + y)) + m * (m + 1) * after;
    const carried = odd * ratio * even;
    ratio = 1 / (denominator + carried);
    term = m === 1 ? odd * ratio * even : -term * carried * ratio;
    sum += term;
    if (Math.abs(term) <= NEGLIGIBLE_TERM * leading) break;
    before = after;
  }
  return leading + sum;
}

/** The upper tail for a < 1, x ≤ ½ and b x < 1, from the lower tail's Taylor series with its leading 1 taken out. */
function smallShapeUpper(a: number, b: number, x: number): number {
  let term = 1;
  let sum = 0;
  for (let n = 1; n < MAX_TERMS && Math.abs(term) > NEGLIGIBLE_TERM; n++) {
    term *= ((n - b) * x) / n;
    sum += term / (a + n);
  }
  const excess = Math.expm1(logRisingPower(b, a, x) - lgamma1p(a));
  return -excess - (1 + excess) * a * sum;
}
