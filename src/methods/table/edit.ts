// Local changes to a table. Pieces that are not named keep every bit.
import { GRID, sortedWithin } from '../../numerics/doubles.js';
import { VariatesError } from '../../core/errors.js';
import { snap } from '../../kernels/table.js';
import { sumOf } from '../../numerics/sums.js';
import { type Candidate, join, judge } from './join.js';
import { append, buildBetween, type Table } from './build.js';
import { linearPiece, type Piece, polynomialPiece, quantileAt } from './piece.js';
import type { Knot, Plan } from './plan.js';

/** Where a split is tried, as fractions of the interval. The middle nearly always serves. */
const SPLIT_POINTS = [0.5, 0.4, 0.6, 0.25, 0.75, 0.1, 0.9];

export function remeasure(plan: Plan, piece: Piece): Candidate {
  const { cdf } = plan.target;
  const from = { x: piece.x0, u: piece.u0, cdf: cdf(piece.x0) };
  return judge(plan, piece, from, { x: piece.x1, u: piece.u1, cdf: cdf(piece.x1) });
}

export function splitTable(plan: Plan, { pieces, error }: Table, index: number): Table {
  const whole = remeasure(plan, pieces[index]);
  const { u0, u1 } = whole.piece;
  if (u1 - u0 < 2 * GRID) {
    throw new VariatesError('INVALID_ARGUMENT', `Interval ${index} holds a single multiple of 2^-53. Split another.`);
  }
  for (const halve of [refit, keepCurve]) {
    for (const fraction of SPLIT_POINTS) {
      const halves = halve(plan, whole, snap(u0 + fraction * (u1 - u0)));
      // A half may come as close to the limit as the whole did.
      if (!halves?.every(({ errorRatio }) => errorRatio <= Math.max(1, 1.05 * whole.errorRatio))) continue;
      return {
        pieces: pieces.toSpliced(index, 1, halves[0].piece, halves[1].piece),
        error: Math.max(error, halves[0].error, halves[1].error),
      };
    }
  }
  throw new VariatesError('NOT_CONVERGED', `No split of interval ${index} keeps the resolution. Use refine instead.`);
}

/** Puts a knot on the CDF, and fits each half afresh. */
function refit(plan: Plan, { piece, from, to }: Candidate, near: number): Candidate[] | undefined {
  const x = quantileAt(piece, near - piece.u0);
  const cdf = plan.target.cdf(x);
  const middle = { x, u: snap(cdf), cdf };
  const isInside = x > from.x && x < to.x && middle.u > from.u && middle.u < to.u;
  return isInside ? [join(plan, from, middle), join(plan, middle, to)] : undefined;
}

/** Puts a knot on the old curve, and keeps that curve: for a jump, or where a kink spoils the new fits. */
function keepCurve(plan: Plan, { piece }: Candidate, u: number): Candidate[] | undefined {
  if (!(u > piece.u0 && u < piece.u1)) return undefined;
  const x = quantileAt(piece, u - piece.u0);
  const halves = [section(piece, piece.u0, u, piece.x0, x), section(piece, u, piece.u1, x, piece.x1)];
  return halves.map((half) => remeasure(plan, half));
}

function section(piece: Piece, u0: number, u1: number, x0: number, x1: number): Piece {
  const shifted = [0, ...piece.coefficients];
  for (let i = 0; i < shifted.length; i++) {
    for (let k = shifted.length - 2; k >= i; k--) shifted[k] += (u0 - piece.u0) * shifted[k + 1];
  }
  const terms = shifted.slice(1).map((coefficient, k) => coefficient * (u1 - u0) ** (k + 1));
  const rise = sumOf(terms);
  const unit = terms.map((term) => term / rise);
  return polynomialPiece(u0, u1, x0, x1, unit) ?? linearPiece(u0, u1, x0, x1);
}

/** Keeps each piece that meets the plan's resolution, and rebuilds each run of the others between its old knots. */
export function refineTable(plan: Plan, { pieces }: Table): Table {
  const table: Table = { pieces: [], error: 0 };
  const { cdf, span, stops } = plan.target;
  const knot = (x: number, u: number): Knot => ({ x, u, cdf: cdf(x) });
  const oldKnots = sortedWithin([...stops, ...pieces.map((piece) => piece.x0)]);
  const withOldKnots = { ...plan, target: { ...plan.target, stops: oldKnots } };
  const rebuild = (next: Knot): void => {
    const kept = table.pieces.at(-1);
    const start = kept ? knot(kept.x1, kept.u1) : knot(span[0], 0);
    if (start.u < next.u) buildBetween(withOldKnots, start, next, table);
  };
  for (const piece of pieces) {
    const candidate = remeasure(plan, piece);
    if (candidate.errorRatio > 1) continue;
    rebuild(candidate.from);
    append(plan, table, candidate);
  }
  rebuild(knot(span[1], 1));
  return table;
}
