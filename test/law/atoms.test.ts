import { describe, expect, test } from 'vitest';

import * as D from '../../src/distributions/index.js';
import { dau, dgt, exact, hinv, inverse, pinv, restoreInverter, srou, tdr } from '../../src/index.js';
import { expectPromise, expectRefusal } from '../methods/inversion/promise.js';
import { POSITIVE } from './helpers.js';

/** 90% at 0, and then an exponential. */
const cdf = (x) => (x < 0 ? 0 : 1 - 0.1 * Math.exp(-x));
/** A normal that is clipped to [−1, 1], so that it jumps at both ends. */
const clipped = (x) => (x < -1 ? 0 : x >= 1 ? 1 : D.normal().cdf(x));
const linear = (law, options) => hinv(law, { ...options, order: 1, uResolution: 1e-7 });
const mix = (...parts) => D.mixture(parts.map(([weight, distribution]) => ({ weight, distribution })));

describe.each([
  ['inverse', inverse, 1e-10],
  ['hinv', linear, 1e-7],
  ['exact', exact, 1e-14],
])('%s', (_, method, uResolution) => {
  test.each([
    ['with no support', () => method({ cdf })],
    ['when it is declared', () => method({ cdf, support: POSITIVE, atoms: [0] })],
    ['at the end of a domain', () => method({ cdf }, { domain: [0, 1000] })],
    ['at the end of a truncation', () => method(D.truncate({ cdf }, [0, 1000]))],
    ['in a part of a mixture', () => method(mix([1, { cdf, support: POSITIVE }]))],
  ])('keeps a point mass %s', (_, build) => {
    const inverter = build();
    expect([...inverter.ppf([1e-9, 0.5, 0.899])]).toEqual([0, 0, 0]);
    expectPromise(inverter, cdf, uResolution);
  });

  test('keeps one at each end of a domain, and none just outside it', () => {
    expectPromise(method({ cdf: clipped }, { domain: [-1, 1] }), clipped, uResolution);
    expectPromise(method({ cdf }, { domain: [1e-300, Infinity] }), D.exponential().cdf, Math.max(uResolution, 1e-13));
  });

  test.each([[[0, 0]], [[-5, 0]]])('takes the domain %j, which holds only the point mass', (domain) => {
    expect([...method({ cdf, support: POSITIVE, atoms: [0] }, { domain }).ppf([0, 0.5, 1])]).toEqual([0, 0, 0]);
  });
});

test('a CDF that starts above 0 is refused with both cures, but for exact', () => {
  const law = { cdf, support: POSITIVE };
  for (const method of [inverse, linear, D.complete]) {
    expectRefusal(() => method(law), 'INVALID_DISTRIBUTION', /atoms: \[0\].*domain/);
  }
  expect(exact(law).ppf(0.5)).toBe(0);
});

test('a point mass is in a table, with no warning, and lasts through refine, split and saving', () => {
  const law = { cdf, support: POSITIVE, atoms: [0] };
  const table = inverse(law, { uResolution: 1e-6 });
  expect([table.method, table.warnings]).toEqual(['pinv', []]);
  expectPromise(table.split(0), cdf, 1e-6);
  expectPromise(restoreInverter(JSON.stringify(table), law).refine(1e-11), cdf, 1e-11);
});

test.each([pinv, tdr, srou])(
  'a method for densities refuses a declared point mass, unless it is cut off (%#)',
  (method) => {
    const pdf = (x) => 0.1 * Math.exp(-x);
    const law = { cdf, pdf, dpdf: (x) => -pdf(x), support: POSITIVE, atoms: [0] };
    expectRefusal(() => method(law), 'INVALID_ARGUMENT', /^Use inverse.*point mass at 0/);
    expect(Math.min(...method(law, { domain: [1, 2] }).sample(20, 1))).toBeGreaterThan(1);
  },
);

