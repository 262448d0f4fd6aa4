// Joins two knots by the best polynomial that never decreases, and measures it.
import { GRID, nextUp } from '../../numerics/doubles.js';
import { measure, type Measurement } from './accuracy.js';
import { linearPiece, MAX_WIDTH, type Piece, polynomialPiece } from './piece.js';
import type { Knot, Plan } from './plan.js';

export interface Candidate extends Measurement {
  readonly piece: Piece;
  readonly from: Knot;
  readonly to: Knot;
}

/** Over less mass than this, a smooth CDF may look flat through rounding alone. */
const LEAST_VISIBLE = 16 * GRID;

export function judge(plan: Plan, piece: Piece, from: Knot, to: Knot): Candidate {
  if (piece.dx === 0) {
    // No double lies inside a jump, so all of its u go to one x, and only the ends can be wrong.
    const excess = Math.max(piece.u1 - to.cdf, plan.target.cdf(-nextUp(-piece.x0)) - piece.u0, 0);
    return { piece, from, to, errorRatio: excess / plan.uResolution, error: Math.max(to.cdf - piece.u0, excess) };
  }
  const { errorRatio, error } = measure(plan, piece, from, to);
  return { piece, from, to, errorRatio, error };
}

/** With `isStepped`, a line is tried where the polynomial fails, since a fit magnifies the CDF's stairs. */
export function join(plan: Plan, from: Knot, to: Knot, isStepped = false): Candidate {
  const width = to.u - from.u;
  const isJump = to.x - from.x <= Math.abs(to.x) * 2 * Number.EPSILON + Number.MIN_VALUE && to.x <= nextUp(from.x);
  if (isJump) return judge(plan, linearPiece(from.u, to.u, to.x, to.x), from, to);
  if (width > plan.uResolution && width <= MAX_WIDTH) {
    for (const degree of plan.interpolation.degrees) {
      const piece = polynomialPiece(from.u, to.u, from.x, to.x, plan.interpolation.fit(from, to, degree));
      const curve = piece && judge(plan, piece, from, to);
      if (curve && !(isStepped && curve.errorRatio > 1)) return curve;
    }
  }
  const line = judge(plan, linearPiece(from.u, to.u, from.x, to.x), from, to);
  return width <= plan.uResolution && spansGap(plan, from, to) ? { ...line, errorRatio: Infinity } : line;
}

/** A piece with almost no mass meets the resolution even across a gap, but would put variates in it. */
function spansGap({ target }: Plan, from: Knot, to: Knot): boolean {
  const quarter = (to.x - from.x) / 4;
  return to.u - from.u >= LEAST_VISIBLE && target.cdf(from.x + quarter) === target.cdf(to.x - quarter);
}
