import { describe, expect, test } from 'vitest';

import * as D from '../../../src/distributions/index.js';
import { hinv } from '../../../src/index.js';
import scipy from '../../fixtures/inversion.json' with { type: 'json' };
import { expectPromise, expectRefusal, LOGISTIC } from './promise.js';

const { abs, cbrt, exp, expm1, max, min, PI, sin } = Math;
const { cdf, pdf } = LOGISTIC;

/** Only what a user would type: no quantiles, mode or breakpoints. */
const bare = (full) => ({ cdf: full.cdf, pdf: full.pdf, dpdf: full.dpdf, support: full.support });
const withPart = (weight, mean, scale) => ({
  cdf: (x) => (1 - weight) * cdf(x) + weight * cdf((x - mean) / scale),
  pdf: (x) => (1 - weight) * pdf(x) + (weight / scale) * pdf((x - mean) / scale),
});

test("the normal's variates are SciPy's", () => {
  const variates = hinv(D.normal()).sample(scipy.variates.length, scipy.seed);
  scipy.variates.forEach((x, i) => expect(variates[i]).toBeCloseTo(x, 10));
});

test.each(scipy.intervals)('order %i at %d needs no more intervals than SciPy', (order, uResolution, intervals) => {
  expect(hinv(D.normal(), { order, uResolution }).intervals).toBeLessThanOrEqual(intervals);
});

describe.each([
  [1, 1e-7],
  [3, 1e-12],
  [5, 1e-14],
])('order %i meets %d', (order, uResolution) => {
  test.each([
    ['logistic', LOGISTIC],
    ['Cauchy', D.cauchy()],
    ['a far normal', D.normal({ mean: 1e6, sd: 1e3 })],
    ['a tiny normal', D.normal({ sd: 1e-100 })],
    ['two poles', D.beta({ a: 0.5, b: 0.5 })],
    ['a kink', D.laplace({ location: 0.3 })],
  ])('%s', (_, distribution) => {
    expectPromise(hinv(bare(distribution), { order, uResolution }), distribution.cdf, uResolution);
  });
});

test.each([
  ['a far mode', withPart(0.5, 1e4, 1)],
  ['a far, broad mode', withPart(0.5, 1e6, 1e3)],
  ['a faint spike', withPart(1e-9, 0.7, 1e-7)],
  ['an atom', { cdf: (x) => (cdf(x) + +(x >= 1)) / 2, pdf: (x) => pdf(x) / 2 }],
  ['an inner pole', { cdf: (x) => (cbrt(x) + 1) / 2, pdf: (x) => abs(x) ** (-2 / 3) / 6, support: [-1, 1] }],
  ['a zero of the density', { cdf: (x) => (x ** 3 + 1) / 2, pdf: (x) => 1.5 * x * x, support: [-1, 1] }],
  ['mass among the subnormals', bare(D.gamma({ shape: 0.01 }))],
])('copes with %s', (_, distribution) => expectPromise(hinv(distribution), distribution.cdf, 1e-12));

test('no variate falls in a gap', () => {
  const gapped = { cdf: (x) => (min(x, 1) + max(x - 2, 0)) / 2, pdf: (x) => +(x < 1 || x > 2) / 2, support: [0, 3] };
  const inverter = hinv(gapped);
  expectPromise(inverter, gapped.cdf, 1e-12);
  for (let step = -20; step <= 20; step++)
    expect(abs(inverter.ppf(0.5 + step * 2 ** -53) - 1.5)).toBeGreaterThan(0.499999);
});

test('a domain far in the upper tail works through sf', () => {
  const exponential = { cdf: (x) => -expm1(-x), sf: (x) => exp(-x), pdf: (x) => exp(-x), support: [0, Infinity] };
  const inverter = hinv(exponential, { domain: [50, 60] });
  expectPromise(inverter, (x) => expm1(50 - x) / expm1(-10), 1e-12);
  expect(inverter.ppf(0)).toBeGreaterThanOrEqual(50);
  expect(inverter.ppf(1)).toBeLessThanOrEqual(60);
});

test('construction points become knots', () => {
  expect([...hinv(LOGISTIC, { constructionPoints: [0.123, -2] }).knots().x]).toEqual(
    expect.arrayContaining([-2, 0.123]),
  );
});

