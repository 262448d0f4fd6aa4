// Tests of fit for direct draws. Each draw goes through the CDF of its own parameters, which must make it uniform.
import { expect } from 'vitest';

import { mt19937, random } from '../../src/index.js';
import { bdtr, chdtrc, igam, igamc, incbet, ndtr } from '../../src/special/index.js';
import { erfcx } from '../../src/special/normal.js';

const { exp, expm1, floor, log, max, min, SQRT1_2 } = Math;

/** Doubles cannot tell draws apart below the first, or within the second of 1, so each such stretch is one step. */
const TINY = 1e-290;
const NEAR_ONE = 2 ** -40;

const step =
  (cdf) =>
  (k, ...parameters) => [cdf(k - 1, ...parameters), cdf(k, ...parameters)];

function truncatedCdf(x, mean, sd, low, high) {
  if (high <= mean) return 1 - truncatedCdf(-x, -mean, sd, -high, -low);
  const a = low / sd - mean / sd;
  if (a < 0) return (ndtr(x / sd - mean / sd) - ndtr(a)) / (ndtr(high / sd - mean / sd) - ndtr(a));
  const share = (z) => 1 - (exp(-z * (a + z / 2)) * erfcx((a + z) * SQRT1_2)) / erfcx(a * SQRT1_2);
  return share((x - low) / sd) / share((high - low) / sd);
}

/** The CDF at a draw, or the two ends of the step that it makes there. */
const CDFS = {
  uniform: (x, low, high) => (x / 2 - low / 2) / (high / 2 - low / 2),
  integer: step((k, low, high) => (k - low + 1) / (high - low + 1)),
  normal: (x, mean, sd) => ndtr((x - mean) / sd),
  lognormal: (x, mu, sigma) => ndtr((log(x) - mu) / sigma),
  truncatedNormal: truncatedCdf,
  exponential: (x, rate) => -expm1(-x * rate),
  gamma(x, shape, scale) {
    // Near 0 the CDF is a power of x, which reaches where x / scale would underflow.
    const cdf = (y) =>
      y / scale > TINY ? igam(shape, y / scale) : igam(shape, TINY) * exp(shape * (log(y) - log(scale) - log(TINY)));
    return x < TINY ? [0, cdf(TINY)] : cdf(x);
  },
  beta(x, a, b) {
    if (x < TINY) return [0, incbet(a, b, TINY)];
    return x > 1 - NEAR_ONE ? [incbet(a, b, 1 - NEAR_ONE), 1] : incbet(a, b, x);
  },
  bernoulli: (k, p) => (k === 0 ? [0, 1 - p] : [1 - p, 1]),
  poisson: step((k, mean) => (k < 0 ? 0 : igamc(k + 1, mean))),
  binomial: step((k, n, p) => (k < 0 ? 0 : bdtr(k, n, p))),
};

/** A fit fails below this p-value. The seeds are fixed, and some thousands of fits are made in all. */
const LEVEL = 1e-6;

/** Pearson's test. `shares` add up to 1. */
export function expectCounts(counts, shares, label = '') {
  const total = counts.reduce((sum, count) => sum + count);
  const statistic = counts.reduce((sum, count, i) => sum + (count - total * shares[i]) ** 2 / (total * shares[i]), 0);
  expect(chdtrc(counts.length - 1, statistic), label).toBeGreaterThan(LEVEL);
}

/** Tests coarse bins, which see a smooth error, fine bins, which see a local one, and the two tails. */
export function expectUniform(us: Float64Array, label = '') {
  expect(
    us.every((u) => u >= -1e-9 && u <= 1 + 1e-9),
    label,
  ).toBe(true);
  for (const bins of [4, 32, min(1024, floor(us.length / 40))]) {
    const counts = Array(bins).fill(0);
    for (const u of us) counts[max(0, min(bins - 1, floor(u * bins)))]++;
    expectCounts(counts, Array(bins).fill(1 / bins), label);
  }
  const tail = 100 / us.length;
  const [below, above] = [us.filter((u) => u < tail).length, us.filter((u) => u > 1 - tail).length];
  expectCounts([below, above, us.length - below - above], [tail, tail, 1 - 2 * tail], label);
}

/** `generate` makes the parameters of each draw, from a function that gives uniforms. */
export function expectFit(method, generate, count, source = mt19937(1)) {
  const draw = random(source)[method];
  const { next } = mt19937(2);
  const us = new Float64Array(count).map(() => {
    const parameters = generate(next);
    const u = CDFS[method](draw(...parameters), ...parameters);
    return typeof u === 'number' ? u : u[0] + next() * (u[1] - u[0]);
  });
  expectUniform(us, method);
}

