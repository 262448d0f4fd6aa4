import { expect, test } from 'vitest';

import { mt19937, random } from '../../src/index.js';
import { expectCounts } from './fit.js';

const range = (n) => Array.from({ length: n }, (_, i) => i);

/** `law` maps each outcome, as text, to its probability. */
function expectLaw(draw, law, count = 20_000) {
  const r = random(3);
  const seen = Object.fromEntries(Object.keys(law).map((outcome) => [outcome, 0]));
  for (let i = 0; i < count; i++) seen[String(draw(r))]++;
  expect(Object.keys(seen)).toEqual(Object.keys(law));
  expectCounts(Object.values(seen), Object.values(law));
}

/** The law of k draws in turn, each in proportion to the weights that are left. */
function inTurn(weights, k) {
  if (k === 0) return { '': 1 };
  const total = weights.reduce((sum, weight) => sum + weight);
  const after = (i) => Object.entries(inTurn(weights.with(i, 0), k - 1));
  return Object.fromEntries(
    weights.flatMap((weight, i) =>
      weight ? after(i).map(([rest, p]) => [rest ? `${i},${rest}` : i, (p * weight) / total]) : [],
    ),
  );
}

test('pick takes each item alike', () => expectLaw((r) => r.pick(range(3)), inTurn([1, 1, 1], 1)));

test('shuffle gives each order alike', () => expectLaw((r) => r.shuffle(range(4)), inTurn([1, 1, 1, 1], 4)));

test.each([0, 65, 66, 129])('shuffle sends item %d anywhere, across its blocks', (item) => {
  expectLaw((r) => r.shuffle(range(130)).indexOf(item), inTurn(Array(130).fill(1), 1), 6000);
});

test.each([4, 32, 33])('subset gives each ordered pair of %d alike', (n) => {
  const items = range(n);
  expectLaw((r) => r.subset(items, 2), inTurn(Array(n).fill(1), 2), 40_000);
});

test.each([1, Number.MIN_VALUE, 1e-160, 3e307])('weights count only by their ratios, in units of %d', (unit) => {
  const weights = [0, 5, 3, 0, 2, 1, 4, 0];
  const scaled = weights.map((weight) => weight * unit);
  expectLaw((r) => r.categorical(scaled), inTurn(weights, 1));
  expectLaw((r) => r.subset(range(8), 2, scaled), inTurn(weights, 2));
});

test('weights 600 orders of magnitude below another keep their ratio', () => {
  expectLaw((r) => r.subset(range(3), 2, [3e-300, 1e300, 1e-300]), { '1,0': 0.75, '1,2': 0.25 });
});

test('subset reads only the items that it gives', () => {
  let reads = 0;
  const items = new Proxy(new Array(2 ** 32 - 1), {
    get: (list, key) => (key === 'length' ? list.length : (reads++, key)),
  });
  expect(new Set(random(1).subset(items, 5)).size).toBe(5);
  expect(reads).toBe(5);
});

test('shuffle works in place, and subset gives a plain array and leaves its input alone', () => {
  const r = random(1);
  const items = Uint8Array.from(range(20));
  expect(Array.isArray(r.subset(items, 20))).toBe(true);
  expect([...items]).toEqual(range(20));
  expect(r.shuffle(items)).toBe(items);
  expect([...items]).not.toEqual(range(20));
  expect([r.shuffle([]), r.subset([], 0), r.subset([], 0, []), r.subset([1], 0, [0])]).toEqual([[], [], [], []]);
});

test('a source that itself draws and shuffles disturbs nothing', () => {
  const [other, { next }] = [random(2), mt19937(1)];
  const busy = () => (other.shuffle(range(9)), other.truncatedNormal(5, 6, 7, 8), other.binomial(1e6, 0.1), next());
  const run = (r) => [
    r.shuffle(range(99)),
    r.beta([0.5, 3], 2),
    r.gamma(0.5, 3),
    r.poisson([3, 300]),
    r.binomial([9, 9e3], 0.3),
    r.truncatedNormal(0, 1, 2, 3),
  ];
  expect(run(random(busy))).toEqual(run(random(1)));
});

test('weights or options that a draw from a list lacks are refused, and the index of a map is not', () => {
  const { categorical, pick, shuffle, subset, source } = random(1);
  const items = ['a', 'b'];
  expect(() => pick(items, [0, 1])).toThrow(/pick\(items\) takes nothing more, but got \[0, 1\]/);
  expect(() => shuffle(items, [0, 1])).toThrow(/shuffle\(items\) takes nothing more/);
  expect(() => categorical([1, 2], items)).toThrow(/categorical\(weights\) takes nothing more/);
  expect(() => subset(items, 2, undefined, { replace: true })).toThrow(/subset.* takes nothing more/);
  expect(source.next()).toBe(mt19937(1).next());
  expect([['a'], ['b']].map(pick)).toEqual(items);
});
