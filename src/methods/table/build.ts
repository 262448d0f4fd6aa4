// Builds pieces from left to right, each about as long as the resolution allows.
import { clamp, findBoundary, GRID, lastAtMost, middleDouble, nextUp, ulp } from '../../numerics/doubles.js';
import type { VariatesError } from '../../core/errors.js';
import { FIT_SHARE } from '../../law/budget.js';
import { notConverged } from '../../law/refusals.js';
import { walkToBoundary } from '../../numerics/roots.js';
import { snap } from '../../kernels/table.js';
import { checkRise } from '../../law/checked-cdf.js';
import { type Candidate, join } from './join.js';
import { MAX_WIDTH, type Piece } from './piece.js';
import type { Knot, Plan } from './plan.js';

export interface Table {
  readonly pieces: Piece[];
  /** The largest u-error at the test points. */
  error: number;
}

/** The error ratio that step sizes aim at: low enough that most first tries pass without a zoom. */
const TARGET_RATIO = 0.56;
/** A piece is kept, and not tried again, unless it could be this many times longer. */
const WORTH_RETRYING = 1.5;
/** Below this error ratio a fit is exact, so the failure beyond it is a kink, and worth homing in on. */
const EXACT_RATIO = 1e-3;
/** After this many failures, the error evidently does not fall as a power of the length. */
const PATIENT_TRIES = 3;
const MAX_TRIES_PER_PIECE = 200;
const MEAN_TRIES_PER_PIECE = 30;
/** A rise of the CDF up to this is rounding, and gets no piece. */
const FLAT = 2 * GRID;
/** A jump below this error ratio is a stair of the CDF's rounding, and gets no piece of its own. */
const HIGHEST_STAIR = 0.9;
/** A piece first tries to span this many stairs. They are taken to shrink by this factor with each piece. */
const STAIRS_PER_PIECE = 8;
const STAIRS_FADING = 0.99;
/** After this many pieces in a row of a few ulps, one is tried that is as long as all of them. */
const JUMPS_PER_LEAP = 64;
const FEW_ULPS = 16;
const MAX_STEP = Number.MAX_VALUE / 2;

export function buildTable(plan: Plan): Table {
  const [low, high] = plan.target.span;
  const table: Table = { pieces: [], error: 0 };
  buildBetween(plan, { x: low, u: 0, cdf: plan.target.cdf(low) }, { x: high, u: 1, cdf: plan.target.cdf(high) }, table);
  return table;
}

/** Appends pieces from `start` to `end`. */
export function buildBetween(plan: Plan, start: Knot, end: Knot, table: Table): void {
  new Builder(plan, end, table).run(start);
}

export function append(plan: Plan, table: Table, { piece, error, from, to }: Candidate): void {
  if (table.pieces.length === plan.maxIntervals) {
    plan.interpolation.diagnose?.(from, to);
    throw outOfReach(plan, `needs more than ${plan.maxIntervals} intervals, which reach only to x = ${from.x}`);
  }
  table.pieces.push(piece);
  table.error = Math.max(table.error, error);
}

function outOfReach({ uResolution }: Plan, reason: string): VariatesError {
  return notConverged(
    'Ask for a coarser uResolution, a higher order or more maxIntervals',
    `a uResolution of ${uResolution} ${reason}`,
  );
}

class Builder {
  private readonly plan: Plan;
  private readonly end: Knot;
  private readonly table: Table;
  private triesLeft: number;
  /** The error ratio that the CDF's own stairs cause here. No shorter piece removes it. */
  private stairs = 0;

  constructor(plan: Plan, end: Knot, table: Table) {
    this.plan = plan;
    this.end = end;
    this.table = table;
    this.triesLeft = MEAN_TRIES_PER_PIECE * plan.maxIntervals + 100 * MAX_TRIES_PER_PIECE;
  }

  run(start: Knot): void {
    let from = this.crossAtom(start);
    let last: Candidate | undefined;
    let step = this.end.x / 64 - start.x / 64;
    let lastIdeal = NaN;
    let jumps = { count: 0, since: from.x };
    while (from.u < this.end.u) {
      // Among stairs of a few ulps, short steps meet only jumps, and would never grow again.
      if (from.x - jumps.since > jumps.count * FEW_ULPS * ulp(from.x)) jumps = { count: 0, since: from.x };
      if (++jumps.count % JUMPS_PER_LEAP === 0) step = Math.min(Math.max(step, from.x - jumps.since), MAX_STEP);
      const found = this.longestPiece(from, step);
      if ('piece' in found) {
        append(this.plan, this.table, found);
        const ideal = (found.to.x - from.x) * Math.min(stretch(found, this.stairs), 2);
        // In a tail or beside a pole, the steps grow or shrink geometrically.
        step = Math.min(ideal * (clamp(ideal / lastIdeal, 0.5, 2) || 1), MAX_STEP);
        lastIdeal = ideal;
        this.stairs *= STAIRS_FADING;
        last = found;
        from = found.to;
      } else {
        if (last) this.trim(last);
        last = undefined;
        const flatStart = from.x;
        from = this.crossFlat(from, found);
        if (this.stairs > 0) step = Math.max(step, Math.min(STAIRS_PER_PIECE * (from.x - flatStart), MAX_STEP));
      }
    }
  }

