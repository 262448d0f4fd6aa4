// Measures the u-error of a piece against the CDF.
import { clamp, nextDown, nextUp, ulp } from '../../numerics/doubles.js';
import { FIT_SHARE } from '../../law/budget.js';
import { checkRise } from '../../law/checked-cdf.js';
import { isCoarse, type Piece, shareAt } from './piece.js';
import type { Knot, Plan } from './plan.js';

export interface Measurement {
  /** The error as a share of what is allowed. The piece passes at 1 or less. */
  readonly errorRatio: number;
  /** The largest |F(x) − u| at the test points. */
  readonly error: number;
}

/** Between three samples, a concave peak exceeds the middle one by at most the larger drop. A cusp can do worse. */
const PEAK_PER_DROP = 1.5;
const MAX_ZOOMS = 16;
/** Rounding x matters once an ulp spans this share of the resolution. */
const VISIBLE_ROUNDING = 1e-3;
/** Stairs in a CDF matter once an ulp spans this share of the resolution. */
const VISIBLE_STAIRS = 1 / 16;
/** They are measured over this many ulps on each side of x. */
const STAIRS_REACH = 4;
/** The most of the allowance that is set aside for them. */
const MOST_FLOOR = 0.7;

/** Samples the error across the piece, and zooms in on each peak that might reach the limit. */
export function measure(plan: Plan, piece: Piece, from: Knot, to: Knot): Measurement {
  return new Gauge(plan, piece, from, to).run();
}

class Gauge implements Measurement {
  errorRatio = 0;
  error = 0;
  private readonly plan: Plan;
  private readonly piece: Piece;
  private readonly from: Knot;
  private readonly to: Knot;
  private readonly roundingShows: boolean;

  constructor(plan: Plan, piece: Piece, from: Knot, to: Knot) {
    this.plan = plan;
    this.piece = piece;
    this.from = from;
    this.to = to;
    const ulpBound = Math.max(-piece.x0, piece.x1) * Number.EPSILON + Number.MIN_VALUE;
    this.roundingShows = (piece.u1 - piece.u0) * (ulpBound / piece.dx) > VISIBLE_ROUNDING * plan.uResolution;
  }

  run(): Measurement {
    const { plan, piece, from, to } = this;
    const points = plan.interpolation.testPoints;
    const allowed = FIT_SHARE * plan.uResolution;
    let tBefore = 0;
    let before = this.roundingShows ? this.sample(0) : this.record(from.cdf - piece.u0, allowed);
    let here = this.sample(points[0]);
    for (let i = 0; i < points.length; i++) {
      const isLast = i + 1 === points.length;
      const tAfter = isLast ? 1 : points[i + 1];
      const after = isLast && !this.roundingShows ? this.record(to.cdf - piece.u1, allowed) : this.sample(tAfter);
      if (this.errorRatio > 1) break;
      if (here * (here - before) >= 0 && here * (here - after) >= 0)
        this.zoom(tBefore, before, points[i], here, tAfter, after);
      tBefore = points[i];
      before = here;
      here = after;
    }
    return this;
  }

  private zoom(tLeft: number, left: number, t: number, peak: number, tRight: number, right: number, depth = 0): void {
    const drop = Math.max(Math.abs(peak - left), Math.abs(peak - right));
    // The CDF never falls, so across a jump of it the error can pass those at the ends only by the rise in u.
    const rise = this.roundingShows
      ? Infinity
      : ((tRight - tLeft) * (this.piece.u1 - this.piece.u0)) / (FIT_SHARE * this.plan.uResolution);
    const bound = Math.abs(peak) + Math.min(PEAK_PER_DROP * drop, rise);
    if (bound <= 1 || this.errorRatio > 1) return;
    if (depth === MAX_ZOOMS) return void (this.errorRatio = bound);
    const tA = (tLeft + t) / 2;
    const tB = (t + tRight) / 2;
    const a = this.sample(tA);
    const b = this.sample(tB);
    const furthest = peak > 0 ? Math.max(a, b, peak) : Math.min(a, b, peak);
    if (furthest === peak) this.zoom(tA, a, t, peak, tB, b, depth + 1);
    else if (furthest === a) this.zoom(tLeft, left, tA, a, t, peak, depth + 1);
    else this.zoom(t, peak, tB, b, tRight, right, depth + 1);
  }