const logScale = (u, low, high) => exp(log(low) + u() * (log(high) - log(low)));
const withMean = (u, mean) => {
  const n = Math.ceil(mean * logScale(u, 2, 1e6));
  return [n, u() < 0.5 ? mean / n : 1 - mean / n];
};
const beyond = (u, distance, width) =>
  u() < 0.5 ? [0, 1, distance, distance + width] : [0, 1, -distance - width, -distance];

/** Each algorithm over its range, and close to both sides of each switch. */
export const REGIONS = [
  ['uniform', 'any range', (u) => [-logScale(u, 1e-3, 1e3), logScale(u, 1e-3, 1e3)]],
  ['uniform', 'a width that overflows', () => [-1.7e308, 1e308]],
  ['integer', 'short ranges', (u) => [-2, floor(u() * 9)]],
  ['integer', 'up to 2^32 numbers', (u) => [1, 2 ** 32 - floor(logScale(u, 0.5, 2 ** 31))]],
  ['integer', 'just over 2^32 numbers', (u) => [0, 2 ** 32 + floor(logScale(u, 0.5, 2 ** 33))]],
  ['integer', 'over 2^53 numbers', (u) => [1 - 2 ** 53, floor(u() * 2 ** 53)]],
  ['normal', 'any', (u) => [u() * 9, logScale(u, 1e-3, 1e3)]],
  ['lognormal', 'any', (u) => [u() * 9, logScale(u, 0.01, 30)]],
  ['exponential', 'any', (u) => [logScale(u, 1e-200, 1e200)]],
  ['bernoulli', 'any', (u) => [u() ** 2]],
  ['truncatedNormal', 'about the mean, flat', (u) => [3, 2, 3 - 2.82 * u(), 5.82]],
  ['truncatedNormal', 'about the mean, not flat', (u) => [3, 2, 3 - 2.82 * u(), 5.83]],
  ['truncatedNormal', 'beside the mean, flat', (u) => beyond(u, 1.5, 0.56)],
  ['truncatedNormal', 'beside the mean, not flat', (u) => beyond(u, 1.5, 0.57)],
  ['truncatedNormal', 'an end on or by the mean', (u) => [0, 1, (floor(3 * u()) - 1) * 1e-9, Infinity]],
  ['truncatedNormal', '1,000 sd out', (u) => beyond(u, 1000, logScale(u, 1e-5, 1))],
  ['truncatedNormal', 'a mean about 1e8 sd out', (u) => [-logScale(u, 1e7, 1e9), 1, 0, Infinity]],
  ['truncatedNormal', 'a mean up to 1e200 sd out', (u) => [logScale(u, 1, 1e200), 1, -1, 0]],
  ['truncatedNormal', 'an sd near overflow', (u) => [-1e308, logScale(u, 1e307, 1.7e308), 1e308, 1.7e308]],
  ['gamma', 'tiny shapes', (u) => [logScale(u, 1e-4, 0.05), 1]],
  ['gamma', 'tiny shapes on a huge scale', (u) => [logScale(u, 5e-4, 2e-3), 1e300]],
  ['gamma', 'shapes below 1', (u) => [1 - 0.9 * u() ** 2, 3]],
  ['gamma', 'shapes from 1', (u) => [1 + u() ** 4, 3]],
  ['gamma', 'shapes about 1e4', (u) => [9990 + 20 * u(), 0.1]],
  ['gamma', 'shapes to 1e16', (u) => [logScale(u, 1, 1e16), 1]],
  ['beta', 'tiny shapes', (u) => [logScale(u, 1e-4, 0.05), logScale(u, 1e-4, 0.05)]],
  ['beta', 'a below 1', (u) => [1 - 0.9 * u() ** 2, 1 + u() ** 4]],
  ['beta', 'b below 1', (u) => [1 + u() ** 4, 1 - 0.9 * u() ** 2]],
  ['beta', 'both from 1', (u) => [1 + u() ** 4, 1 + 9 * u()]],
  ['beta', 'any shapes', (u) => [logScale(u, 1e-4, 1e12), logScale(u, 1e-4, 1e16)]],
  ['poisson', 'small means', (u) => [logScale(u, 1e-3, 64)]],
  ['poisson', 'means below 64', (u) => [64 - u()]],
  ['poisson', 'means from 64', (u) => [64 + u()]],
  ['poisson', 'means to 9e15', (u) => [logScale(u, 64, 8.9e15)]],
  ['binomial', 'few trials', (u) => [floor(60 * u()), u()]],
  ['binomial', 'means below 30', (u) => withMean(u, 30 - u())],
  ['binomial', 'means from 30', (u) => withMean(u, 30 + u())],
  ['binomial', 'up to 2^53 trials', (u) => [floor(logScale(u, 100, 9e15)), u()]],
];