  /** Searches for a long piece that passes. Gives a knot instead if there is no mass between `from` and it. */
  private longestPiece(from: Knot, firstStep: number): Candidate | Knot {
    const { plan } = this;
    const { stops } = plan.target;
    const stop = Math.min(stops[lastAtMost(stops, from.x) + 1] ?? Infinity, this.end.x);
    let passed: Candidate | undefined;
    let failed: Knot | undefined;
    let step = firstStep;
    for (let tries = 0; tries < MAX_TRIES_PER_PIECE && this.triesLeft-- > 0; tries++) {
      let x = Math.min(from.x + step, stop);
      if (x === from.x) x = Math.min(nextUp(x), stop);
      if (x === failed?.x && !passed) x = Math.max(-nextUp(-x), nextUp(from.x));
      if (passed && (x <= passed.to.x || x === failed?.x)) return passed;
      const to = this.knotAt(x, from);
      if (to.u - from.u <= FLAT && to.u < this.end.u) return passed ?? to;
      const candidate = join(plan, from, to, this.stairs > EXACT_RATIO);
      const factor = stretch(candidate, this.stairs);
      if (candidate.errorRatio <= 1) {
        if (factor < WORTH_RETRYING || x === stop || to.u === this.end.u) return candidate;
        passed = candidate;
      } else {
        failed = to;
      }
      if (passed && failed) {
        const [short, long] = [passed.to.x - from.x, failed.x - from.x];
        const isClose = long < WORTH_RETRYING * short && passed.errorRatio > EXACT_RATIO;
        if (isClose || failed.u - passed.to.u <= FLAT) return passed;
        step = middleDouble(short, long);
      } else {
        // The steps widen with each try, so that a few tries cross any number of decades.
        const limit = 4 ** (tries + 1);
        const most = failed ? Math.min(4 ** (PATIENT_TRIES - tries), 1) : limit;
        step = Math.min((x - from.x) * clamp(factor, 1 / limit, most), MAX_STEP);
      }
    }
    if (passed && this.triesLeft > 0) return passed;
    throw outOfReach(plan, `is out of reach at x = ${from.x}, where the distribution is too rough`);
  }

  private knotAt(x: number, before: Knot): Knot {
    const { end, plan } = this;
    const cdf = x === end.x ? end.cdf : plan.target.cdf(x);
    checkRise(plan.uResolution, before.x, before.cdf, x, cdf);
    const u = x === plan.target.median ? 0.5 : snap(cdf);
    return { x, u: x === end.x || end.u - cdf <= FLAT ? end.u : u, cdf };
  }

  /** The knot above a point mass at the start, which has no knot below it. */
  private crossAtom(start: Knot): Knot {
    if (start.cdf - start.u <= this.plan.uResolution / 2 && start.x < this.end.x) return start;
    const above = this.knotAt(start.x, start);
    append(this.plan, this.table, join(this.plan, start, above));
    return above;
  }

  /** The knot where the mass resumes. It keeps the u of `from`, so ppf jumps over the stretch between. */
  private crossFlat(from: Knot, flat: Knot): Knot {
    const isFlat = (x: number): boolean => this.knotAt(x, from).u - from.u <= FLAT;
    // Steps that double see a dip in the CDF, which a bisection of all the rest could miss.
    const [x, next] = walkToBoundary(flat.x, this.end.x, flat.x - from.x, isFlat) ?? [this.end.x, this.end.x];
    const edge = { x, u: from.u, cdf: this.plan.target.cdf(x) };
    const beyond = this.knotAt(next, edge);
    const ratio = (beyond.u - edge.u) / (FIT_SHARE * this.plan.uResolution);
    this.stairs = ratio > EXACT_RATIO && ratio < HIGHEST_STAIR ? ratio : 0;
    if (ratio < HIGHEST_STAIR) return edge;
    append(this.plan, this.table, join(this.plan, edge, beyond));
    return beyond;
  }

  /** Pulls back the end of the last piece, if it overhangs a gap. */
  private trim({ from, to }: Candidate): void {
    const [x] = findBoundary(to.x, from.x, (at) => this.plan.target.cdf(at) >= to.cdf);
    if (x === to.x) return;
    const trimmed = join(this.plan, from, { ...to, x });
    if (trimmed.errorRatio > 1) return;
    this.table.pieces.pop();
    append(this.plan, this.table, trimmed);
  }
}

/** How many times longer a piece could be, if its error grows as the power degree + 1 of its length. */
function stretch({ piece, errorRatio }: Candidate, stairs: number): number {
  const width = piece.u1 - piece.u0;
  const room = (0.9 * MAX_WIDTH) / width;
  if (width > MAX_WIDTH) return errorRatio > 1 ? Math.min(room, 0.5) : 1;
  const power = piece.coefficients.length + 1;
  const ratio = (TARGET_RATIO * (1 - stairs)) / Math.max(errorRatio - stairs, 0);
  return Math.min(power === 4 ? Math.sqrt(Math.sqrt(ratio)) : Math.exp(Math.log(ratio) / power), room);
}
