import { VariatesError } from '../core/errors.js';
import { addMultiple, dot, makeReflector, type Rows } from './matrix.js';

export interface Eigensystem {
  /** In no particular order. */
  readonly values: Float64Array;
  /** The unit eigenvectors of the values at `indices`, as columns. It costs in proportion to their number. */
  vectorsOf(indices: readonly number[]): Rows;
}

/** A symmetric tridiagonal matrix. `beside[i]` joins rows i and i + 1. */
interface Tridiagonal {
  readonly diagonal: Float64Array;
  readonly beside: Float64Array;
}

/** The rotations of one QR step, as a cosine and a sine each: that of rows `last` and `last` − 1, and so on upwards. */
interface Sweep {
  readonly last: number;
  readonly turns: Float64Array;
}

/** Wilkinson's shift always converges, and takes under two sweeps for each value on average. */
const MAX_SWEEPS = 60;

/**
 * The eigenvalues of a symmetric matrix with entries of moderate size, from its lower triangle: Householder's
 * reduction, and then implicit QR sweeps. An eigenvector is a unit vector taken back through both.
 */
export function symmetricEigen(matrix: Rows): Eigensystem {
  const { reduced, reflectors } = tridiagonalize(matrix);
  const sweeps = diagonalize(reduced);
  return {
    values: reduced.diagonal,
    vectorsOf(indices) {
      const rows = matrix.map(() => new Float64Array(indices.length));
      indices.forEach((index, column) => (rows[index][column] = 1));
      for (const sweep of sweeps.toReversed()) undoSweep(rows, sweep);
      for (const v of reflectors) reflectColumns(rows, v);
      return rows;
    },
  };
}

function tridiagonalize(matrix: Rows): { reduced: Tridiagonal; reflectors: Rows } {
  const rows = matrix.map((row, i) => row.slice(0, i + 1));
  const beside = new Float64Array(rows.length);
  // Once a row is reduced, its part before the diagonal holds its reflector.
  const reflectors = rows.map((row, i) => row.subarray(0, i));
  for (let i = rows.length - 1; i > 0; i--) {
    beside[i - 1] = makeReflector(reflectors[i], i - 1);
    reflectBothSides(rows, reflectors[i]);
  }
  return { reduced: { diagonal: Float64Array.from(rows, (row, i) => row[i]), beside }, reflectors };
}

/** Replaces the leading block A of a symmetric matrix by H A H, where H is I − v vᵀ. */
function reflectBothSides(rows: Rows, v: Float64Array): void {
  const w = new Float64Array(v.length);
  for (let i = 0; i < v.length; i++) {
    const row = rows[i];
    const vi = v[i];
    let sum = row[i] * vi;
    for (let j = 0; j < i; j++) {
      const entry = row[j];
      sum += entry * v[j];
      w[j] += entry * vi;
    }
    w[i] = sum;
  }
  addMultiple(w, -dot(v, w) / 2, v);
  for (let i = 0; i < v.length; i++) {
    const row = rows[i];
    const vi = v[i];
    const wi = w[i];
    for (let j = 0; j <= i; j++) row[j] -= vi * w[j] + wi * v[j];
  }
}

/** Replaces the leading rows M by H M. */
function reflectColumns(rows: Rows, v: Float64Array): void {
  const w = new Float64Array(rows[0].length);
  for (let i = 0; i < v.length; i++) addMultiple(w, v[i], rows[i]);
  for (let i = 0; i < v.length; i++) addMultiple(rows[i], -v[i], w);
}

/** Works in place, until the diagonal holds the eigenvalues. */
function diagonalize(matrix: Tridiagonal): Sweep[] {
  const { diagonal, beside } = matrix;
  const size = diagonal.reduce((most, value, i) => Math.max(most, Math.abs(value) + Math.abs(beside[i])), 0);
  const isJoined = (i: number): boolean => i >= 0 && Math.abs(beside[i]) > Number.EPSILON * size;
  const sweeps: Sweep[] = [];
  for (let last = diagonal.length - 1; last > 0; last--) {
    for (let count = 0; isJoined(last - 1); count++) {
      if (count === MAX_SWEEPS) throw new VariatesError('NOT_CONVERGED', "A matrix's eigenvalues did not converge.");
      let first = last - 1;
      while (isJoined(first - 1)) first--;
      sweeps.push(runSweep(matrix, first, last));
    }
  }
  return sweeps;
}

/** One QR step on the rows from `first` to `last`. Each rotation moves a bulge beside the band one row down. */
function runSweep({ diagonal, beside }: Tridiagonal, first: number, last: number): Sweep {
  const half = (diagonal[last - 1] - diagonal[last]) / 2;
  const corner = beside[last - 1];
  const shift = diagonal[last] - (corner * corner) / (half + (half < 0 ? -1 : 1) * Math.hypot(half, corner));
  const turns = new Float64Array(2 * (last - first));
  let kept = diagonal[first] - shift;
  let bulge = beside[first];
  for (let k = first; k < last; k++) {
    const length = Math.hypot(kept, bulge);
    const cos = (turns[2 * (last - k) - 2] = length > 0 ? kept / length : 1);
    const sin = (turns[2 * (last - k) - 1] = length > 0 ? bulge / length : 0);
    if (k > first) beside[k - 1] = length;
    const mixed = sin * (diagonal[k + 1] - diagonal[k]) + 2 * cos * beside[k];
    diagonal[k] += sin * mixed;
    diagonal[k + 1] -= sin * mixed;
    kept = beside[k] = cos * mixed - beside[k];
    bulge = sin * beside[k + 1];
    beside[k + 1] *= cos;
  }
  return { last, turns };
}

function undoSweep(rows: Rows, { last, turns }: Sweep): void {
  let row = last;
  let at = 0;
  for (; at + 8 <= turns.length; row -= 4, at += 8) rotateFour(rows, row, turns, at);
  for (; at < turns.length; row--, at += 2) rotate(rows[row], rows[row - 1], turns[at], turns[at + 1]);
}

function rotate(a: Float64Array, b: Float64Array, cos: number, sin: number): void {
  for (let k = 0; k < a.length; k++) {
    const x = a[k];
    const y = b[k];
    a[k] = cos * x + sin * y;
    b[k] = cos * y - sin * x;
  }
}

/** Four rotations, from row `last` upwards, in one pass: with five loads for each column instead of eight. */
function rotateFour(rows: Rows, last: number, turns: Float64Array, at: number): void {
  const [a, b, c, d, e] = [rows[last], rows[last - 1], rows[last - 2], rows[last - 3], rows[last - 4]];
  const [cosA, sinA, cosB, sinB] = [turns[at], turns[at + 1], turns[at + 2], turns[at + 3]];
  const [cosC, sinC, cosD, sinD] = [turns[at + 4], turns[at + 5], turns[at + 6], turns[at + 7]];
  for (let k = 0; k < a.length; k++) {
    let x = a[k];
    let y = b[k];
    a[k] = cosA * x + sinA * y;
    x = cosA * y - sinA * x;
    y = c[k];
    b[k] = cosB * x + sinB * y;
    x = cosB * y - sinB * x;
    y = d[k];
    c[k] = cosC * x + sinC * y;
    x = cosC * y - sinC * x;
    y = e[k];
    d[k] = cosD * x + sinD * y;
    e[k] = cosD * y - sinD * x;
  }
}
