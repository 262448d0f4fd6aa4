import fc from 'fast-check';
import { expect, test } from 'vitest';

import { mt19937, random, restoreSource } from '../src/index.js';
import { expectFit, REGIONS } from '../test/random/fit.js';

test.each(REGIONS)('%s fits its own CDF: %s', (method, _, generate) => expectFit(method, generate, 10_000));

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const positive = fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true });
const upTo = (max) =>
  fc.oneof(
    fc.double({ min: 0, max, noNaN: true }),
    fc.nat(1000).map((k) => (k / 1000) * Math.min(max, 100)),
  );
const shape = fc.oneof(
  positive,
  upTo(3).map((x) => x + 1e-4),
);
const ordered = (end) => fc.tuple(end, end).map((ends) => ends.sort((a, b) => a - b));
const isCount = (k, most) => Number.isSafeInteger(k) && k >= 0 && k <= most;

/** Every parameter that a method takes, and what must hold of the draw. */
const METHODS = [
  ['uniform', ordered(finite), (x, min, max) => x >= min && (x < max || x === min)],
  ['integer', ordered(fc.maxSafeInteger()), (k, min, max) => Number.isInteger(k) && k >= min && k <= max],
  ['normal', fc.tuple(finite, positive), (x) => !Number.isNaN(x)],
  ['lognormal', fc.tuple(finite, positive), (x) => x >= 0],
  [
    'truncatedNormal',
    fc.tuple(finite, positive, ordered(finite)).map((all) => all.flat()),
    (x, _, __, low, high) => x >= low && x <= high,
  ],
  ['exponential', fc.tuple(positive), (x) => x >= 0],
  ['gamma', fc.tuple(shape, positive), (x) => x >= 0],
  ['beta', fc.tuple(shape, shape), (x) => x >= 0 && x <= 1],
  ['bernoulli', fc.tuple(upTo(1)), (k) => isCount(k, 1)],
  ['poisson', fc.tuple(upTo(9e15)), (k) => isCount(k, Infinity)],
  ['binomial', fc.tuple(fc.oneof(fc.nat(200), fc.maxSafeNat()), upTo(1)), (k, n) => isCount(k, n)],
];

test.each(METHODS)('%s stays in its support, and an array equals a loop', (method, parameters, holds) => {
  fc.assert(
    fc.property(fc.nat(), fc.array(parameters, { minLength: 1, maxLength: 40, size: 'max' }), (seed, rows) => {
      const [whole, loop] = [random(seed), random(seed)];
      const singles = rows.map((row) => loop[method](...row));
      expect(rows.filter((row, i) => !holds(singles[i], ...row))).toEqual([]);
      const columns = rows[0].map((_, j) => rows.map((row) => row[j]));
      expect(whole[method](...columns)).toEqual(Float64Array.from(singles));
      expect(whole.uniform()).toBe(loop.uniform());
    }),
  );
});

test.each(METHODS)('%s keeps no state but its source', (method, parameters) => {
  fc.assert(
    fc.property(parameters, parameters, (before, after) => {
      const r = random(mt19937(7));
      r[method](...before);
      const copy = random(restoreSource(r.source.state()));
      expect(copy[method](...after)).toBe(r[method](...after));
    }),
  );
});

test('a subset has distinct items of positive weight, and starts with every smaller subset', () => {
  const weights = fc.array(fc.oneof(fc.constant(0), positive), { maxLength: 200, size: 'max' });
  fc.assert(
    fc.property(fc.nat(), weights, fc.nat(), fc.boolean(), (seed, weights, size, isWeighted) => {
      const items = weights.map((_, i) => i);
      const possible = items.filter((i) => !isWeighted || weights[i] > 0);
      const subset = (k) => random(seed).subset(items, k, isWeighted ? weights : undefined);
      const all = subset(possible.length);
      expect(all.toSorted((a, b) => a - b)).toEqual(possible);
      for (const k of [size % 8, size % 200]) if (k <= all.length) expect(subset(k)).toEqual(all.slice(0, k));
    }),
  );
});

test('a shuffle keeps every item, and categorical gives only an index that has weight', () => {
  fc.assert(
    fc.property(
      fc.nat(),
      fc.array(fc.oneof(fc.constant(0), positive), { maxLength: 200, size: 'max' }),
      (seed, list) => {
        const r = random(seed);
        expect(r.shuffle([...list]).sort()).toEqual(list.toSorted());
        if (list.some((weight) => weight > 0)) expect(list[r.categorical(list)]).toBeGreaterThan(0);
      },
    ),
  );
});
