import { describe, expect, it } from 'vitest';

import { constant, empirical, kde, normal } from '../../src/distributions/index.js';
import { dataOf, expectClose, expectRefusal, readFixture } from './helpers.js';

const { u, empirical: rows } = readFixture('data');

describe('empirical', () => {
  it.each(rows)("has NumPy's quantiles and moments for $data, weighted: $weighted", (row) => {
    const { data, weights } = dataOf(row);
    const { ppf, mean, variance } = empirical(data, { weights });
    expect(u.map(ppf)).toEqual(row.quantiles);
    expectClose(mean, row.moments[0], 1e-14);
    expectClose(variance, row.moments[1], 1e-14);
  });

  it('has a step at each value, and leaves out those without weight', () => {
    const { atoms, support, pmf, logpmf, cdf, sf, ppf, isf } = empirical([0.3, -0, 0.1, 0.3, 9], {
      weights: [1, 2, 4, 1, 0],
    });
    expect([[...atoms], support]).toEqual([
      [0, 0.1, 0.3],
      [0, 0.3],
    ]);
    const xs = [-Infinity, 0, 0.05, 0.1, 0.3, 9, NaN];
    expect(xs.map(pmf)).toEqual([0, 0.25, 0, 0.5, 0.25, 0, NaN]);
    expect(xs.map(logpmf)).toEqual(xs.map(pmf).map(Math.log));
    expect(xs.map(cdf)).toEqual([0, 0.25, 0.25, 0.75, 1, 1, NaN]);
    expect(xs.map(sf)).toEqual([1, 0.75, 0.75, 0.25, 0, 0, NaN]);
    expect([0, 0.25, 0.26, 0.75, 1, 2].map(ppf)).toEqual([0, 0, 0.1, 0.1, 0.3, NaN]);
    expect([0, 0.24, 0.25, 0.75, 1, 2].map(isf)).toEqual([0.3, 0.3, 0.1, 0, 0, NaN]);
  });

  it('keeps the digits of a rare value, and of values far from 0', () => {
    expect(empirical([1, 2], { weights: [1, 1e-200] }).sf(1)).toBe(1e-200);
    expect(empirical([1e15, 1e15 + 1]).variance).toBe(0.25);
    expect(empirical([-1.5e308, 1.5e308]).mean).toBe(0);
    expect(empirical([0]).variance).toBe(0);
  });

  it('neither changes nor keeps the arrays of its caller', () => {
    const data = Float64Array.of(3, 1, 2);
    const { atoms, ppf } = empirical(data);
    expect([...data]).toEqual([3, 1, 2]);
    data.fill(0);
    atoms.fill(0);
    expect(ppf(0.5)).toBe(2);
  });
});

describe.each([empirical, kde])('$name', (make) => {
  it.each([
    [[], {}, 'The data of'],
    ['1,2', {}, 'The data of'],
    [[1, NaN], {}, 'data[1]'],
    [[1, 2, '3'], {}, 'data[2]'],
    [[1, null], {}, 'data[1]'],
    [[Infinity], {}, 'data[0]'],
    [Array(2), {}, 'data[0]'],
    [[1, 2], { weights: [1] }, 'that of the data, 2, but is 1'],
    [[1, 2], { weights: 1 }, 'The weights of'],
    [[1, 2], { weights: [1, -1] }, 'weights[1]'],
    [[1, 2], { weights: [0, 0] }, 'all 0'],
    [[1, 2], { weight: [1, 1] }, 'Did you mean'],
    [[1, 2], [1, 1], 'one object'],
  ])('refuses %j with %j', (data, options, words) => expectRefusal(() => make(data, options), words));
});

describe('constant', () => {
  it('is one step', () => {
    const { pmf, cdf, sf, ppf, isf, ...rest } = constant(0.1);
    expect(rest).toMatchObject({ support: [0.1, 0.1], atoms: [0.1], mode: 0.1, mean: 0.1, variance: 0 });
    expect([pmf, cdf, sf].map((f) => [0, 0.1, 1, NaN].map(f))).toEqual([
      [0, 1, 0, NaN],
      [0, 1, 1, NaN],
      [1, 0, 0, NaN],
    ]);
    expect([0, 0.5, 1, 2].flatMap((p) => [ppf(p), isf(p)])).toEqual([...Array(6).fill(0.1), NaN, NaN]);
  });

  it('keeps the members of a continuous family that has no spread', () => {
    const { pdf, logpdf, dpdf } = normal({ sd: 0 });
    expect([pdf(0), pdf(1), logpdf(1), dpdf(1)]).toEqual([Infinity, 0, -Infinity, 0]);
  });

  it.each([NaN, Infinity, '1', undefined, { value: 1 }])('refuses %j', (value) =>
    expectRefusal(() => constant(value), 'The value of constant'),
  );
});
