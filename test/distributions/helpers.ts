import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

import { inverse } from '../../src/index.js';
import { ulp } from '../../src/numerics/doubles.js';

/** What `create` returns, or nothing if it refuses its arguments. */
export function unlessRefused(create) {
  try {
    return create();
  } catch (error) {
    if (error.code !== 'INVALID_ARGUMENT') throw error;
    return undefined;
  }
}

/** Expects `got` within `relative` of `want`, plus `absolute`. An infinite or NaN `want` must be met exactly. */
export function expectClose(got, want, relative, absolute = 0, label = '') {
  if (got === want || !Number.isFinite(want)) return expect(got, label).toEqual(want === 0 ? got : want);
  const message = `${label} is ${got}, and should be ${want}`;
  expect(Math.abs(got - want), message).toBeLessThanOrEqual(relative * Math.abs(want) + absolute);
}

/** Expects an INVALID_ARGUMENT error whose message holds each of `words`. */
export function expectRefusal(action, ...words) {
  for (const word of words) {
    expect(action).toThrow(
      expect.objectContaining({ code: 'INVALID_ARGUMENT', message: expect.stringContaining(word) }),
    );
  }
}

/** A fixture, in which text stands for the numbers that JSON lacks. */
export function readFixture(name) {
  const text = readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8');
  return JSON.parse(text, (_, value) =>
    /^(-?Infinity|NaN)$/.test(value) && !Array.isArray(value) ? Number(value) : value,
  );
}

/** Evenly spread over (0, 1). */
export const scattered = (count) => Array.from({ length: count }, (_, i) => ((i + 1) * 0.6180339887498949) % 1);

/** The data and weights that a row of scripts/fixtures/data.py names. */
export function dataOf(row) {
  const data = {
    ties: () => scattered(61).map((u) => Math.floor(40 * u * u) / 10),
    heavy: () => scattered(3000).map((u) => 1 / u),
    flat: () => scattered(3000),
    'mostly 2': () => scattered(50).map((u) => (u < 0.9 ? 2 : 2 + u)),
  }[row.data]();
  return { data, weights: row.weighted ? data.map((_, i) => i % 5) : undefined };
}

/** Expects `inverse` to keep its promise, but for two ulps of x. */
export function expectInvertible(distribution, count = 200) {
  const inverter = inverse(distribution);
  const errors = [1e-12, 1e-6, 0.5, 0.9999, 1 - 1e-11, ...scattered(count)].map((u) => {
    const x = inverter.ppf(u);
    return Math.max(distribution.cdf(x - 2 * ulp(x)) - u, u - distribution.cdf(x + 2 * ulp(x)));
  });
  expect(Math.max(...errors), 'the u-error').toBeLessThanOrEqual(1e-10);
}
