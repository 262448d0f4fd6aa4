import { addMultiple, dot, makeReflector, type Rows } from './matrix.js';

export interface Cholesky {
  /** The rows of the lower triangular L, as far as they could be found. */
  readonly factor: Float64Array[];
  /** The first entry [row, column] that left a pivot too small, if one did. */
  readonly fault?: readonly [number, number];
}

/** Factors a symmetric matrix plus `shift` × I as L Lᵀ, while the squares of L's diagonal exceed `leastPivot`. */
export function cholesky(matrix: Rows, leastPivot: number, shift = 0): Cholesky {
  const factor: Float64Array[] = [];
  for (let i = 0; i < matrix.length; i++) {
    const row = new Float64Array(i + 1);
    let pivot = matrix[i][i] + shift;
    for (let j = 0; j <= i; j++) {
      row[j] = j < i ? (matrix[i][j] - dot(row, factor[j], j)) / factor[j][j] : Math.sqrt(pivot);
      if (j < i) pivot -= row[j] * row[j];
      if (!(pivot > leastPivot)) return { factor, fault: [i, j] };
    }
    factor.push(row);
  }
  return { factor };
}

/** The Cholesky factor of B Bᵀ, from B itself, whose rows have one length. Reflections keep it stable at any rank. */
export function triangularFactor(root: Rows): Float64Array[] {
  const rows = root.map((row) => row.slice());
  const rank = Math.min(rows.length, rows[0].length);
  for (let j = 0; j < rank; j++) {
    const v = rows[j].slice(j);
    rows[j][j] = makeReflector(v, 0);
    for (let i = j + 1; i < rows.length; i++) {
      const rest = rows[i].subarray(j);
      addMultiple(rest, -dot(v, rest), v);
    }
    if (rows[j][j] < 0) for (let i = j; i < rows.length; i++) rows[i][j] = -rows[i][j];
  }
  return rows.map((row, i) => Float64Array.from({ length: i + 1 }, (_, j) => (j < rank ? row[j] : 0)));
}
