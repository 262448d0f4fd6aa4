import { type FullJoint, sobol } from '../../src/index.js';
import { readFixture } from '../sources/helpers.js';

export { failure, readFixture, take, viaJson } from '../sources/helpers.js';

export const FIXTURE = readFixture('vectors.json');
export const MATRIX = [
  [1, 0.7, -0.3],
  [0.7, 1, 0.1],
  [-0.3, 0.1, 1],
];
export const IMPOSSIBLE = [
  [1, 0.9, 0],
  [0.9, 1, 0.8],
  [0, 0.8, 1],
];

export const square = (size: number, entry: (i: number, j: number) => number) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j)));

/** The largest difference between two lists, or between two matrices. NaN if their sizes differ. */
export function gap(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number {
  if (a.length !== b.length) return NaN;
  const gaps = Array.from(a, (x, i) => (typeof x === 'number' ? Math.abs(x - +b[i]!) : gap(x as [], b[i] as [])));
  return gaps.reduce((most, value) => Math.max(most, value), 0);
}

/** The coordinates of n Sobol points, column by column. */
export function columnsOf({ dimension, sample }: FullJoint, n: number) {
  const x = sample(n, sobol({ dimension, seed: 1 }));
  return Array.from({ length: dimension }, (_, axis) => new Float64Array(n).map((_, i) => x[i * dimension + axis]));
}

export function covarianceOf(columns: Float64Array[]) {
  const mean = (x: Float64Array) => x.reduce((sum, value) => sum + value) / x.length;
  const means = columns.map(mean);
  return square(columns.length, (i, j) => mean(columns[i].map((x, k) => (x - means[i]) * (columns[j][k] - means[j]))));
}

export function correlationOf(columns: Float64Array[]) {
  const c = covarianceOf(columns);
  return square(c.length, (i, j) => c[i][j] / Math.sqrt(c[i][i] * c[j][j]));
}

/** Equal values share their mean rank. */
export function ranksOf(column: Float64Array) {
  const sorted = column.toSorted();
  const ranks = new Map<number, number>();
  sorted.forEach((x, i) => ranks.set(x, ranks.has(x) ? ranks.get(x)! + 0.5 : i));
  return column.map((x) => ranks.get(x)!);
}

/** L Lᵀ, for the factor in a saved joint: the matrix of its copula, or its covariance. */
export function matrixOf(vectors: FullJoint) {
  const { stages } = vectors.toJSON() as unknown as { stages: { factor?: number[][] }[] };
  const factor = stages.find((stage) => stage.factor)!.factor!;
  return square(factor.length, (i, j) => factor[i].reduce((sum, entry, k) => sum + entry * (factor[j][k] ?? 0), 0));
}
