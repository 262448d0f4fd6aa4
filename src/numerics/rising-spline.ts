import { clamp, lastAtMost } from './doubles.js';

/** The slopes settle by a factor of about 4 in each sweep. Any slopes give a rising curve with a continuous slope. */
const SWEEPS = 40;
/** A knot's slope is at most this many times a chord beside it. A steeper one would leave that piece flat inside. */
const STEEPEST = 8;

/** A point of the curve. `piece` is the index of the knot before it, or −1. */
export interface SplinePoint {
  readonly piece: number;
  readonly x: number;
  readonly slope: number;
  readonly curvature: number;
}

/**
 * A curve through two or more points that rise in both x and y. It rises throughout, and goes on straight beyond its
 * ends. Its slope is continuous, and so is its curvature unless two chords are very unlike. Each piece is a ratio of two
 * quadratics, so it has an inverse in closed form.
 */
export class RisingSpline {
  private readonly xs: readonly number[];
  private readonly ys: readonly number[];
  private readonly slopes: number[];

  constructor(xs: readonly number[], ys: readonly number[]) {
    this.xs = xs;
    this.ys = ys;
    this.slopes = xs.map((_, i) => this.chord(Math.min(i, xs.length - 2)));
    for (let sweep = 0; sweep < SWEEPS; sweep++) xs.forEach((_, i) => this.matchCurvature(i));
  }

  at(x: number): number {
    const { xs, ys, slopes } = this;
    const i = lastAtMost(xs, x);
    if (i < 0 || i === xs.length - 1) {
      const end = Math.max(i, 0);
      return ys[end] + slopes[end] * (x - xs[end]);
    }
    const [t, s] = [(x - xs[i]) / (xs[i + 1] - xs[i]), (xs[i + 1] - x) / (xs[i + 1] - xs[i])];
    const [first, second] = this.relativeSlopes(i);
    const [done, left] = [t * (t + first * s), s * (s + second * t)];
    const rise = ys[i + 1] - ys[i];
    return done < left ? ys[i] + rise * (done / (done + left)) : ys[i + 1] - rise * (left / (done + left));
  }

  /** The point at which the curve reaches y. */
  solve(y: number): SplinePoint {
    const { xs, ys, slopes } = this;
    const piece = lastAtMost(ys, y);
    if (piece < 0 || piece === xs.length - 1) {
      const end = Math.max(piece, 0);
      return { piece, x: xs[end] + (y - ys[end]) / slopes[end], slope: slopes[end], curvature: 0 };
    }
    const [run, rise] = [xs[piece + 1] - xs[piece], ys[piece + 1] - ys[piece]];
    const [done, left] = [(y - ys[piece]) / rise, (ys[piece + 1] - y) / rise];
    const [first, second] = this.relativeSlopes(piece);
    // The odds r = t / s solve left × r² + linear × r − done = 0. Each sign has its own form that does not cancel.
    const linear = left * first - done * second;
    const root = Math.abs(linear) + Math.hypot(linear, 2 * Math.sqrt(done * left));
    const [ahead, behind] = linear >= 0 ? [2 * done, root] : [root, 2 * left];
    const [t, s] = [ahead / (ahead + behind), behind / (ahead + behind)];
    const denominator = t * t + (first + second) * t * s + s * s;
    const numerator = second * t * t + 2 * t * s + first * s * s;
    const slope = (rise / run) * (numerator / denominator / denominator);
    const bend = ((second - 1) * t - (first - 1) * s) / numerator - ((first + second - 2) * (s - t)) / denominator;
    return {
      piece,
      x: clamp(xs[piece] + t * run, xs[piece], xs[piece + 1]),
      slope,
      curvature: (2 * slope * bend) / run,
    };
  }

  private chord(piece: number): number {
    return (this.ys[piece + 1] - this.ys[piece]) / (this.xs[piece + 1] - this.xs[piece]);
  }

  private relativeSlopes(piece: number): [number, number] {
    return [this.slopes[piece] / this.chord(piece), this.slopes[piece + 1] / this.chord(piece)];
  }

  /** Gives knot i the slope at which its two sides curve alike. That is the positive root of a quadratic. */
  private matchCurvature(i: number): void {
    const { xs, slopes } = this;
    let [square, linear, constant, limit] = [0, 0, 0, Infinity];
    // In units of the present slope, so that no square overflows.
    for (const neighbour of [i - 1, i + 1]) {
      if (neighbour < 0 || neighbour === xs.length) continue;
      const run = Math.abs(xs[neighbour] - xs[i]);
      const chord = this.chord(Math.min(i, neighbour));
      square += slopes[i] / chord / run;
      linear += (slopes[neighbour] / chord - 1) / run;
      constant += chord / slopes[i] / run;
      limit = Math.min(limit, STEEPEST * chord);
    }
    const root = Math.abs(linear) + Math.hypot(linear, 2 * Math.sqrt(square) * Math.sqrt(constant));
    slopes[i] = Math.min(slopes[i] * (linear >= 0 ? (2 * constant) / root : root / (2 * square)), limit);
  }
}
