import { checkFinite, isList } from '../../core/arguments.js';
import { invalidArgument, VariatesError } from '../../core/errors.js';
import { clamp } from '../../numerics/doubles.js';
import { type Rows, triangle } from '../../numerics/matrix.js';

/** An array of rows. */
export type Matrix = readonly ArrayLike<number>[];
/** An array of rows, or one number for every pair. */
export type CorrelationMatrix = Matrix | number;

/** Set-up grows as the cube of the size. This is also as far as `sobol` goes by itself. */
export const MAX_MATRIX_SIZE = 1024;
/** How far a correlation may be out and still be forgiven: the rounding of three decimals. */
export const ROUNDING = 5e-4;

function checkMatrixSize(name: string, size: number): void {
  if (size <= MAX_MATRIX_SIZE) return;
  throw new VariatesError('INVALID_ARGUMENT', `${name} takes at most ${MAX_MATRIX_SIZE} dimensions, but has ${size}.`);
}

/** A copy of a square matrix of finite numbers, which has `size` rows if that is given. */
export function readSquare(name: string, matrix: unknown, size?: number): Rows {
  if (!Array.isArray(matrix) || matrix.length === 0) throw invalidArgument(name, 'an array of rows', matrix);
  checkMatrixSize(name, matrix.length);
  if (!isList(matrix[0])) throw invalidArgument(`${name}[0]`, 'a row, which is an array of numbers', matrix[0]);
  checkRowCount(name, matrix.length, size ?? matrix.length);
  return Array.from(matrix, (row: unknown, i) => {
    if (!isList(row)) throw invalidArgument(`${name}[${i}]`, 'a row, which is an array of numbers', row);
    if (row.length !== matrix.length) {
      throw invalidArgument(`The length of ${name}[${i}]`, `${matrix.length}, the number of rows`, row.length);
    }
    const copy = new Float64Array(row.length);
    for (let j = 0; j < row.length; j++) {
      copy[j] = Number.isFinite(row[j]) ? (row[j] as number) : checkFinite(`${name}[${i}][${j}]`, row[j]);
    }
    return copy;
  });
}

export function checkRowCount(name: string, rows: number, size: number): void {
  if (rows === size) return;
  throw invalidArgument(`The number of rows of ${name}`, `${size}, one for each coordinate`, rows);
}

/** The lower triangle of a correlation matrix, with its rounding mended. A single number needs `size`. */
export function readCorrelations(name: string, matrix: unknown, size?: number): Rows {
  if (typeof matrix === 'number' && size !== undefined) {
    checkMatrixSize(name, size);
    const value = checkCorrelation(name, matrix);
    return triangle(size, (i, j) => (i === j ? 1 : value));
  }
  if (!Array.isArray(matrix)) throw invalidArgument(name, 'a number or an array of rows', matrix);
  const square = readSquare(name, matrix, size);
  square.forEach((row, i) => {
    if (Math.abs(row[i] - 1) > ROUNDING) throw invalidArgument(`${name}[${i}][${i}]`, '1, on the diagonal', row[i]);
  });
  return scaleToCorrelations(name, square, new Float64Array(square.length).fill(1));
}

export function checkCorrelation(name: string, value: number): number {
  if (Math.abs(value) <= 1 + ROUNDING) return clamp(value, -1, 1);
  throw invalidArgument(name, 'a number from -1 to 1', value);
}

/** Divides each entry by the `scales` of its row and its column. Refuses what is then asymmetric, or beyond ±1. */
export function scaleToCorrelations(name: string, square: Rows, scales: Float64Array): Rows {
  return triangle(square.length, (i, j) => {
    if (i === j) return 1;
    const most = scales[i] * scales[j];
    const above = square[j][i];
    const below = square[i][j];
    if (Math.abs(above - below) > ROUNDING * most) {
      throw new VariatesError(
        'INVALID_ARGUMENT',
        `${name} must be symmetric, but ${name}[${j}][${i}] is ${above} and ${name}[${i}][${j}] is ${below}.`,
        { pair: [j, i] },
      );
    }
    if (Math.abs(above) > (1 + ROUNDING) * most) {
      throw new VariatesError(
        'INVALID_ARGUMENT',
        `${name}[${j}][${i}] must be a number from ${0 - most} to ${most}, but is ${above}. ` +
          'No positive semidefinite matrix has that beside this diagonal, and repair does not guess at it.',
        { pair: [j, i], value: above },
      );
    }
    return most > 0 ? clamp((above + (below - above) / 2) / most, -1, 1) : 0;
  });
}
