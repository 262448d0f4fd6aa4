import { describe, expect, it } from 'vitest';

import * as D from '../../src/distributions/index.js';
import { dgt, exact, hinv, inverse, joint, type Marginal } from '../../src/index.js';
import { fitCopula } from '../../src/vectors/correlation/fit.js';
import { measureOf } from '../../src/vectors/correlation/measures.js';
import { readCorrelations } from '../../src/vectors/correlation/read-matrix.js';
import { readMarginals } from '../../src/vectors/marginals.js';
import {
  columnsOf,
  correlationOf,
  failure,
  FIXTURE,
  gap,
  IMPOSSIBLE,
  MATRIX,
  matrixOf,
  ranksOf,
  square,
} from './helpers.js';

const coin = (p: number) => D.binomial({ n: 1, p });
const poisson = (mean: number) => D.poisson({ mean });
const cost = D.mixture([
  { weight: 0.7, distribution: D.constant(0) },
  { weight: 0.3, distribution: D.lognormal({ sigma: 0.5 }) },
]);
const onWarning = () => {};
const normals = (count: number) => Array(count).fill(inverse(D.normal()));
const lognormals = Array(3).fill(inverse(D.lognormal()));
const pairsOf = (m: number[][]) => [m[0][1], m[0][2], m[1][2]];

it.each<[string, Marginal[]]>([
  ['normals', [D.normal(), D.normal({ mean: 1e6, sd: 1e-2 })]],
  ['uniforms', [D.uniform(), { pdf: () => 1, support: [-1e200, 1e200] }]],
  ['lognormals', lognormals.slice(1)],
  ['gamma and Weibull', [D.gamma({ shape: 0.5 }), D.weibull({ shape: 3 })]],
  ['cost and lognormal', [cost, D.lognormal()]],
  ['cost and lognormal', [inverse(cost), { logpdf: D.lognormal().logpdf, support: [0, Infinity] }]],
  ['equal coins', [D.empirical([-2.5, 0.1], { weights: [7, 3] }), dgt([7, 3])]],
  ['nearly equal coins', [coin(0.3), coin(0.301)]],
  ['rare coins', [coin(1e-4), coin(2e-4)]],
  ['Poissons', [poisson(0.7), poisson(40)]],
  ['equal Poissons', [poisson(3), poisson(3)]],
  ['ranks of Poissons', [poisson(0.7), poisson(3)]],
])("links the copula to the correlation of %s as SciPy's integrals do", (name, marginals) => {
  const [a, b] = readMarginals(marginals);
  const link = measureOf(name.startsWith('ranks') ? 'spearman' : 'correlation', [a, b]).link(a, b);
  const expected: number[] = FIXTURE.links[name];
  const measured = FIXTURE.parameters.map((r: number) => link.fromCopula(r));
  const met = expected.map((target) => link.fromCopula(link.toCopula(target)));
  expect(gap(measured, expected)).toBeLessThan(5e-5);
  expect(gap(met, expected)).toBeLessThan(5e-5);
});

describe('the correlation that is asked for is the one measured', () => {
  const marginals = [D.gamma({ shape: 2 }), poisson(2), cost];

  it("Pearson's", () => {
    const vectors = joint(marginals, { correlation: MATRIX });
    expect(gap(correlationOf(columnsOf(vectors, 2 ** 15)), MATRIX)).toBeLessThan(2e-3);
  });

  it("Spearman's, with ties", () => {
    const vectors = joint(marginals, { spearman: MATRIX });
    expect(gap(correlationOf(columnsOf(vectors, 2 ** 14).map(ranksOf)), MATRIX)).toBeLessThan(2e-3);
  });

  it("Kendall's", () => {
    const [x, y] = columnsOf(joint([D.cauchy(), D.exponential()], { kendall: -0.4 }), 1024);
    let sum = 0;
    for (let i = 0; i < 1024; i++) for (let j = 0; j < i; j++) sum += Math.sign((x[i] - x[j]) * (y[i] - y[j]));
    expect(sum / (512 * 1023)).toBeCloseTo(-0.4, 2);
  });
});

it("warns that ties change Kendall's correlation, and limit Spearman's", () => {
  const marginals = [D.normal(), coin(0.5)];
  expect(joint(marginals, { kendall: 0.3, onWarning }).warnings).toEqual([
    expect.stringMatching(/Marginal 1 has tied/),
  ]);
  // The most is √3 / 2.
  expect(joint(marginals, { spearman: 1, onWarning }).warnings).toEqual([expect.stringMatching(/from 1 to 0\.866\./)]);
});

it.each([1, -1])('keeps a correlation of %i exact', (correlation) => {
  const vectors = joint(normals(2), { correlation });
  const [x, y] = columnsOf(vectors, 256);
  const expected = x.map((value) => correlation * value);
  expect(gap(y, expected)).toBeLessThan(1e-7);
  expect(vectors.warnings).toEqual([]);
});

