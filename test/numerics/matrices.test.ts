import { expect, it } from 'vitest';

import { cholesky, triangularFactor } from '../../src/numerics/cholesky.js';
import { symmetricEigen } from '../../src/numerics/eigen.js';
import { dot, gram, triangle } from '../../src/numerics/matrix.js';
import { FIXTURE, gap } from '../vectors/helpers.js';

const random = triangle(12, (i, j) => FIXTURE.impossible[i][j]);

it("finds NumPy's eigenvalues", () => {
  expect(gap(symmetricEigen(random).values.toSorted(), FIXTURE.eigenvalues)).toBeLessThan(1e-13);
});

it.each([
  ['a random matrix', random],
  ['one entry', triangle(1, () => -2)],
  ['zeros', triangle(5, () => 0)],
  ['ones', triangle(30, () => 1)],
  ['blocks', triangle(20, (i, j) => +(i % 4 === j % 4))],
  ['entries whose squares underflow', triangle(9, (i, j) => (i === j ? 1 : 1e-160))],
  ["Wilkinson's close pairs", triangle(21, (i, j) => (i === j ? Math.abs(i - 10) : +(i === j + 1)))],
])('rebuilds %s from orthonormal eigenvectors', (_, matrix) => {
  const { values, vectorsOf } = symmetricEigen(matrix);
  const vectors = vectorsOf([...values.keys()]);
  const size = matrix.length;
  const rebuilt = triangle(size, (i, j) =>
    dot(
      values,
      values.map((_, k) => vectors[i][k] * vectors[j][k]),
    ),
  );
  expect(gap(rebuilt, matrix)).toBeLessThan(1e-13);
  expect(
    gap(
      gram(vectors),
      triangle(size, (i, j) => +(i === j)),
    ),
  ).toBeLessThan(1e-14);
});

it("finds Cholesky's factor from a matrix, or from any root of it", () => {
  const root = [
    [0, 2, 0],
    [0, 6, -1],
    [3, -8, -5],
  ].map((row) => Float64Array.from(row));
  const expected = [[2], [6, 1], [-8, 5, 3]];
  expect(gap(cholesky(gram(root), 0).factor, expected)).toBe(0);
  expect(gap(triangularFactor(root), expected)).toBeLessThan(1e-14);
});

it('factors a root of low rank, and finds where a matrix stops being definite', () => {
  const root = [
    [1, 1],
    [2, 2],
    [0, 0],
    [1, -3],
  ].map((row) => Float64Array.from(row));
  expect(gap(gram(triangularFactor(root)), gram(root))).toBeLessThan(1e-14);
  expect(cholesky(gram(root), 1e-10).fault).toEqual([1, 0]);
});
