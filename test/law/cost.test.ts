// Costs are counted in calls, which no machine changes.
import { afterEach, expect, test, vi } from 'vitest';

import { checkFitsInText } from '../../src/core/saved.js';
import * as D from '../../src/distributions/index.js';
import { dau, dgt, exact, hinv, inverse, pinv, srou, tdr } from '../../src/index.js';
import { lgamma } from '../../src/special/index.js';
import { expectPromise, expectRefusal } from '../methods/inversion/promise.js';
import { bell, box, counting, listening, POSITIVE } from './helpers.js';

const { exp, log, sqrt } = Math;

afterEach(() => vi.restoreAllMocks());

test.each([
  [(x) => (x < 0 ? 0 : exp(-x)), D.exponential()],
  [(x) => box(x, Math.E, Math.PI), D.uniform({ min: Math.E, max: Math.PI })],
  [(x) => box(x, -1, 3) * bell(x), D.truncate(D.normal(), [-1, 3])],
])('a step to 0 takes under 60,000 calls (%#)', (formula, truth) => {
  const { made, calls } = counting(formula, (pdf) => pinv({ pdf }));
  expect(calls).toBeLessThan(60_000);
  expectPromise(made, truth.cdf, 1e-10);
});

test.each([
  ['logpdf', (x) => (-2e4 * (x - 178.3) ** 2) / 98, undefined, D.normal({ mean: 178.3, sd: 7 / sqrt(2e4) })],
  ['pdf', (x) => bell(x - 178.3), undefined, D.normal({ mean: 178.3 })],
  ['logpdf', (x) => 4999 * log(x) - x, POSITIVE, D.gamma({ shape: 5000 })],
  ['pdf', (x) => exp(-x) / sqrt(x), POSITIVE, D.gamma({ shape: 0.5 })],
  ['pdf', (x) => 1 / (1 + x * x), undefined, D.cauchy()],
  ['logpmf', (k) => k * log(900) - lgamma(k + 1), undefined, D.poisson({ mean: 900 })],
])('a unimodal %s takes under 5,000 calls (%#)', (name, formula, support, truth) => {
  const { made, calls } = counting(formula, (f) => inverse({ [name]: f, support, unimodal: true }));
  expect(calls).toBeLessThan(5000);
  expectPromise(made, truth.cdf, 1e-10);
});

test('rounding stairs below the resolution get no pieces of their own', () => {
  const formula = (x) => (x <= 0 ? 0 : (1 - exp(-x)) ** 0.5);
  const { made, calls } = counting(formula, (cdf) => inverse({ cdf }));
  expect([made.method, calls < 1e6]).toEqual(['pinv', true]);
  expectPromise(made, formula, 1e-10);
});

test('a mixture calls only the parts that are near', () => {
  const build = (count) =>
    counting(D.normal().cdf, (cdf) => {
      const part = (mean) => ({ ...D.normal({ mean }), cdf: (x) => cdf(x - mean) });
      return inverse(D.mixture(Array.from({ length: count }, (_, i) => ({ weight: 1, distribution: part(20 * i) }))));
    });
  const [few, many] = [build(40), build(400)];
  expect(many.calls).toBeLessThan(12 * few.calls);
  const nearest = (x) => Math.min(Math.max(Math.round(x / 20), 0), 399);
  expectPromise(many.made, (x) => (nearest(x) + D.normal().cdf(x - 20 * nearest(x))) / 400, 1e-10);
});

test('pinv too calls only the parts that are near, and still finds mass that no breakpoint marks', () => {
  const many = (count, logpdf = D.normal().logpdf) => {
    const part = (mean) => ({ ...D.normal({ mean }), logpdf: (x) => logpdf(x - mean) });
    return D.mixture(Array.from({ length: count }, (_, i) => ({ weight: 1, distribution: part(20 * i) })));
  };
  const { made, calls } = counting(D.normal().logpdf, (logpdf) => pinv(many(200, logpdf)));
  // A thorough survey that visited every part would make some 50 million.
  expect(calls).toBeLessThan(5e6);
  expect(made.ppf(150.5 / 200)).toBeCloseTo(3000, 6);

  const { pdf, cdf } = D.mixture([0, 5432].map((mean) => ({ weight: 1, distribution: D.normal({ mean }) })));
  expectPromise(pinv({ pdf, cdf, breakpoints: Array.from({ length: 40 }, (_, i) => i / 40) }), cdf, 1e-10);
});