it.each(['correlation', 'spearman', 'kendall'])('lets a constant correlate with nothing, under %s', (name) => {
  const vectors = joint([D.normal(), D.constant(2), D.normal()], { [name]: IMPOSSIBLE });
  expect(matrixOf(vectors)).toEqual(square(3, (i, j) => +(i === j)));
  expect([vectors.draw()[1], vectors.warnings]).toEqual([2, []]);
});

describe('repair', () => {
  it('finds the matrix that alternating projections do', () => {
    const vectors = joint(normals(12), { correlation: FIXTURE.impossible, repair: true });
    expect(gap(matrixOf(vectors), FIXTURE.nearest)).toBeLessThan(1e-5);
  });

  it('says how far the correlations moved', () => {
    const { warnings } = joint(normals(3), { correlation: IMPOSSIBLE, repair: true });
    expect(warnings).toEqual([expect.stringMatching(/up to 0\.125.* 0 and 1 went from 0\.9 to 0\.7752/)]);
  });

  it.each([
    ['correlation', (r: number) => Math.expm1(r) / Math.expm1(1), FIXTURE.nearestLognormal],
    ['kendall', (r: number) => (2 / Math.PI) * Math.asin(r), FIXTURE.nearestKendall],
  ])('is nearest in the measure that was given: %s', (name, link, expected) => {
    const vectors = joint(lognormals, { [name]: IMPOSSIBLE, repair: true });
    expect(gap(pairsOf(matrixOf(vectors)).map(link), expected)).toBeLessThan(1e-4);
  });

  it('takes the end of the range for a pair that is out of reach', () => {
    const { warnings } = joint(lognormals.slice(1), { correlation: -0.9, repair: true });
    expect(warnings).toEqual([expect.stringMatching(/from -0\.9 to -0\.3679/)]);
  });

  it('comes unasked, with a warning, when only the conversion spoils a matrix', () => {
    const told: string[] = [];
    const vectors = joint(normals(3), { spearman: -0.5, onWarning: (text) => told.push(text) });
    joint(normals(3), { spearman: -0.5, repair: true, onWarning: (text) => told.push(text) });
    expect(told).toEqual(vectors.warnings);
    expect(gap(pairsOf(matrixOf(vectors)), [-0.5, -0.5, -0.5])).toBeLessThan(1e-8);
    expect(vectors.warnings).toEqual([expect.stringMatching(/from -0\.5 to -0\.4826/)]);
  });

  it('works beyond the size at which it searches further', () => {
    const matrix = readCorrelations('correlation', -0.5, 220);
    const { factor } = fitCopula('kendall', matrix, readMarginals(normals(220)), true);
    expect(factor[1][0]).toBeCloseTo(-1 / 219, 6);
  });
});

it('forgives rounding', () => {
  const exactly = square(6, (i, j) => Math.cos(i - j));
  const rounded = square(6, (i, j) => Number(exactly[i][j].toFixed(i < j ? 3 : 4)) + 1e-9);
  expect(gap(matrixOf(joint(normals(6), { correlation: rounded })), exactly)).toBeLessThan(1e-3);
});

it('names the pair that is out of reach, and its range', () => {
  const build = () => joint([D.normal(), ...lognormals.slice(1)], { correlation: -0.4 });
  expect(build).toThrow(failure('INVALID_ARGUMENT', /Marginals 1 and 2 .* allow -0\.3679 to 1\./));
  expect(build).toThrow(
    expect.objectContaining({ pair: [1, 2], range: [expect.closeTo(-1 / Math.E, 4), expect.closeTo(1, 9)] }),
  );
});

it.each<[string, Marginal]>([
  ['a family', D.pareto({ shape: 2 })],
  ['a table', inverse(D.studentT({ df: 2 }))],
  ['a coarse table', hinv(D.cauchy(), { uResolution: 1e-5 })],
  ['a density', { pdf: (x: number) => (-x) ** -2.5, support: [-Infinity, -1] }],
  ['a quantile function', exact({ ppf: (u: number) => 1 / (1 - u) })],
])("refuses Pearson's correlation for %s with no variance", (_, marginal) => {
  const marginals = [D.normal(), marginal];
  expect(() => joint(marginals, { correlation: 0.1 })).toThrow(failure('INVALID_ARGUMENT', /Marginal 1 .*variance/));
  expect(joint(marginals, { spearman: 0.1 }).dimension).toBe(2);
});

it('takes heavy tails that have a variance', () => {
  const marginals = [inverse(D.studentT({ df: 2.5 })), inverse(D.lognormal({ sigma: 2 })), dgt([1, 1e-7])];
  expect(joint(marginals, { correlation: 0.001 }).warnings).toEqual([]);
});
