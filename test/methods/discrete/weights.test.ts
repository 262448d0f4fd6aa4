import { describe, expect, it } from 'vitest';

import { antithetic, choice, dau, dgt, mt19937, sobol, switchable } from '../../../src/index.js';
import { failure } from '../../streams/helpers.js';
import { expectCounts, scripted } from './helpers.js';

const LAST_U = 1 - 2 ** -53;

describe.each([
  ['dgt', dgt],
  ['dau', dau],
] as const)('%s from weights', (name, method) => {
  it.each([
    ['uneven weights', [0.1, 9, 2.9, 3.4, 0.3]],
    ['zeros at the ends and inside', [0, 0, 1, 0, 2, 0]],
    ['equal weights that round below their mean', Array(49).fill(1 / 49)],
    ['a sum that overflows', [1e308, 1e308, 5e307]],
    ['subnormal weights', [5e-324, 0, 1.5e-323, 1e-323]],
    ['one weight that dwarfs the rest', [1, 1000, 1, 2]],
  ])('fits %s', (_, weights) => {
    const counts = weights.map(() => 0);
    for (const k of method(weights).sample(100_000, 7)) counts[k]++;
    expect(counts).toHaveLength(weights.length);
    expectCounts(counts, weights);
  });

  it('takes a typed array, and keeps no hold on it', () => {
    const weights = Uint8Array.of(0, 3, 0);
    const sampler = method(weights);
    weights.fill(1);
    expect(new Set(sampler.sample(500, 1))).toEqual(new Set([1]));
    expect([sampler.method, sampler.warnings]).toEqual([name, []]);
  });

  it('counts from the low end of the domain, and stops at its high end', () => {
    expect(new Set(method([1, 1, 1, 1], { domain: [-1, 1] }).sample(500, 1))).toEqual(new Set([-1, 0, 1]));
    const low = 2 ** 53 - 2;
    expect(new Set(method([1, 1], { domain: [low, Infinity] }).sample(500, 1))).toEqual(new Set([low, low + 1]));
  });

  it('takes ten million weights', () => {
    const weights = new Float64Array(1e7).map((_, i) => (i % 2) * (i < 5e6 ? 1 : 3));
    const counts = [0, 0, 0, 0];
    for (const k of method(weights).sample(20_000, 1)) counts[2 * Math.floor(k / 5e6) + (k % 2)]++;
    expectCounts(counts, [0, 1, 0, 3]);
  });

  it('keeps small tables apart, whatever their sizes', () => {
    const samplers = Array.from({ length: 300 }, (_, i) => method([...Array(i % 7).fill(0), 1, 0, 1]));
    samplers.forEach((sampler, i) => {
      expect(new Set(sampler.sample(64, 1))).toEqual(new Set([i % 7, (i % 7) + 2]));
    });
  });

  it.each([
    [[], /0 weights/],
    [[0, 0], /Every weight is 0/],
    [[1, -1], /weights\[1\].*-1/],
    [[1, 2, NaN], /weights\[2\].*NaN/],
    [[Infinity], /weights\[0\].*Infinity/],
    [[1, '2'], /weights\[1\].*"2"/],
    [new Array(2), /weights\[0\].*undefined/],
    ['123', /array of weights/],
    [{ pdf: Math.exp }, /pmf/],
  ])('refuses %j', (weights, message) => {
    expect(() => method(weights as number[])).toThrow(failure('INVALID_ARGUMENT', message));
  });

  it.each([
    [{ domain: [0.5, 3] }, /low end of domain/],
    [{ domain: [0, 0] }, /inside the domain is 0/],
    [{ domian: [0, 1] }, /Did you mean "domain"/],
    [{ uResolution: 0 }, /uResolution/],
    [{ [name === 'dgt' ? 'guideFactor' : 'urnFactor']: -1 }, /Factor must be/],
  ])('refuses the options %j', (options, message) => {
    expect(() => method([0, 1], options as object)).toThrow(failure('INVALID_ARGUMENT', message));
  });
});