describe('a law that is all atoms', () => {
  const data = [0.1 + 0.2, -7.25, 1e300, 0.1 + 0.2];
  test.each([inverse, dgt, dau, exact])('gives its own doubles (%#)', (method) => {
    expect(new Set(method(D.empirical(data)).sample(200, 1))).toEqual(new Set(data));
    expect(new Set(method(D.empirical(data), { domain: [-7.25, 0.1 + 0.2] }).sample(200, 1))).toEqual(
      new Set(data.slice(0, 2)),
    );
  });

  test('steps exactly where its CDF does', () => {
    const values = Array.from({ length: 10_000 }, (_, i) => i / 7);
    const table = inverse(D.empirical(values));
    expect(values.filter((x, i) => table.ppf((i + 1) / 10_000) !== x || table.cdf(x) !== (i + 1) / 10_000)).toEqual([]);
  });

  test('keeps its pmf and moments through truncate', () => {
    const cut = D.truncate(D.empirical([0.5, 1.5, 1.5, 9.5]), [0.5, 2]);
    expect([cut.pmf(0.5), cut.pmf(1), cut.ppf(0.2), cut.ppf(0.9)]).toEqual([1 / 3, 0, 0.5, 1.5]);
    expect(cut.mean).toBeCloseTo(7 / 6, 14);
    expect(cut.variance).toBeCloseTo(2 / 9, 14);
  });
});

describe('a mixture of different kinds', () => {
  test('of a constant and a density has a CDF and moments, and no density', () => {
    const cost = mix([7, D.constant(0)], [3, D.uniform({ min: 10, max: 20 })]);
    expect([cost.cdf(0), cost.ppf(0.7), cost.mean, 'pdf' in cost, 'pmf' in cost]).toEqual([0.7, 0, 4.5, false, false]);
    expectPromise(inverse(cost), (x) => (x < 0 ? 0 : 0.7 + 0.03 * Math.min(Math.max(x - 10, 0), 10)), 1e-10);
    const cut = D.truncate(cost, [0, 15]);
    expect(cut.mean).toBeCloseTo((0.15 * 12.5) / 0.85, 11);
  });

  test('of a constant and counts is a pmf', () => {
    const inflated = mix([1, D.constant(0)], [1, D.poisson({ mean: 2 })]);
    expect(inflated.pmf(0)).toBeCloseTo((1 + Math.exp(-2)) / 2, 15);
    expect([inverse(inflated).method, inverse(inflated).ppf(0.56), inverse(inflated).ppf(0.57)]).toEqual(['dgt', 0, 1]);
  });

  test.each([
    ['a density', D.normal({ mean: 2.5 })],
    ['a point between the integers', D.constant(0.5)],
  ])('of counts and %s keeps the counts whole', (_, other) => {
    const counts = D.poisson({ mean: 3 });
    const table = inverse(mix([1, counts], [1, other]));
    expect(table.method).toBe('pinv');
    expectPromise(table, (x) => (counts.cdf(x) + other.cdf(x)) / 2, 1e-10);
    expect(table.sample(4000, 1).filter(Number.isInteger).length / 4000).toBeCloseTo(0.5, 1);
  });
});

describe('a jump that is not declared, beside a pdf, in a range with little mass', () => {
  const capped = (cap) => ({
    cdf: (x) => (x < 0 ? 0 : x >= cap ? 1 : -Math.expm1(-x)),
    pdf: (x) => (x >= 0 && x < cap ? Math.exp(-x) : 0),
  });

  test.each([5, 6])('is kept by truncate to [3, %d]', (high) => {
    const cut = D.truncate(capped(5), [3, high]);
    expectPromise(inverse(cut), (x) => capped(2).cdf(x - 3), 1e-10);
    expect(cut.mean).toBeCloseTo(4 - Math.exp(-2), 9);
  });

  test('needs an sf where the cdf has too few digits', () => {
    const domain = [19, 20];
    expectRefusal(() => inverse(capped(20), { domain }), 'NOT_CONVERGED', /^Give the distribution an sf/);
    const sf = (x) => (x >= 20 ? 0 : Math.exp(-Math.max(x, 0)));
    expect(inverse({ ...capped(20), sf }, { domain }).ppf(0.64)).toBe(20);
  });

  test.each([12, 12.5, 13, 13.5])('is not confused with a rounding stair on [%d, 15]', (low) => {
    const { cdf: smooth, pdf } = capped(Infinity);
    const made = inverse({ cdf: (x) => Math.fround(smooth(x)), pdf }, { domain: [low, 15] });
    expect(made.ppf(0.5)).toBeCloseTo(low - Math.log((1 + Math.exp(low - 15)) / 2), 8);
  });
});

test.each([
  ['is negative', (x) => Math.floor(x) / 5],
  ['throws', (x) => (x < 0 ? expect.unreachable() : Math.floor(x) / 5)],
])('a CDF that %s below the domain has no point mass at its end', (_, steps) => {
  for (const method of [inverse, exact])
    expect([...method({ cdf: steps }, { domain: [0, 5] }).ppf([0.1, 0.9])]).toEqual([1, 5]);
});
