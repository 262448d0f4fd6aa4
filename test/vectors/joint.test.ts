import { expect, it } from 'vitest';

import { exponential, normal } from '../../src/distributions/index.js';
import {
  antithetic,
  dau,
  dgt,
  exact,
  fromFunction,
  halton,
  hinv,
  joint,
  mt19937,
  pcg64,
  sobol,
} from '../../src/index.js';
import { failure, foreign, take } from '../sources/helpers.js';

const marginals = [hinv(normal()), exact(exponential()), dgt([1, 2, 3])];
const vector = joint(marginals);
const byHand = (u: number[]) => Float64Array.from(u, (value, i) => marginals[i % 3].ppf(value));

it.each([
  ['pcg64', () => pcg64(1)],
  ['sobol', () => sobol({ dimension: 3, seed: 1 })],
  ['halton', () => halton({ dimension: 3, seed: 1 })],
  ['antithetic points', () => antithetic(mt19937(1), { dimension: 3 })],
  ["a user's own source", () => foreign(sobol({ dimension: 3, seed: 1 }))],
])('maps each coordinate from %s through its own marginal', (_, make) => {
  const source = make();
  const parts = [0, 1, 2500].flatMap((n) => [...vector.sample(n, source)]);
  expect(Float64Array.from(parts)).toEqual(byHand(take(make(), 3 * 2501)));
});

it('reads a seed as mt19937, and draws one point', () => {
  expect(vector.sample(5, 7)).toEqual(byHand(take(mt19937(7), 15)));
  expect(vector.draw(mt19937(7))).toEqual(vector.sample(1, 7));
});

it('has a ppf that leaves u alone, unless u is out', () => {
  const values = [0, 0.5, 1, 2, NaN, 0.1];
  const u = Float64Array.from(values);
  expect(vector.ppf(u)).toEqual(byHand(values));
  expect([...u]).toEqual(values);
  expect(vector.ppf(u, u)).toBe(u);
  expect(u).toEqual(byHand(values));
});

it('of one marginal repeated equals that marginal on the same points', () => {
  const points = () => sobol({ dimension: 4, seed: 1 });
  expect(joint(Array(4).fill(marginals[0])).sample(100, points())).toEqual(marginals[0].sample(100, points()));
});

it('keeps its own list of marginals', () => {
  const list = [...marginals];
  const kept = joint(list);
  list.reverse();
  expect(kept.sample(5, 1)).toEqual(vector.sample(5, 1));
});

it("survives a user's generator that draws from the same joint", () => {
  const inner = pcg64(1);
  const meddling = fromFunction(() => (vector.sample(60, 2), inner.next()));
  expect(vector.sample(100, meddling)).toEqual(vector.sample(100, pcg64(1)));
});

it('refuses a source that does not fit, and leaves it where it stood', () => {
  const [narrow, torn] = [sobol({ dimension: 2 }), sobol({ dimension: 3 })];
  torn.next();
  const before = [narrow.state(), torn.state()];
  expect(() => vector.sample(4, narrow)).toThrow(failure('INVALID_SOURCE', /dimension 3.*dimension 2/));
  expect(() => vector.sample(4, torn)).toThrow(failure('INVALID_SOURCE', /middle of a point/));
  expect(() => vector.sample(4, antithetic(mt19937()))).toThrow(failure('INVALID_SOURCE', /dimension: 3/));
  expect([narrow.state(), torn.state()]).toEqual(before);
});

it.each<[() => unknown, RegExp]>([
  [() => joint([]), /array of 1 to/],
  [() => joint(marginals[0] as never), /array of 1 to/],
  [() => joint([marginals[0], {} as never]), /Marginal 1/],
  [() => joint([dau([1, 2]) as never]), /Marginal 0/],
  [() => joint([vector as never]), /Marginal 0/],
  [() => vector.fill(new Float64Array(4), mt19937()), /multiple of the dimension, 3/],
  [() => vector.ppf([0.5]), /multiple of the dimension, 3/],
  [() => vector.ppf(0.5 as never), /array of points/],
  [() => vector.sample(-1), /^n /],
])('refuses a bad argument: %s', (call, message) => {
  expect(call).toThrow(failure('INVALID_ARGUMENT', message));
});
