import { runInNewContext } from 'node:vm';

import { describe, expect, test } from 'vitest';

import { antithetic, fromFunction, mt19937, pcg64, random, sobol, switchable, VariatesError } from '../../src/index.js';
import { expectCounts, expectFit, REGIONS } from './fit.js';

function expectRefusal(call, code, text = '') {
  expect(call).toThrow(VariatesError);
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringContaining(text) }));
}

describe('the source', () => {
  test('is what the user gave, or what a seed or a function means', () => {
    const own = { dimension: 1, kind: 'pseudo', next: () => 0.25, fill: (out) => out.fill(0.25) };
    for (const source of [own, pcg64(1), switchable(mt19937(1))]) expect(random(source).source).toBe(source);
    expect(random(own).uniform()).toBe(0.25);
    for (const seed of [7, [7, 'arrivals']]) expect(random(seed).source.state()).toEqual(mt19937(seed).state());
    expect(random(() => 0.5).source.next()).toBe(0.5);
    expect(random().uniform()).not.toBe(random().uniform());
  });

  test('is shared with other users, and is never read ahead of', () => {
    const source = mt19937(1);
    const { uniform } = random(source);
    expect([uniform(), source.next(), uniform()]).toEqual([...mt19937(1).fill(new Float64Array(3))]);
  });

  test('must be pseudo-random, and in range', () => {
    expectRefusal(() => random(sobol()), 'INVALID_SOURCE', 'quasi-random');
    expectRefusal(() => random(antithetic(mt19937(1))), 'INVALID_SOURCE', 'antithetic');
    expectRefusal(() => random(() => 1).normal(), 'INVALID_SOURCE', 'gave 1');
    for (const bad of [null, {}, NaN, true]) expectRefusal(() => random(bad), 'INVALID_ARGUMENT');
  });

  test('is refused for as long as it is switched to another kind, even in the middle of an array', () => {
    const points = sobol({ seed: 1 });
    const source = switchable(mt19937(1));
    const r = random(source);
    source.use(fromFunction(() => (source.use(points), 0.5)));
    expectRefusal(() => r.exponential([1, 1]), 'INVALID_SOURCE', 'quasi-random');
    expect(points.next()).toBe(sobol({ seed: 1 }).next());
    source.use(mt19937(2));
    expect(r.normal()).toBe(random(2).normal());
  });

  test('may have only 32 random bits', () => {
    const { next } = mt19937(4);
    const coarse = () => Math.floor(next() * 2 ** 32) / 2 ** 32;
    const { integer } = random(coarse);
    const lastDigits = Array(12).fill(0);
    for (let i = 0; i < 12_000; i++) lastDigits[integer(0, 3 * 2 ** 51 - 1) % 12]++;
    expectCounts(lastDigits, Array(12).fill(1 / 12));
    for (const [method, , generate] of REGIONS) expectFit(method, generate, 1000, coarse);
  });

  test.each([0, 1e-300, 0.003, 0.5, 0.999, 1 - 2 ** -53])('gives a number or an error if stuck on %d', (value) => {
    const r = random(() => value);
    const { next } = mt19937(1);
    for (const [method, , generate] of REGIONS) {
      try {
        expect(Number.isFinite(r[method](...generate(next))), method).toBe(true);
      } catch (error) {
        if (error.code !== 'INVALID_SOURCE') throw error;
      }
    }
    expect(r.categorical([0, 1, 0])).toBe(1);
    expect(r.subset([1, 2, 3], 2, [1, 0, 1]).sort()).toEqual([1, 3]);
  });

  test('is blamed for endless rejection', () => {
    expectRefusal(() => random(() => 0).poisson(100), 'INVALID_SOURCE', 'stuck');
  });
});

test('defaults are the standard laws', () => {
  const [a, b] = [random(1), random(1)];
  expect([a.uniform(), a.normal(), a.lognormal(), a.exponential(), a.gamma(2)]).toEqual([
    b.uniform(0, 1),
    b.normal(0, 1),
    b.lognormal(0, 1),
    b.exponential(1),
    b.gamma(2, 1),
  ]);
});

test.each([
  ['uniform', [3, 3], 3],
  ['uniform', [1, 1 + 2 ** -52], 1],
  ['integer', [-4, -4], -4],
  ['normal', [3, 0], 3],
  ['lognormal', [0, 0], 1],
  ['truncatedNormal', [2, 0, 1, 3], 2],
  ['truncatedNormal', [0, 1, 5, 5], 5],
  ['truncatedNormal', [0, 1e-320, 1, 2], 1],
  ['gamma', [5e-324], 0],
  ['gamma', [1e308], 1e308],
  ['beta', [1.7e308, 1.7e308], 0.5],
  ['bernoulli', [0], 0],
  ['bernoulli', [1], 1],
  ['poisson', [0], 0],
  ['binomial', [0, 0.5], 0],
  ['binomial', [9, 0], 0],
  ['binomial', [2 ** 53 - 1, 1], 2 ** 53 - 1],
])('%s(%j) is always %d', (method, parameters, value) => {
  const draw = random(1)[method];
  for (let i = 0; i < 50; i++) expect(draw(...parameters)).toBe(value);
});

