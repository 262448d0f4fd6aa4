import { expect, test } from 'vitest';

import * as D from '../../../src/distributions/index.js';
import { inverse } from '../../../src/index.js';
import { expectPromise, expectRefusal, LOGISTIC } from './promise.js';

const { cdf, pdf } = LOGISTIC;

test.each([
  ['a pdf', { pdf }, 'pinv'],
  ['a logpdf', { logpdf: (x) => Math.log(pdf(x)) }, 'pinv'],
  ['a cdf', { cdf }, 'pinv'],
  ['a cdf too rough for a table, and a pdf', { cdf: (x) => Math.fround(cdf(x)), pdf }, 'pinv'],
  ['a ppf', { ppf: (u) => Math.log(u / (1 - u)) }, 'exact'],
])('inverts %s', (_, distribution, method) => {
  const inverter = inverse(distribution);
  expect(inverter.method).toBe(method);
  expectPromise(inverter, cdf, 1e-10);
});

test.each([1e-4, 1e-15])('meets a uResolution of %d', (uResolution) => {
  expectPromise(inverse(LOGISTIC, { uResolution }), cdf, uResolution);
});

test('turns to the density where the CDF has no digits left', () => {
  expectPromise(inverse(D.normal(), { domain: [40, 41] }), D.truncate(D.normal(), [40, 41]).cdf, 1e-10);
});

test('finds every part of a mixture', () => {
  const parts = [D.normal(), D.normal({ mean: 123456789 }), D.uniform({ min: -5, max: -4.9999 })];
  const mixture = D.mixture(parts.map((distribution) => ({ weight: 1, distribution })));
  expectPromise(inverse(mixture), mixture.cdf, 1e-10);
});

test('refuses what it cannot invert', () => {
  expectRefusal(() => inverse({}), 'INVALID_ARGUMENT', /pdf or logpdf or cdf/);
  expectRefusal(() => inverse(D.normal), 'INVALID_ARGUMENT', /is a function/);
  expectRefusal(() => inverse({ cdf: (x) => 2 * cdf(x) }), 'INVALID_DISTRIBUTION', /from 0 to 1/);
});

test('serves as the callback of map', () => {
  expect([D.normal(), D.poisson({ mean: 2 })].map(inverse).map(({ method }) => method)).toEqual(['pinv', 'dgt']);
});