describe('dgt', () => {
  it('gives the lower value where u is exactly a cumulative sum, in a batch too', () => {
    const sampler = dgt(Array(1000).fill(3));
    const sums = Array.from({ length: 1000 }, (_, k) => (k + 1) / 1000);
    const indices = sums.map((_, k) => k);
    expect(sums.map((u) => sampler.ppf(u))).toEqual(indices);
    expect([...sampler.ppf(sums)]).toEqual(indices);
    expect([...sampler.ppf(sums.slice(0, -1).map((u) => u + 2 ** -53))]).toEqual(indices.slice(1));
  });

  it('reaches the least and the greatest positive weight at 0 and 1, however small', () => {
    expect([...dgt([0, 1e-300, 1e300, 1e-300, 0]).ppf([0, 2 ** -53, LAST_U, 1])]).toEqual([1, 2, 2, 3]);
  });

  it('gives NaN outside [0, 1], and leaves the rest of the batch right', () => {
    const u = [-0.1, 1.1, NaN, ...Array(200).fill(0.75)];
    expect([...dgt([1, 1]).ppf(u)]).toEqual([NaN, NaN, NaN, ...Array(200).fill(1)]);
  });

  it.each([0, 0.3, 1, 7])('draws the same with a guideFactor of %d', (guideFactor) => {
    const weights = mt19937(1).fill(new Float64Array(1001));
    expect(dgt(weights, { guideFactor }).sample(3000, 2)).toEqual(dgt(weights).sample(3000, 2));
  });

  it('keeps the even spread of a quasi-random source', () => {
    const drawn = dgt([1, 3]).sample(1024, sobol({ seed: 1 }));
    expect(drawn.filter((k) => k === 0)).toHaveLength(256);
  });
});

describe('dau', () => {
  it('draws no zero weight at the edge of a cell', () => {
    const drawn = dau([1, 0, 0, 1]).sample(500, scripted(0, 0.25, 0.5, 0.75, LAST_U));
    expect(new Set(drawn)).toEqual(new Set([0, 3]));
  });

  it('refuses sources that are not pseudo-random, also once they are switched in, and leaves them unmoved', () => {
    const sampler = dau([1, 2]);
    const source = switchable(mt19937(1));
    sampler.sample(100, source);
    source.use(sobol({ scramble: false }));
    expect(() => sampler.draw(source)).toThrow(failure('INVALID_SOURCE', /quasi-random.*Use dgt/));
    expect(source.next()).toBe(0);
    expect(() => sampler.sample(100, antithetic(mt19937(1)))).toThrow(failure('INVALID_SOURCE', /antithetic/));
  });
});

describe('choice', () => {
  it('returns the items themselves, as dgt would their indices', () => {
    const items = [{}, undefined, 'c', 4];
    const picker = choice(items, [1, 2, 0, 3]);
    const expected = Array.from(dgt([1, 2, 0, 3]).sample(200, 5), (i) => items[i]);
    items.fill('changed');
    picker.sample(200, 5).forEach((item, i) => expect(item).toBe(expected[i]));
    expect(picker.draw(mt19937(5))).toBe(expected[0]);
    expect(picker.sample(0)).toEqual([]);
  });

  it('refuses bad items, weights and sizes', () => {
    expect(() => choice(['a'], [1, 2])).toThrow(failure('INVALID_ARGUMENT', /1 items and 2 weights/));
    expect(() => choice('ab', [1, 2])).toThrow(failure('INVALID_ARGUMENT', /items must be an array/));
    expect(() => choice(['a', 'b'], [1, -2])).toThrow(failure('INVALID_ARGUMENT', /weights\[1\]/));
    expect(() => choice(['a'], [1]).sample(1e9)).toThrow(failure('INVALID_ARGUMENT', /n must be/));
  });
});