test('a beta of the smallest shapes is 0 or 1, by their ratio', () => {
  const ones = random(1).beta(new Float64Array(8000).fill(5e-324), 1.5e-323);
  expectCounts(
    [0, 1].map((end) => ones.filter((x) => x === end).length),
    [0.75, 0.25],
  );
  expect(new Set(ones).size).toBe(2);
});

test('any kind of array goes with numbers, and is left as it was', () => {
  const expected = random(1).binomial([50, 50], [0.25, 0.25]);
  for (const n of [Uint8Array.of(50, 50), Float64Array.of(50, 50), runInNewContext('Float64Array.of(50, 50)')]) {
    expect(random(1).binomial(n, 0.25)).toEqual(expected);
    expect([...n]).toEqual([50, 50]);
  }
  expect(random(1).binomial(50, Float32Array.of(0.25, 0.25))).toEqual(expected);
  expect(random(1).uniform([], 5)).toEqual(new Float64Array(0));
  expect([3, 4].map(random(1).poisson)).toEqual([...random(1).poisson([3, 4])]);
});

test.each(
  [
    ['uniform', [2, 1], 'min must be at most max, which is 1, but is 2'],
    ['uniform', [0, Infinity], 'max must be a finite number'],
    ['integer', [0, 1.5], 'max must be a whole number'],
    ['integer', [0, 2 ** 53], 'max must be a whole number'],
    ['integer', [5], 'max must be a whole number'],
    ['integer', [3, [4, 2]], 'min must be at most max[1]'],
    [
      'normal',
      [
        [1, 2],
        [1, 2, 3],
      ],
      'mean has length 2, and sd has length 3',
    ],
    ['normal', [[1], [1, 2]], 'mean has length 1'],
    ['normal', [[], -1], 'sd must be a finite number, 0 or above, but is -1'],
    ['normal', [0, 1, 100], 'got a third, 100'],
    ['normal', [{ mean: 1 }], 'mean must be a finite number, but is an object'],
    ['normal', [null], 'but is null'],
    ['lognormal', [0, [1, NaN]], 'sigma[1]'],
    ['truncatedNormal', [0, 1, [0, 2], 1], 'low[1] must be at most high'],
    ['truncatedNormal', [0, 1, Infinity, Infinity], 'low must be'],
    ['truncatedNormal', [0, 1, 0], 'high must be'],
    ['truncatedNormal', [0, [1, 0], 1, 2], 'mean must be from 1 to 2, as sd[1] is 0'],
    ['exponential', [0], 'rate must be a finite number above 0'],
    ['gamma', [[1, 2, -1]], 'shape[2] must be a finite number above 0, but is -1'],
    ['gamma', [[1, '2']], 'shape[1] must be a finite number above 0, but is "2"'],
    ['gamma', [[1, [2]]], 'shape[1]'],
    ['gamma', [new Array(2)], 'shape[0]'],
    ['gamma', [BigInt64Array.of(1n)], 'but is 1n'],
    ['gamma', [new Array(2 ** 31)], 'shape.length'],
    ['gamma', [2, 1, [2]], 'got a third'],
    ['beta', [1, Float64Array.of(1, 0)], 'b[1]'],
    ['bernoulli', [1.1], 'p must be a number from 0 to 1'],
    ['poisson', [NaN], 'mean must be'],
    ['poisson', [1e16], 'from 0 to 9e15'],
    ['binomial', [[1, 2.5], 0.5], 'n[1] must be a whole number'],
    ['categorical', [[1, -1]], 'weights[1]'],
    ['categorical', [[0, 0]], 'a number above 0'],
    ['categorical', [[]], 'a number above 0'],
    ['categorical', [3], 'weights must be an array'],
    ['pick', [[]], 'at least one item'],
    ['pick', [new Set([1])], 'items must be an array'],
    ['shuffle', ['abc'], 'items must be an array'],
    ['shuffle', [Object.freeze([1, 2])], 'frozen'],
    ['subset', [[1, 2], 3], 'k must be a whole number from 0 to 2'],
    ['subset', [[1, 2], 0.5], 'k must be'],
    ['subset', [new Array(2 ** 31), 2 ** 24 + 1], 'from 0 to 16777216'],
    ['subset', [[1, 2], 2, [1, 0]], 'k must be at most 1'],
    ['subset', [[1, 2], 1, [1]], 'weights.length must be 2'],
    ['subset', [[1, 2], 1, [1, Infinity]], 'weights[1]'],
  ].map(([method, parameters, text]) => ({ method, parameters, text })),
)('$method refuses, and spends no uniform: $text', ({ method, parameters, text }) => {
  const r = random(1);
  expectRefusal(() => r[method](...parameters), 'INVALID_ARGUMENT', text);
  expect(r.uniform()).toBe(mt19937(1).next());
});

test('where a source is expected, the object of random is refused with the advice to give its source', () => {
  expectRefusal(() => antithetic(random(1)), 'INVALID_ARGUMENT', 'random(42).source');
  expect(antithetic(random(1).source).next()).toBe(mt19937(1).next());
});
