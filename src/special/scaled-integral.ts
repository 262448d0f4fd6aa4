import { clamp } from '../numerics/doubles.js';
import { type Integral, invert } from './invert.js';
import type { Side, Tails } from './tails.js';

/** Beyond this r, or its reciprocal, r is close to losing bits. */
const LARGEST_RATIO = 1e280;
/** A tail has long been a pure power of r by then, unless the other shape is above this. */
const LARGEST_OTHER_SHAPE = 1e250;

/**
 * An integral as a function of x, where r = factor × x / divisor. It goes on by power laws where r underflows or
 * overflows and x does not. A small shape puts real mass there: half of it, for a gamma distribution of shape 0.001.
 */
export class ScaledIntegral<Point> {
  private readonly integral: Integral<Point>;
  private readonly factor: number;
  private readonly divisor: number;
  /** The power laws hold outside these. */
  private readonly low: number;
  private readonly high: number;

  constructor(integral: Integral<Point>, factor: number, divisor: number) {
    const { a, b } = integral;
    const unit = divisor / factor;
    this.integral = integral;
    this.factor = factor;
    this.divisor = divisor;
    this.low = unit < Infinity && (b < LARGEST_OTHER_SHAPE || b === Infinity) ? unit / LARGEST_RATIO : 0;
    this.high = unit > 0 && a < LARGEST_OTHER_SHAPE && b < Infinity ? unit * LARGEST_RATIO : Infinity;
  }

  tails(x: number): Pick<Tails, 'lower' | 'upper'> {
    const edge = this.nearest(x);
    const tails = this.integral.tails(this.pointAt(edge));
    if (x === edge) return tails;
    const logShare = this.logShare(x, edge);
    const [tail, other] = x < edge ? [tails.lower, tails.upper] : [tails.upper, tails.lower];
    const kept = tail * Math.exp(logShare);
    const rest = kept < 0.5 ? 1 - kept : other - tail * Math.expm1(logShare);
    return x < edge ? { lower: kept, upper: rest } : { lower: rest, upper: kept };
  }

  kernel(x: number): number {
    const edge = this.nearest(x);
    const kernel = this.integral.kernel(this.pointAt(edge));
    return x === edge ? kernel : kernel * Math.exp(this.logShare(x, edge));
  }

  logKernel(x: number): number {
    const edge = this.nearest(x);
    return this.integral.logKernel(this.pointAt(edge)) + (x === edge ? 0 : this.logShare(x, edge));
  }

  /** The x at which the tail on `side` is `probability`. */
  quantile(side: Side, probability: number): number {
    const r = invert(this.integral, side, probability);
    const x = r === 0 || r === Infinity ? r : r * (this.divisor / this.factor);
    const edge = this.nearest(x);
    if (x === edge || !(probability > 0 && probability < 1)) return x;
    const { lower, upper } = this.integral.tails(this.pointAt(edge));
    const [tail, other, power] = x < edge ? [lower, upper, this.integral.a] : [upper, lower, -this.integral.b];
    const [kept, rest] =
      x < edge === (side === 'lower') ? [probability, 1 - probability] : [1 - probability, probability];
    const logShare = kept < 0.5 ? Math.log(kept / tail) : Math.log1p((other - rest) / tail);
    return edge * Math.exp(logShare / power);
  }

  private nearest(x: number): number {
    return clamp(x, this.low, this.high);
  }

  private pointAt(x: number): Point {
    return this.integral.pointAt(this.factor, x, this.divisor);
  }

  /** The log of the share of the mass beyond `edge` that also lies beyond x. */
  private logShare(x: number, edge: number): number {
    return (x < edge ? this.integral.a : -this.integral.b) * Math.log(x / edge);
  }
}