test.each([
  ['order 2', LOGISTIC, { order: 2 }, 'INVALID_ARGUMENT', /1, 3 or 5/],
  ['order 5 without dpdf', { cdf, pdf }, { order: 5 }, 'INVALID_ARGUMENT', /dpdf/],
  ['a misspelt option', LOGISTIC, { u_resolution: 1e-8 }, 'INVALID_ARGUMENT', /Did you mean.*uResolution/],
  ['a domain beside the support', D.exponential(), { domain: [-2, -1] }, 'INVALID_ARGUMENT', /overlaps/],
  ['a discrete distribution', { ...LOGISTIC, pmf: pdf }, {}, 'INVALID_ARGUMENT', /discrete/],
  [
    'a falling CDF',
    { cdf: (x) => x + sin(4 * PI * x) / 4, support: [0, 1] },
    { order: 1, uResolution: 1e-6 },
    'INVALID_DISTRIBUTION',
    /never/,
  ],
  [
    'a NaN in the CDF',
    { cdf: (x) => (x > 0.5 && x < 0.6 ? NaN : cdf(x)), pdf },
    {},
    'INVALID_DISTRIBUTION',
    /cdf\(0\.5\d*\) is NaN/,
  ],
  ['a CDF that stops short of 1', { cdf: (x) => cdf(x) / 2, pdf }, {}, 'INVALID_DISTRIBUTION', /from 0 to 1/],
  [
    'a CDF that passes 1',
    { cdf: (x) => cdf(x) * 2, pdf },
    { order: 1, uResolution: 1e-4 },
    'INVALID_DISTRIBUTION',
    /from 0 to 1/,
  ],
  ['an unnormalised pdf', { cdf, pdf: (x) => 2 * pdf(x) }, {}, 'INVALID_DISTRIBUTION', /times the slope/],
  ['too many intervals', LOGISTIC, { order: 1, uResolution: 1e-13 }, 'NOT_CONVERGED', /maxIntervals/],
  ['a far upper tail without sf or pdf', { cdf }, { order: 1, domain: [20, 30] }, 'NOT_CONVERGED', /give sf/],
])('refuses %s', (_, distribution, options, code, message) =>
  expectRefusal(() => hinv(distribution, options), code, message),
);

test.each([1, 3, 1e-5, 700])('a CDF that rounds x beside its pole at %d', (end) => {
  const arcsine = {
    support: [0, end],
    cdf: (x) => (2 / PI) * Math.asin(Math.sqrt(x / end)),
    pdf: (x) => 1 / (PI * Math.sqrt(x * (end - x))),
  };
  const inverter = hinv(arcsine);
  expect(inverter.intervals).toBeLessThan(2000);
  expectPromise(inverter, (x) => arcsine.cdf(min(max(x, 0), end)), 1e-12);
});

test('a far upper tail needs no CDF that ends at exactly 1', () => {
  const distribution = {
    support: [0, 1],
    cdf: (x) => (1 - (1 - x) ** 9) * (1 - 2 ** -53),
    sf: (x) => (1 - x) ** 9,
    pdf: (x) => 9 * (1 - x) ** 8,
  };
  expectPromise(hinv(distribution, { domain: [0.875, 1] }), (x) => 1 - (8 * (1 - x)) ** 9, 1e-12);
});

test('integrates the density where the CDF has no digits left', () => {
  expectPromise(hinv(LOGISTIC, { domain: [50, 60] }), (x) => expm1(50 - x) / expm1(-10), 1e-12);
  const rise = (x) => Math.tanh(x / 2);
  expectPromise(hinv(LOGISTIC, { domain: [0, 1e-5] }), (x) => rise(x) / rise(1e-5), 1e-12);
});

test('a domain that is out of reach gets advice that applies', () => {
  const refusal = /^Give the distribution a pdf.*of 3.6e-12, not 1e-12/;
  expectRefusal(() => hinv({ cdf }, { order: 1, domain: [0, 5e-4] }), 'NOT_CONVERGED', refusal);
  const { logpdf, ...underflowing } = D.normal();
  expectRefusal(() => hinv(underflowing, { domain: [50, 60] }), 'NOT_CONVERGED', /^Give the distribution logpdf/);
  expect(hinv({ ...underflowing, logpdf }, { domain: [50, 60] }).ppf(0)).toBeCloseTo(50, 9);
});

test('refuses a dpdf that gives no number, but not one that overflows beside a pole', () => {
  for (const dpdf of [() => NaN, () => undefined]) {
    expectRefusal(() => hinv({ cdf, pdf, dpdf }, { order: 5 }), 'INVALID_DISTRIBUTION', /dpdf\(.*\) is/);
  }
  const law = D.gamma({ shape: 0.01 });
  const dpdf = (x) => law.pdf(x) * ((-0.99 * x) / (x * x) - 1);
  expectPromise(hinv({ ...law, dpdf }, { order: 5 }), law.cdf, 1e-12);
});
