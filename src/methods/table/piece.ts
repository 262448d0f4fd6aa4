import { GRID, ulp } from '../../numerics/doubles.js';
import type { Row } from '../../kernels/table.js';

/** One interval of a table. The next may start beyond x1, across a gap in the support. */
export interface Piece extends Row {
  readonly u1: number;
  readonly x1: number;
}

/** The proof of monotonicity needs a width below 1/4, and has room to spare at half of that. */
export const MAX_WIDTH = 1 / 8;

/** Covers the rounding in the proof itself, and in rescaling the coefficients. */
const PROOF_MARGIN = 1e-12;

export function makePiece(u0: number, u1: number, x0: number, x1: number, coefficients: readonly number[]): Piece {
  let dx = x1 - x0;
  // The difference is rounded, and must not carry x past the next knot.
  if (x0 + dx > x1) dx -= ulp(dx);
  // Adding 0 turns −0 into 0, as saving would.
  return { u0, u1, x0: x0 + 0, x1: x1 + 0, dx: dx + 0, coefficients };
}

/** Rounding keeps the order of a product, so a line never decreases. */
export function linearPiece(u0: number, u1: number, x0: number, x1: number): Piece {
  return makePiece(u0, u1, x0, x1, [1 / (u1 - u0)]);
}

/** A piece from a polynomial on the unit square, if it provably never decreases. */
export function polynomialPiece(u0: number, u1: number, x0: number, x1: number, unit: number[]): Piece | undefined {
  if (!risesFasterThanRounding(unit, u1 - u0)) return undefined;
  const inverseWidth = 1 / (u1 - u0);
  for (let k = 0, scale = inverseWidth; k < unit.length; k++, scale *= inverseWidth) unit[k] *= scale;
  const piece = makePiece(u0, u1, x0, x1, unit);
  return shareAt(piece, u1 - u0 - GRID) <= 1 ? piece : undefined;
}

/** The share of dx that is covered at u0 + d, with the same operations as the kernel. */
export function shareAt({ coefficients }: Piece, d: number): number {
  let sum = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) sum = (sum + coefficients[k]) * d;
  return sum;
}

export function quantileAt(piece: Piece, d: number): number {
  return piece.x0 + shareAt(piece, d) * piece.dx;
}

/** Whether two ulps of x span more than the resolution here, so that no double can meet it. */
export function isCoarse({ u0, u1, x0, x1, dx }: Piece, uResolution: number): boolean {
  return (u1 - u0) / uResolution > dx / (2 * ulp(Math.max(-x0, x1))) + 0.5 * +(dx === 0);
}

/**
 * From one multiple of 2^-53 to the next, P(t) = Σ aₖtᵏ rises by at least min P′ × 2^-53 / width. Horner's rule errs
 * by at most 2^-53 × Σ 2k|aₖ| at each of the two. So min P′ ≥ 4 × width × Σ k|aₖ| proves that the computed values
 * never decrease. P′ is at least its smallest Bernstein coefficient.
 */
function risesFasterThanRounding(unit: readonly number[], width: number): boolean {
  const degree = unit.length - 1;
  const bernstein = new Array<number>(unit.length);
  let size = 0;
  for (let k = 0, binomial = 1; k <= degree; binomial *= (degree - k) / (k + 1), k++) {
    size += (k + 1) * Math.abs(unit[k]);
    bernstein[k] = ((k + 1) * unit[k]) / binomial;
  }
  for (let pass = 1; pass <= degree; pass++) for (let k = degree; k >= pass; k--) bernstein[k] += bernstein[k - 1];
  const least = (4 * width + PROOF_MARGIN) * size;
  for (let k = 0; k <= degree; k++) if (!(bernstein[k] > least)) return false;
  return true;
}
