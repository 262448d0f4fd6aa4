import fc from 'fast-check';
import { expect } from 'vitest';

/** Evenly spread, where fc.double would crowd around 0. */
export const between = (low, high) => fc.noBias(fc.nat(2 ** 30)).map((i) => low + ((high - low) * i) / 2 ** 30);
export const magnitude = (lowPower, highPower) => between(lowPower, highPower).map((power) => 10 ** power);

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
