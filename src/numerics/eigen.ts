import { VariatesError } from '../core/errors.js';
import { addMultiple, dot, makeReflector, reflect, type Rows } from './matrix.js';

export interface Eigensystem {
  /** In no particular order. */
  readonly values: Float64Array;
  /** Row k is the unit eigenvector of value k. */
  readonly vectors: Rows;
}

/** A symmetric tridiagonal matrix. `beside[i]` joins rows i and i + 1. */
interface Tridiagonal {
  readonly diagonal: Float64Array;
  readonly beside: Float64Array;
  /** The rows of the orthogonal Q for which this matrix is Q A Qᵀ. */
  readonly basis: Rows;
}

/** Wilkinson's shift always converges, and takes under two sweeps for each value on average. */
const MAX_SWEEPS = 60;

/**
 * The eigenvalues and eigenvectors of a symmetric matrix with entries of moderate size, from its lower triangle:
 * Householder's reduction, and then implicit QR sweeps. Every inner loop runs along a row.
 */
export function symmetricEigen(matrix: Rows): Eigensystem {
  const reduced = tridiagonalize(matrix);
  const { diagonal, beside, basis } = reduced;
  const size = diagonal.reduce((most, value, i) => Math.max(most, Math.abs(value) + Math.abs(beside[i])), 0);
  const isJoined = (i: number): boolean => i >= 0 && Math.abs(beside[i]) > Number.EPSILON * size;
  for (let last = diagonal.length - 1; last > 0; last--) {
    for (let sweeps = 0; isJoined(last - 1); sweeps++) {
      if (sweeps === MAX_SWEEPS) throw new VariatesError('NOT_CONVERGED', "A matrix's eigenvalues did not converge.");
      let first = last - 1;
      while (isJoined(first - 1)) first--;
      sweep(reduced, first, last);
    }
  }
  return { values: diagonal, vectors: basis };
}

function tridiagonalize(matrix: Rows): Tridiagonal {
  const size = matrix.length;
  const rows = matrix.map((row, i) => row.slice(0, i + 1));
  const beside = new Float64Array(size);
  // Once a row is reduced, its part before the diagonal holds its reflector.
  const reflectors = rows.map((row, i) => row.subarray(0, i));
  for (let i = size - 1; i > 0; i--) {
    beside[i - 1] = makeReflector(reflectors[i], i - 1);
    reflectBothSides(rows, reflectors[i]);
  }
  const basis = rows.map((_, i) => {
    const row = new Float64Array(size);
    row[i] = 1;
    for (let k = i + 1; k < size; k++) reflect(row, reflectors[k]);
    return row;
  });
  return { diagonal: Float64Array.from(rows, (row, i) => row[i]), beside, basis };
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

/** One QR step on the rows from `first` to `last`. Each rotation moves a bulge beside the band one row down. */
function sweep({ diagonal, beside, basis }: Tridiagonal, first: number, last: number): void {
  const half = (diagonal[last - 1] - diagonal[last]) / 2;
  const corner = beside[last - 1];
  const shift = diagonal[last] - (corner * corner) / (half + (half < 0 ? -1 : 1) * Math.hypot(half, corner));
  let kept = diagonal[first] - shift;
  let bulge = beside[first];
  const turns = new Float64Array(2 * (last - first));
  for (let k = first; k < last; k++) {
    const length = Math.hypot(kept, bulge);
    const cos = length > 0 ? kept / length : 1;
    const sin = length > 0 ? bulge / length : 0;
    if (k > first) beside[k - 1] = length;
    const mixed = sin * (diagonal[k + 1] - diagonal[k]) + 2 * cos * beside[k];
    diagonal[k] += sin * mixed;
    diagonal[k + 1] -= sin * mixed;
    kept = beside[k] = cos * mixed - beside[k];
    bulge = sin * beside[k + 1];
    beside[k + 1] *= cos;
    turns[2 * (k - first)] = cos;
    turns[2 * (k - first) + 1] = sin;
  }
  let row = first;
  for (; row + 4 <= last; row += 4) rotateFour(basis, row, turns, 2 * (row - first));
  for (; row < last; row++) rotate(basis[row], basis[row + 1], turns[2 * (row - first)], turns[2 * (row - first) + 1]);
}

function rotate(a: Float64Array, b: Float64Array, cos: number, sin: number): void {
  for (let k = 0; k < a.length; k++) {
    const x = a[k];
    const y = b[k];
    a[k] = cos * x + sin * y;
    b[k] = cos * y - sin * x;
  }
}

/** Four rotations of neighbouring rows in one pass, which is twice as quick. `turns` holds cosines and sines from `at` on. */
function rotateFour(rows: Rows, first: number, turns: Float64Array, at: number): void {
  const [a, b, c, d, e] = [rows[first], rows[first + 1], rows[first + 2], rows[first + 3], rows[first + 4]];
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
