/** A matrix, as its rows. A lower triangular or symmetric one may hold only the first i + 1 entries of row i. */
export type Rows = readonly Float64Array[];

/** A lower triangle whose entry [i][j] is `entry(i, j)`. */
export function triangle(size: number, entry: (i: number, j: number) => number): Float64Array[] {
  return Array.from({ length: size }, (_, i) => {
    const row = new Float64Array(i + 1);
    for (let j = 0; j <= i; j++) row[j] = entry(i, j);
    return row;
  });
}

/** The sum of a[k] × b[k] over the first `count` entries. Four sums run at once, since each waits on its last term. */
export function dot(a: Float64Array, b: Float64Array, count = a.length): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let k = 0;
  for (; k + 3 < count; k += 4) {
    first += a[k] * b[k];
    second += a[k + 1] * b[k + 1];
    third += a[k + 2] * b[k + 2];
    fourth += a[k + 3] * b[k + 3];
  }
  for (; k < count; k++) first += a[k] * b[k];
  return first + second + (third + fourth);
}

/** Adds `factor` × `addend` to the start of `target`. */
export function addMultiple(target: Float64Array, factor: number, addend: Float64Array): void {
  for (let k = 0; k < addend.length; k++) target[k] += factor * addend[k];
}

/** B Bᵀ, as a lower triangle. The rows of B may grow longer, but not shorter. */
export function gram(rows: Rows): Float64Array[] {
  return triangle(rows.length, (i, j) => dot(rows[j], rows[i]));
}

/** A vector whose squares add up to less than this is taken for 0, since they have begun to underflow. */
const LEAST_SQUARES = 1e-290;

/**
 * Turns `x`, in place, into the v of Householder's reflection I − v vᵀ that leaves x only its entry at `axis`.
 * Returns that entry.
 */
export function makeReflector(x: Float64Array, axis: number): number {
  const squares = dot(x, x);
  if (squares < LEAST_SQUARES) {
    x.fill(0);
    return 0;
  }
  const image = x[axis] > 0 ? -Math.sqrt(squares) : Math.sqrt(squares);
  const scale = 1 / Math.sqrt(squares - image * x[axis]);
  x[axis] -= image;
  for (let k = 0; k < x.length; k++) x[k] *= scale;
  return image;
}
