import { expect, it } from 'vitest';

import { latinHypercube } from '../../src/index.js';
import { failure, take } from './helpers.js';

/** The coordinates have independent keys, so each is one more replicate. */
function columns(count, dimension) {
  const u = latinHypercube({ count, dimension, seed: 1 }).fill(new Float64Array(count * dimension));
  return Array.from({ length: dimension }, (_, axis) =>
    Array.from({ length: count }, (_, i) => u[i * dimension + axis]),
  );
}

const strataOf = (column) => column.map((u) => Math.floor(u * column.length));

/** How many standard deviations chi-squared lies from its mean, if the labels are equally likely among `cells`. */
function unevenness(labels, cells) {
  const counts = new Map();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  const squares = [...counts.values()].reduce((sum, count) => sum + count * count, 0);
  return Math.abs((squares * cells) / labels.length - labels.length - (cells - 1)) / Math.sqrt(2 * (cells - 1));
}

it.each([1, 2, 3, 7, 16, 255, 256, 257, 511, 513, 1000, 4097, 65_537])(
  'has one of %i points in each stratum',
  (count) => {
    for (const column of columns(count, 3)) {
      expect(new Set(strataOf(column)).size).toBe(count);
      expect(column.every((u) => u > 0 && u < 1)).toBe(true);
    }
  },
);

it.each([
  [2, 2],
  [3, 6],
  [5, 120],
])('makes every order of %i points equally likely', (count, orders) => {
  expect(
    unevenness(
      columns(count, 6000).map((column) => strataOf(column).join()),
      orders,
    ),
  ).toBeLessThan(4);
});

it.each([17, 257, 600])('leaves no trace of the distance between two of %i points', (count) => {
  const all = columns(count, 3000).map(strataOf);
  for (const other of [1, 16]) {
    expect(
      unevenness(
        all.map((strata) => (strata[other] - strata[0] + count) % count),
        count - 1,
      ),
    ).toBeLessThan(4);
  }
});

it.each([10, 100, 1025])('correlates the coordinates of %i points as random permutations do', (count) => {
  const all = columns(count, 800).map((column) => strataOf(column).map((k) => k - (count - 1) / 2));
  const spread = (count * (count * count - 1)) / 12;
  const squares = all.slice(1).map((x, k) => (x.reduce((sum, value, i) => sum + value * all[k][i], 0) / spread) ** 2);
  // Spearman's rho has the variance 1 / (count − 1). The bound is four standard errors.
  expect(Math.abs((squares.reduce((a, b) => a + b) / squares.length) * (count - 1) - 1)).toBeLessThan(0.2);
});

it('places points evenly and independently within their strata', () => {
  const places = columns(2, 6000).map((column) => column.map((u) => Math.floor(u * 16) % 8).join());
  expect(unevenness(places, 64)).toBeLessThan(4);
});

it('ends after its count, and draws nothing in a call that would pass it', () => {
  const source = latinHypercube({ count: 4, seed: 1 });
  expect(() => take(source, 5)).toThrow(failure('INVALID_SOURCE', /4 of its 4 points left/));
  expect(strataOf(take(source, 4)).sort()).toEqual([0, 1, 2, 3]);
  expect(source.next).toThrow(failure('INVALID_SOURCE', /0 of its 4 points left/));
});