  /** The signed error at the fraction t of the piece, as a share of what is allowed there. */
  private sample(t: number): number {
    const { plan, piece, from, to } = this;
    const d = t * (piece.u1 - piece.u0);
    const share = Math.min(shareAt(piece, d), 1);
    const x = piece.x0 + share * piece.dx;
    const cdf = plan.target.cdf(x);
    if (cdf < from.cdf) checkRise(plan.uResolution, from.x, from.cdf, x, cdf);
    if (cdf > to.cdf) checkRise(plan.uResolution, x, cdf, to.x, to.cdf);
    const error = cdf - piece.u0 - d;
    if (!this.roundingShows) return this.record(error, FIT_SHARE * plan.uResolution);

    // Whether x happens to round well says nothing of its neighbours. So the curve is judged before rounding, and
    // the worst that rounding can add, half of the mass between two doubles, comes off the allowance.
    const unit = ulp(x);
    // In ulps, which keeps the digits of subnormals. At x = 0 that overflows, and nothing was rounded.
    const ulps = piece.dx / unit;
    const rounding = ulps < Infinity ? share * ulps - (x - piece.x0) / unit : 0;
    const neighbour = x === piece.x0 || (rounding > 0 && x < piece.x1) ? nextUp(x) : nextDown(x);
    const step = Math.abs(plan.target.cdf(neighbour) - cdf);
    const { massPerUlp, offset, scatter } = this.stairsAt(x, cdf, step) ?? { massPerUlp: step, offset: 0, scatter: 0 };
    const promised = Math.max(plan.uResolution, isCoarse(piece, plan.uResolution) ? 2 * massPerUlp : 0);
    const allowed = Math.max(FIT_SHARE * promised - massPerUlp / 2 - scatter, Number.MIN_VALUE);
    const curve = error + offset + rounding * massPerUlp * (unit / Math.abs(neighbour - x));
    // Splitting can't reduce the CDF's own rounding, so take that from the tolerance.
    const floor = allowed > Number.MIN_VALUE ? Math.min(scatter, MOST_FLOOR * allowed) : 0;
    return this.record(error, allowed - floor, curve - clamp(curve, -floor, floor));
  }

  /**
   * A formula that rounds x first, as asin(√x) does beside 1, climbs in stairs, so one `step` says nothing of its slope.
   * Gives the line through them: its mass per ulp, its height above `cdf`, and how far they stray from it.
   */
  private stairsAt(
    x: number,
    cdf: number,
    step: number,
  ): { massPerUlp: number; offset: number; scatter: number } | undefined {
    const { plan, piece } = this;
    const unit = ulp(x);
    const expected = (piece.u1 - piece.u0) * (unit / piece.dx);
    // Nearer to a knot, a pole may bend the line.
    const hasRoom = Math.min(x - piece.x0, piece.x1 - x) > 8 * STAIRS_REACH * unit;
    if (!hasRoom || expected < VISIBLE_STAIRS * plan.uResolution || Math.abs(step - expected) < expected / 2)
      return undefined;
    const rises = Array.from(
      { length: 2 * STAIRS_REACH + 1 },
      (_, i) => plan.target.cdf(x + (i - STAIRS_REACH) * unit) - cdf,
    );
    const massPerUlp = Math.abs(rises[2 * STAIRS_REACH] - rises[0]) / (2 * STAIRS_REACH);
    const strays = rises.map((rise, i) => rise - (i - STAIRS_REACH) * massPerUlp);
    const [least, most] = [Math.min(...strays), Math.max(...strays)];
    return { massPerUlp, offset: (most + least) / 2, scatter: (most - least) / 2 };
  }

  private record(error: number, allowed: number, judged = error): number {
    const errorRatio = judged / allowed;
    this.error = Math.max(this.error, Math.abs(error));
    this.errorRatio = Math.max(this.errorRatio, Math.abs(errorRatio));
    return errorRatio;
  }
}
