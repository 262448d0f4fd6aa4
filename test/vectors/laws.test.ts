import { expect, it } from 'vitest';

import { uniform } from '../../src/distributions/index.js';
import * as V from '../../src/index.js';
import { mapNormalCdf } from '../../src/kernels/normal-cdf.js';
import { ndtr } from '../../src/special/index.js';
import { StudentCdf } from '../../src/vectors/stages/student.js';
import { FIXTURE, gap, MATRIX, matrixOf, square } from './helpers.js';

const unit = V.inverse(uniform());
const coupled = (copula: V.Copula, dimension = 3) => V.joint(Array(dimension).fill(unit), { copula });
const sumOf = (x: Float64Array) => x.reduce((sum, value) => sum + value);

it.each<[string, () => V.FullJoint]>([
  ['normal', () => V.multivariateNormal({ covariance: MATRIX })],
  ['Gaussian copula', () => coupled(V.gaussianCopula(MATRIX))],
  ['t copula 0.5', () => coupled(V.tCopula(MATRIX, { df: 0.5 }))],
  ['t copula 4', () => coupled(V.tCopula(MATRIX, { df: 4 }))],
  ['Clayton 0.01', () => coupled(V.claytonCopula({ theta: 0.01 }))],
  ['Clayton 30', () => coupled(V.claytonCopula({ theta: 30 }))],
  ['Dirichlet', () => V.dirichlet([0.5, 1, 4])],
  ['Dirichlet in logarithms', () => V.dirichlet([0.01, 0.1, 4])],
  ['multinomial 7', () => V.multinomial({ n: 7, p: [1, 3, 1] })],
  ['multinomial 450', () => V.multinomial({ n: 450, p: [0.2, 0.6, 0.2] })],
  ['multinomial 1000000000', () => V.multinomial({ n: 1e9, p: [5e307, 15e307, 5e307] })],
])('%s maps points as SciPy does', (name, make) => {
  expect(gap(make().ppf(FIXTURE.u), FIXTURE.points[name])).toBeLessThan(1e-9);
});

it('the table of the normal CDF is within 6e-12, and never reaches 0 or 1', () => {
  const values = Float64Array.from([...FIXTURE.normalCdf[0], -1e300, 1e300]);
  mapNormalCdf(values);
  expect(gap(values, [...FIXTURE.normalCdf[1], 0, 1])).toBeLessThan(6e-12);
  expect(values.every((u) => u > 0 && u < 1)).toBe(true);
});

it.each<[number, number[]]>(FIXTURE.studentCdf)(
  'the table of the t CDF is within 1e-11 for df = %d',
  (df, expected) => {
    const values = Float64Array.from(FIXTURE.t);
    new StudentCdf(df).map(values);
    expect(gap(values, expected)).toBeLessThan(1e-11);
  },
);

it("Clayton's upper tail mirrors its lower one", () => {
  const mirror = (x: ArrayLike<number>) => Array.from(x, (value) => 1 - value);
  const upper = coupled(V.claytonCopula({ theta: 30, tail: 'upper' })).ppf(mirror(FIXTURE.u));
  expect(gap(mirror(upper), FIXTURE.points['Clayton 30'])).toBeLessThan(1e-9);
});

it("Clayton's copula goes from independence to equality", () => {
  const at = (theta: number) => coupled(V.claytonCopula({ theta })).ppf([0.3, 0.6, 0.9]);
  expect(
    gap(
      [at(1e-100), at(1e100)],
      [
        [0.3, 0.6, 0.9],
        [0.3, 0.3, 0.3],
      ],
    ),
  ).toBeLessThan(1e-9);
});

it("a copula keeps a user's unbounded quantile finite at the corners, however heavy its tails", () => {
  const logistic = { ...unit, ppf: (u: Float64Array) => u.map((p) => Math.log(p / (1 - p))) } as never;
  for (const copula of [V.gaussianCopula(0.5), V.tCopula(0.5, { df: 0.1 }), V.claytonCopula({ theta: 1e-3 })]) {
    const x = V.joint(Array(40).fill(logistic), { copula }).ppf([...Array(40).fill(0), ...Array(40).fill(1)]);
    expect(x.filter(Number.isFinite)).toHaveLength(80);
  }
});

it('a singular covariance keeps its relation, in any units', () => {
  const units = [1e-100, 1, 1e100, 0];
  const singular = [
    [4, 2, 6, 0],
    [2, 2, 4, 0],
    [6, 4, 10, 0],
    [0, 0, 0, 0],
  ];
  const covariance = square(4, (i, j) => singular[i][j] * units[i] * units[j]);
  const vectors = V.multivariateNormal({ mean: [0, 0, 0, 7], covariance });
  const [a, b, sum, constant] = vectors.draw(V.mt19937(1));
  expect(a * 1e100 + b).toBeCloseTo(sum / 1e100, 13);
  expect([constant, vectors.warnings]).toEqual([7, []]);
  expect(matrixOf(vectors)[0][2]).toBeCloseTo(6, 12);
});

it.each([[[1e-100, 1e-100]], [[1e-3, 1e-3, 2e-3]], [[0.01, 1e6]], [[1e100, 1]], [[3]]])(
  'dirichlet(%j) adds up to 1',
  (alpha) => {
    const { draw } = V.dirichlet(alpha);
    const source = V.mt19937(1);
    for (let i = 0; i < 100; i++) expect(sumOf(draw(source))).toBeCloseTo(1, 14);
  },
);

it.each([0, 1, 1000, 2 ** 53 - 1])('a multinomial of %d adds up, and gives nothing to a weight of 0', (n) => {
  const { ppf } = V.multinomial({ n, p: [0, 1, 0, 1e-30, 2, 0] });
  for (const u of [0, 0.3, 1]) {
    const x = ppf(Array(6).fill(u));
    expect([sumOf(x), x[0], x[2], x[5], x.every((k) => Number.isInteger(k) && k >= 0)]).toEqual([n, 0, 0, 0, true]);
  }
});

it.each(['bridge', 'steps'] as const)('a path by %s has the covariance min(s, t)', (construction) => {
  const times = [0.1, 0.25, 0.3, 1, 2.5, 2.5001, 40];
  const { ppf } = V.brownian({ times, construction });
  // The path is linear in its normals, so these are the columns of its factor.
  const columns = times.map((_, k) => ppf(times.map((_, i) => ndtr(+(i === k)))));
  const covariance = square(7, (i, j) => columns.reduce((sum, column) => sum + column[i] * column[j], 0));
  expect(
    gap(
      covariance,
      square(7, (i, j) => Math.min(times[i], times[j])),
    ),
  ).toBeLessThan(1e-8);
  // The first coordinate sets the end of a bridge, and the first of the steps.
  expect(columns[0][6]).toBeCloseTo(Math.sqrt(construction === 'bridge' ? 40 : 0.1), 9);
});

it('a path of 100,000 steps has the right quadratic variation', () => {
  const path = V.brownian({ times: new Float64Array(1e5).map((_, i) => (i + 1) / 1e5) }).sample(1, 1);
  expect(Math.abs(sumOf(path.map((w, i) => (w - (path[i - 1] ?? 0)) ** 2)) - 1)).toBeLessThan(0.02);
});
