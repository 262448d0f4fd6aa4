// Builds pieces from left to right, each about as long as the resolution allows.
import { clamp, findBoundary, GRID, lastAtMost, middleDouble, nextUp } from '../../numerics/doubles.js';
import { VariatesError } from '../../core/errors.js';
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

/** The load that step sizes aim at: low enough that most first tries pass without a zoom. */
const TARGET_LOAD = 0.56;
/** A piece is kept, and not tried again, unless it could be this many times longer. */
const WORTH_RETRYING = 1.5;
/** Below this load a fit is exact, so the failure beyond it is a kink, and worth homing in on. */
const EXACT_LOAD = 1e-3;
/** After this many failures, the error evidently does not fall as a power of the length. */
const PATIENT_TRIES = 3;
const MAX_TRIES_PER_PIECE = 200;
const MEAN_TRIES_PER_PIECE = 30;
/** A rise of the CDF up to this is rounding, and gets no piece. */
const FLAT = 2 * GRID;
const MAX_STEP = Number.MAX_VALUE / 2;

export function buildTable(plan: Plan): Table {
  const [low, high] = plan.law.span;
  const table: Table = { pieces: [], error: 0 };
  march(plan, { x: low, u: 0, cdf: plan.law.cdf(low) }, { x: high, u: 1, cdf: plan.law.cdf(high) }, table);
  return table;
}

/** Appends pieces from `start` to `end`. */
export function march(plan: Plan, start: Knot, end: Knot, table: Table): void {
  new March(plan, end, table).run(start);
}

export function append(plan: Plan, table: Table, { piece, error, from, to }: Candidate): void {
  if (table.pieces.length === plan.maxIntervals) {
    plan.interpolation.diagnose?.(from, to);
    throw notConverged(plan, `needs more than ${plan.maxIntervals} intervals, which reach only to x = ${from.x}`);
  }
  table.pieces.push(piece);
  table.error = Math.max(table.error, error);
}

function notConverged({ uResolution }: Plan, reason: string): VariatesError {
  return new VariatesError(
    'NOT_CONVERGED',
    `A uResolution of ${uResolution} ${reason}. Ask for a coarser uResolution, a higher order or more maxIntervals.`,
  );
}

class March {
  private readonly plan: Plan;
  private readonly end: Knot;
  private readonly table: Table;
  private triesLeft: number;

  constructor(plan: Plan, end: Knot, table: Table) {
    this.plan = plan;
    this.end = end;
    this.table = table;
    this.triesLeft = MEAN_TRIES_PER_PIECE * plan.maxIntervals + 100 * MAX_TRIES_PER_PIECE;
  }

  run(start: Knot): void {
    let from = start;
    let last: Candidate | undefined;
    let step = this.end.x / 64 - start.x / 64;
    let lastIdeal = NaN;
    while (from.u < this.end.u) {
      const found = this.longestPiece(from, step);
      if ('piece' in found) {
        append(this.plan, this.table, found);
        const ideal = (found.to.x - from.x) * Math.min(stretch(found), 2);
        // In a tail or beside a pole, the steps grow or shrink geometrically.
        step = Math.min(ideal * (clamp(ideal / lastIdeal, 0.5, 2) || 1), MAX_STEP);
        lastIdeal = ideal;
        last = found;
        from = found.to;
      } else {
        if (last) this.trim(last);
        last = undefined;
        from = this.crossFlat(from, found);
      }
    }
  }

  /** Searches for a long piece that passes. Gives a knot instead if there is no mass between `from` and it. */
  private longestPiece(from: Knot, firstStep: number): Candidate | Knot {
    const { plan } = this;
    const { stops } = plan.law;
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
      const candidate = join(plan, from, to);
      const factor = stretch(candidate);
      if (candidate.load <= 1) {
        if (factor < WORTH_RETRYING || x === stop || to.u === this.end.u) return candidate;
        passed = candidate;
      } else {
        failed = to;
      }
      if (passed && failed) {
        const [short, long] = [passed.to.x - from.x, failed.x - from.x];
        const isClose = long < WORTH_RETRYING * short && passed.load > EXACT_LOAD;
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
    throw notConverged(plan, `is out of reach at x = ${from.x}, where the distribution is too rough`);
  }

  private knotAt(x: number, before: Knot): Knot {
    const { end, plan } = this;
    const cdf = x === end.x ? end.cdf : plan.law.cdf(x);
    checkRise(plan.uResolution, before.x, before.cdf, x, cdf);
    return { x, u: x === end.x || end.u - cdf <= FLAT ? end.u : snap(cdf), cdf };
  }

  /** The knot where the mass resumes. It keeps the u of `from`, so ppf jumps over the stretch between. */
  private crossFlat(from: Knot, flat: Knot): Knot {
    const isFlat = (x: number): boolean => this.knotAt(x, from).u - from.u <= FLAT;
    // Steps that double see a dip in the CDF, which a bisection of all the rest could miss.
    let inside = flat.x;
    let outside = inside;
    for (let step = inside - from.x; outside < this.end.x && isFlat(outside); step *= 2) {
      inside = outside;
      outside = Math.min(outside + step, this.end.x);
    }
    const [x, next] = findBoundary(inside, outside, isFlat);
    const edge = { x, u: from.u, cdf: this.plan.law.cdf(x) };
    const beyond = this.knotAt(next, edge);
    if (beyond.u - edge.u <= this.plan.uResolution) return edge;
    append(this.plan, this.table, join(this.plan, edge, beyond));
    return beyond;
  }

  /** Pulls back the end of the last piece, if it overhangs a gap. */
  private trim({ from, to }: Candidate): void {
    const [x] = findBoundary(to.x, from.x, (at) => this.plan.law.cdf(at) >= to.cdf);
    if (x === to.x) return;
    const trimmed = join(this.plan, from, { ...to, x });
    if (trimmed.load > 1) return;
    this.table.pieces.pop();
    append(this.plan, this.table, trimmed);
  }
}

/** How many times longer a piece could be, if its error grows as the power degree + 1 of its length. */
function stretch({ piece, load }: Candidate): number {
  const width = piece.u1 - piece.u0;
  const room = (0.9 * MAX_WIDTH) / width;
  if (width > MAX_WIDTH) return load > 1 ? Math.min(room, 0.5) : 1;
  const power = piece.coefficients.length + 1;
  const ratio = TARGET_LOAD / load;
  return Math.min(power === 4 ? Math.sqrt(Math.sqrt(ratio)) : Math.exp(Math.log(ratio) / power), room);
}
