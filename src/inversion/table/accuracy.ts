// Measures the u-error of a piece against the CDF.
import { nextDown, nextUp, ulp } from '../../core/doubles.js';
import { checkRise } from '../truncation.js';
import { isCoarse, type Piece, shareAt } from './piece.js';
import type { Knot, Plan } from './plan.js';

export interface Measurement {
  /** The error as a share of what is allowed. The piece passes at 1 or less. */
  readonly load: number;
  /** The largest |F(x) − u| at the test points. */
  readonly error: number;
}

/** The share of the resolution that a piece may use. The rest is for the error of the CDF itself. */
const ALLOWED_SHARE = 0.9;
/** Between three samples, a concave peak exceeds the middle one by at most the larger drop. A cusp can do worse. */
const PEAK_PER_DROP = 1.5;
const MAX_ZOOMS = 8;
/** Rounding x matters once an ulp spans this share of the resolution. */
const VISIBLE_GRAIN = 1e-3;

/** Samples the error across the piece, and zooms in on each peak that might reach the limit. */
export function measure(plan: Plan, piece: Piece, from: Knot, to: Knot): Measurement {
  return new Gauge(plan, piece, from, to).run();
}

class Gauge implements Measurement {
  load = 0;
  error = 0;
  private readonly plan: Plan;
  private readonly piece: Piece;
  private readonly from: Knot;
  private readonly to: Knot;
  private readonly grainy: boolean;

  constructor(plan: Plan, piece: Piece, from: Knot, to: Knot) {
    this.plan = plan;
    this.piece = piece;
    this.from = from;
    this.to = to;
    const ulpBound = Math.max(-piece.x0, piece.x1) * Number.EPSILON + Number.MIN_VALUE;
    this.grainy = (piece.u1 - piece.u0) * (ulpBound / piece.dx) > VISIBLE_GRAIN * plan.uResolution;
  }

  run(): Measurement {
    const { plan, piece, from, to } = this;
    const points = plan.interpolation.testPoints;
    const allowed = ALLOWED_SHARE * plan.uResolution;
    let tBefore = 0;
    let before = this.grainy ? this.sample(0) : this.record(from.cdf - piece.u0, allowed);
    let here = this.sample(points[0]);
    for (let i = 0; i < points.length; i++) {
      const isLast = i + 1 === points.length;
      const tAfter = isLast ? 1 : points[i + 1];
      const after = isLast && !this.grainy ? this.record(to.cdf - piece.u1, allowed) : this.sample(tAfter);
      if (this.load > 1) break;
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
    const bound = Math.abs(peak) + PEAK_PER_DROP * drop;
    if (bound <= 1 || this.load > 1) return;
    if (depth === MAX_ZOOMS) return void (this.load = bound);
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
    const cdf = plan.law.cdf(x);
    if (cdf < from.cdf) checkRise(plan.uResolution, from.x, from.cdf, x, cdf);
    if (cdf > to.cdf) checkRise(plan.uResolution, x, cdf, to.x, to.cdf);
    const error = cdf - piece.u0 - d;
    if (!this.grainy) return this.record(error, ALLOWED_SHARE * plan.uResolution);

    // Whether x happens to round well says nothing of its neighbours. So the curve is judged before rounding, and
    // the worst that rounding can add, half of the mass between two doubles, comes off the allowance.
    const unit = ulp(x);
    // In ulps, which keeps the digits of subnormals. At x = 0 that overflows, and nothing was rounded.
    const ulps = piece.dx / unit;
    const rounding = ulps < Infinity ? share * ulps - (x - piece.x0) / unit : 0;
    const neighbour = x === piece.x0 || (rounding > 0 && x < piece.x1) ? nextUp(x) : nextDown(x);
    const grain = Math.abs(plan.law.cdf(neighbour) - cdf);
    const promised = Math.max(plan.uResolution, isCoarse(piece, plan.uResolution) ? 2 * grain : 0);
    const allowed = Math.max(ALLOWED_SHARE * promised - grain / 2, Number.MIN_VALUE);
    return this.record(error, allowed, rounding * grain * (unit / Math.abs(neighbour - x)));
  }

  private record(error: number, allowed: number, correction = 0): number {
    const load = (error + correction) / allowed;
    this.error = Math.max(this.error, Math.abs(error));
    this.load = Math.max(this.load, Math.abs(load));
    return load;
  }
}
