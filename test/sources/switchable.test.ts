import { expect, it } from 'vitest';

import { antithetic, fromFunction, halton, hinv, mt19937, pcg64, sobol, switchable } from '../../src/index.js';
import { failure, foreign, take } from './helpers.js';

const first = () => sobol({ dimension: 3, seed: 1 });
const second = () => halton({ dimension: 3, seed: 2 });

it.each([
  ['a built-in source', first],
  ["a user's own", () => foreign(first())],
  ['another switchable', () => switchable(first())],
])('finishes the point of %s before it swaps', (_, make) => {
  const source = switchable(make());
  take(source, 4);
  source.use(second());
  expect(take(source, 3002)).toEqual([...take(first(), 6).slice(4), ...take(second(), 3000)]);
});

it('keeps only the last of several swaps in one point, and a swap back cancels them', () => {
  const [original, passedOver] = [first(), second()];
  const source = switchable(original);
  source.next();
  source.use(passedOver);
  source.use(original);
  expect(take(source, 8)).toEqual(take(first(), 9).slice(1));
  expect(passedOver.state()).toEqual(second().state());
});

it('reports the kind of the source that gives the next number', () => {
  const source = switchable(first());
  source.next();
  source.use(antithetic(second()));
  expect(source.kind).toBe('quasi');
  take(source, 2);
  expect(source.kind).toBe('antithetic');
});

it('swaps at the next point when the generator itself asks, in the middle of a fill', () => {
  let calls = 0;
  const inner = switchable(fromFunction(() => (++calls === 3 && outer.use(pcg64(1)), 0.25)));
  const outer = switchable(inner);
  expect(take(outer, 1003)).toEqual([0.25, 0.25, 0.25, ...take(pcg64(1), 1000)]);
});

it("feeds a sampler's kernel across a swap", () => {
  const inverter = hinv({ cdf: (x) => x * x, pdf: (x) => 2 * x, support: [0, 1] });
  const source = switchable(second());
  source.next();
  source.use(first());
  const expected = inverter.ppf([...take(second(), 3).slice(1), ...take(first(), 6000)]);
  expect(inverter.fill(new Float64Array(6002), source)).toEqual(expected);
});

it('goes on with a new source after one is used up', () => {
  const source = switchable(first().skip(2 ** 32 - 1));
  source.next();
  expect(() => take(source, 5)).toThrow(failure('INVALID_SOURCE', /points left/));
  source.use(second());
  expect(take(source, 5).slice(2)).toEqual(take(second(), 3));
});

it('refuses a bad swap, and keeps its source and a swap that was waiting', () => {
  const source = switchable(first());
  const torn = second();
  torn.next();
  source.next();
  source.use(second());
  expect(() => source.use(mt19937(1))).toThrow(failure('INVALID_SOURCE', /dimension 3.*has 1/));
  expect(() => source.use(torn)).toThrow(failure('INVALID_SOURCE', /middle of a point/));
  expect(() => source.use(source)).toThrow(failure('INVALID_SOURCE', /itself/));
  expect(() => source.use(switchable(source))).toThrow(failure('INVALID_SOURCE', /itself/));
  expect(() => source.use(7 as never)).toThrow(failure('INVALID_ARGUMENT', /argument of use/));
  expect(take(source, 5)).toEqual([...take(first(), 3).slice(1), ...take(second(), 3)]);
});