test("the default maxIntervals grows with a distribution's breakpoints", () => {
  const { maxIntervals } = hinv({ ...D.normal(), breakpoints: [1, 2] }).toJSON();
  expect(maxIntervals).toBe(102_000);
});

test('a mixture of many parts keeps the digits of its tails and gaps', () => {
  const many = D.mixture(
    Array.from({ length: 100 }, (_, i) => ({ weight: 1, distribution: D.normal({ mean: 60 * i }) })),
  );
  const { cdf, pdf, logpdf } = D.normal();
  expect(many.cdf(-30) / cdf(-30)).toBeCloseTo(0.01, 15);
  expect(many.sf(5970) / cdf(-30)).toBeCloseTo(0.01, 15);
  expect(many.pdf(630) / pdf(30)).toBeCloseTo(0.02, 15);
  expect(many.logpdf(630) - logpdf(30)).toBeCloseTo(log(0.02), 11);
});

test.each([
  ['a pmf', () => dgt({ pmf: (k) => bell((k - 10) / 3) + bell((k - 54_321) / 3) })],
  ['a needle', () => pinv({ pdf: (x) => bell((x - 1234.567) / 0.02) })],
])('the table of %s is the same whatever the clock says', (_, build) => {
  const usual = JSON.stringify(build());
  for (const lap of [() => 5000, (reading) => (reading % 7 === 0 ? 1100 : 0)]) {
    let [now, readings] = [0, 0];
    vi.spyOn(performance, 'now').mockImplementation(() => (now += lap(++readings)));
    expect(JSON.stringify(build())).toBe(usual);
  }
});

test('a pmf whose cost grows with k comes back, and warns unless it adds up to 1', () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  for (const factor of [1, 2]) {
    const pmf = (k) => ((now += 1e-5 * k), k > 1e6 ? expect.unreachable() : factor * 0.5 ** (k + 1));
    const { made, heard } = listening(dgt, { pmf });
    expect([made.ppf(0.8), heard.length]).toEqual([2, factor - 1]);
  }
});

test("all of a pmf's breakpoints are used, up to a stated limit", () => {
  const breakpoints = Array.from({ length: 1500 }, (_, i) => 1e9 + 7 + 123_457 * i);
  const table = dgt({ pmf: (k) => k >= 1e9 && k < 1e9 + 123_457 * 1500 && (k - 1e9) % 123_457 === 7, breakpoints });
  expect(breakpoints.filter((k, i) => table.ppf((i + 0.5) / 1500) !== k)).toEqual([]);
  const tooMany = Array.from({ length: 10_001 }, (_, i) => i);
  expectRefusal(() => dgt({ pmf: (k) => 0.5 ** k, breakpoints: tooMany }), 'INVALID_ARGUMENT', /at most 10000/);
});

test('an urn that would be too large is refused, and so is a table too large for a string', () => {
  expectRefusal(() => dau(new Float64Array(2 ** 16).fill(1), { urnFactor: 513 }), 'INVALID_ARGUMENT', /at most 512/);
  const thirds = (length) => new Proxy({}, { get: (_, key) => (key === 'length' ? length : 1 / 3) });
  expect(() => checkFitsInText('table', thirds(2.5e7))).not.toThrow();
  expectRefusal(() => checkFitsInText('table', thirds(3e7)), 'INVALID_ARGUMENT', /characters of JSON/);
});

test.each([exact, tdr, srou])('a sampler with no table says that it cannot be saved (%#)', (method) => {
  expectRefusal(() => JSON.stringify(method(D.normal())), 'INVALID_ARGUMENT', /can't be saved/);
});

test('the rounding noise of a long sum is averaged, not chased', () => {
  const data = Array.from({ length: 3000 }, (_, i) => 170 + 7 * Math.sin(i));
  const mean = data.reduce((sum, y) => sum + y) / data.length;
  const formula = (x) => data.reduce((sum, y) => sum - (x - y) ** 2 / 98 - 2.865, 0);
  const { made, calls } = counting(formula, (logpdf) => pinv({ logpdf, unimodal: true }));
  expect(calls).toBeLessThan(5000);
  expectPromise(made, D.normal({ mean, sd: 7 / sqrt(data.length) }).cdf, 1e-10);
});
