// The cubic of one cell, and its layout. docs/reference/tables.md has the proofs. Saved tables depend on all of this for their
// bits, so it uses no function that engines may round differently.
// The kernel imports this file too, so it must be AssemblyScript as well as TypeScript.
//
// A cell is [x0, b, a], and the next cell's x0 is its x1. At the fraction t of the cell, it gives
//
//   x0 + (x1 − x0) t (1 + (1 − t)(a + b t))
//
// a and b are small, so only their upper halves are stored. Each is read as a whole double, with the four bytes
// before it for a lower half. That takes no conversion, and halves the size, so more tables share the cache.

/** With half as many, twice the share of u takes the rows instead. With more, the cells crowd the cache. */
export const CELLS = 4096;
export const CELL_WIDTH = 1.0 / CELLS;
export const CELL_BYTES = 16;
/** u = 1 has a cell to itself, whose x1 is read too. Two more fill the cache line. */
export const ALL_CELLS_BYTES = (CELLS + 4) * CELL_BYTES;
/** Where each double starts in its cell. */
export const B_OFFSET = 4;
export const A_OFFSET = 8;

/** On [−1, 1], this constant is the nearest to z² under the weight 1 − z². It is 3 − 2√2. */
const NEAREST_TO_SQUARE = 0.1716;
/** Bounds (1 − z²)|z² − NEAREST_TO_SQUARE| and (1 − z²)|z|³. */
const DROPPED_TERM = 0.19;
/** The most that |a| + |b| may be. The cubic's slope is then at least half that of its chord. */
const MOST_BEND = 0.5;
/** 2^-22: a and b keep 20 bits after the first, and t(1 − t) is at most 1/4. */
const HALVING_ERROR = 1.0 / 0x400000;
/** 2^-52. An ulp of x is at most this share of it. */
const ULP = 2.220446049250313e-16;
/** The u-error of Horner's rule at a cell's ends, with room to spare. */
const HORNER_ERROR = 2 * ULP;
/** Below this, (x1 − x0) t could be subnormal, and lose the digits that keep results in order. */
const LEAST_RISE = 1e-290;
/** Added to a and b. It changes no result, and keeps a 0 from being read as a subnormal, which is slow. */
const NUDGE = 1e-30;
/** The `a` of a flagged cell. It makes the bracket negative for every t below 1. */
const FLAG = -1e30;

// The results of `fitCubic`. AssemblyScript can return only one number without a heap.
export let fittedX0 = 0.0;
export let fittedX1 = 0.0;
export let fittedA = 0.0;
export let fittedB = 0.0;

/**
 * Fits the cell that starts at d in a row, which maps d to x0 + dx (c1 d + … + c5 d⁵). Tells whether the cubic adds at
 * most `tolerance` to the row's u-error. If not, or if the cell does not end before `width`, it is flagged.
 */
export function fitCubic(
  d: number,
  width: number,
  tolerance: number,
  x0: number,
  dx: number,
  c1: number,
  c2: number,
  c3: number,
  c4: number,
  c5: number,
): boolean {
  // The ends are the row's own values, to the bit, so a cell is in order with any neighbour.
  const e = d + CELL_WIDTH;
  const low = x0 + ((((c5 * d + c4) * d + c3) * d + c2) * d + c1) * d * dx;
  const high = x0 + ((((c5 * e + c4) * e + c3) * e + c2) * e + c1) * e * dx;

  // The row's coefficients in z, which runs from −1 to 1 across the cell, each divided by r.
  const r = CELL_WIDTH / 2;
  const m = d + r;
  const z1 = (((5 * c5 * m + 4 * c4) * m + 3 * c3) * m + 2 * c2) * m + c1;
  const z2 = (((10 * c5 * m + 6 * c4) * m + 3 * c3) * m + c2) * r;
  const z3 = ((10 * c5 * m + 4 * c4) * m + c3) * (r * r);
  const z4 = (5 * c5 * m + c4) * (r * r * r);
  const z5 = c5 * (r * r * r * r);

  // The row is its chord plus (z² − 1)((z2 + z4) + (z3 + z5) z + z4 z² + z5 z³). The cubic drops the last two terms.
  const scale = 2 / (z1 + z3 + z5);
  const a = (z3 + z5 - z2 - (1 + NEAREST_TO_SQUARE) * z4) * scale;
  const b = -2 * (z3 + z5) * scale;
  const bend = Math.abs(a) + Math.abs(b);

  // Both errors are in x.
  const rise = high - low;
  const dropped = (DROPPED_TERM / 4) * (Math.abs(z4) + Math.abs(z5)) * scale;
  const error = (dropped + HALVING_ERROR * bend) * rise + (Math.abs(low) + rise) * ULP;
  const allowed = (tolerance - HORNER_ERROR) * CELLS * (1 - bend) * rise;
  const isClose = rise >= LEAST_RISE && scale > 0 && bend <= MOST_BEND && error <= allowed;
  // Between equal ends, as in a point mass, the row is constant, and so is any cubic.
  const fits = e < width && (isClose || rise === 0);

  fittedX0 = low;
  fittedX1 = high;
  fittedA = !fits ? FLAG : isClose ? a + NUDGE : NUDGE;
  fittedB = fits && isClose ? b + NUDGE : NUDGE;
  return fits;
}
