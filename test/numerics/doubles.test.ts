import { expect, test } from 'vitest';

import { evenlySpaced, findBoundary, lastAtMost, nextDown, nextUp } from '../../src/numerics/doubles.js';

const AWKWARD = [0, 5e-324, 2 ** -1022, 0.3, 1, 2, 1e308].flatMap((x) => [x, -x]);

/** The place of a double among all doubles, from its bits. */
function rank(x) {
  const bits = new BigInt64Array(Float64Array.of(Math.abs(x)).buffer)[0];
  return x < 0 ? -bits : bits;
}

test.each(AWKWARD)('nextUp and nextDown of %d are its neighbours', (x) => {
  expect([rank(nextDown(x)), rank(nextUp(x))]).toEqual([rank(x) - 1n, rank(x) + 1n]);
});

test.each(AWKWARD)('findBoundary reaches %d from the ends of the doubles', (x) => {
  const found = findBoundary(-Number.MAX_VALUE, Number.MAX_VALUE, (at) => at <= x);
  expect(found.map(rank)).toEqual([rank(x), rank(x) + 1n]);
});

test.each([
  [-Number.MAX_VALUE, Number.MAX_VALUE],
  [1e15, 1e15 + 0.5],
])('evenlySpaced never falls from %d to %d', (low, high) => {
  const points = [low, ...evenlySpaced(low, high, 1000), high];
  expect(points).toEqual(points.toSorted((a, b) => a - b));
});

test('lastAtMost finds the last of equal values', () => {
  expect([0, 1, 2, 2.5, 9].map((x) => lastAtMost([1, 2, 2, 3], x))).toEqual([-1, 0, 2, 2, 3]);
});
