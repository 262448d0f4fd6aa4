import { expect, test } from 'vitest';

import * as D from '../../../src/distributions/index.js';
import { exact, mt19937 } from '../../../src/index.js';
import { expectPromise, expectRefusal, LOGISTIC } from './promise.js';

const { cdf } = LOGISTIC;

test("uses the distribution's own ppf", () => {
  const ppf = (u) => -Math.log1p(-u);
  const inverter = exact({ ppf });
  expect(inverter.method).toBe('exact');
  expect(inverter.ppf(0.3)).toBe(ppf(0.3));
  expectPromise(inverter, D.exponential().cdf, 1e-15);
});

test.each([
  ['logistic', { cdf }],
  ['a far normal', { cdf: D.normal({ mean: 1e15 }).cdf }],
  ['a tail that outlasts the doubles', { cdf: D.studentT({ df: 0.05 }).cdf }],
  ['a formula that overflows far out', { cdf: (x) => (x * x) / (1 + x) / (1 + x), support: [0, Infinity] }],
])('solves the CDF of %s', (_, distribution) => expectPromise(exact(distribution), distribution.cdf, 1e-14));

test('keeps the digits of both tails', () => {
  const inverter = exact({ cdf, sf: (x) => cdf(-x) });
  expect(inverter.ppf(1e-300)).toBeCloseTo(Math.log(1e-300), 12);
  expect(inverter.ppf(1 - 2 ** -52)).toBeCloseTo(52 * Math.LN2, 12);
});

test('gives the smallest x with F(x) ≥ u', () => {
  const inverter = exact({ cdf: (x) => (Math.min(x, 1) + Math.max(x - 2, 0)) / 2, support: [0, 3] });
  expect(inverter.ppf(0.5)).toBe(1);
  const die = exact({ pmf: () => 1 / 4, cdf: (k) => k / 4, support: [1, 4] });
  expect([...die.ppf([0, 0.25, 0.2500001, 1])]).toEqual([1, 1, 2, 4]);
});

test.each([
  ['a ppf and an isf', D.normal(), [30, 31]],
  ['a CDF alone', { cdf: D.normal().cdf }, [-1, 2]],
  ['a ppf alone', { ppf: D.normal().ppf }, [-1, 2]],
])('truncates %s', (_, distribution, domain) => {
  expectPromise(exact(distribution, { domain }), D.truncate(D.normal(), domain).cdf, 1e-12);
});

test('warns where the doubles are too far apart', () => {
  expect(exact(D.normal()).warnings).toEqual([]);
  expect(exact(D.beta({ a: 0.5, b: 0.5 })).warnings).toEqual([expect.stringContaining('two ulps')]);
});

test.each([
  ['a density alone', { pdf: LOGISTIC.pdf }, 'INVALID_ARGUMENT', /ppf or cdf/],
  ['a falling ppf', { ppf: (u) => -u }, 'INVALID_DISTRIBUTION', /never decrease/],
  ['a NaN ppf', { ppf: () => NaN }, 'INVALID_DISTRIBUTION', /is NaN/],
  ['a dip in the CDF', { cdf: (x) => cdf(x) - 0.05 * Math.exp(-100 * x * x) }, 'INVALID_DISTRIBUTION', /falls/],
])('refuses %s', (_, distribution, code, message) => expectRefusal(() => exact(distribution), code, message));

test.each([
  ['continuous', { cdf: (x) => x / 2, support: [0, 1] }],
  ['discrete', { pmf: () => 0.1, cdf: (k) => (k + 1) / 20, support: [0, 9] }],
])('refuses a %s CDF that stops short of 1', (_, distribution) => {
  expectRefusal(() => exact(distribution), 'INVALID_DISTRIBUTION', /is 0.5, and must be 1/);
});

test('a point mass at the low end of the support stays there', () => {
  const inverter = exact({ cdf: (x) => 1 - 0.75 * Math.exp(-x), support: [0, Infinity] });
  expect([...inverter.ppf([0, 0.1, 0.25])]).toEqual([0, 0, 0]);
  expect(inverter.ppf(0.625)).toBeCloseTo(Math.LN2, 14);
});

test.each([
  ['gamma', D.gamma({ shape: 0.3 })],
  ['beta', D.beta({ a: 2, b: 3 })],
  ['studentT', D.studentT({ df: 3 })],
  ['fisherF', D.fisherF({ df1: 1, df2: 3 })],
])('keeps the order of neighbouring u in a far domain of %s', (_, law) => {
  for (const domain of [
    [law.ppf(1e-9), law.ppf(1e-7)],
    [law.isf(1e-7), law.isf(1e-9)],
  ]) {
    const inverter = exact(law, { domain });
    const u = mt19937(1).fill(new Float64Array(3000));
    expect(u.find((at) => inverter.ppf(at + 2 ** -53) < inverter.ppf(at))).toBeUndefined();
  }
});
