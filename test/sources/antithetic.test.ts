import { expect, it } from 'vitest';

import { antithetic, fromFunction, mt19937, pcg64, sobol, switchable } from '../../src/index.js';
import { failure, take } from './helpers.js';

function paired(values: number[], dimension: number) {
  return values.flatMap((_, i) => {
    const point = i % dimension === 0 ? values.slice(i, i + dimension) : [];
    return [...point, ...point.map((u) => 1 - u)];
  });
}

it.each([1, 3, 100])('gives each point of dimension %d, and then its image', (dimension) => {
  const source = antithetic(sobol({ dimension, seed: 1 }));
  expect([source.kind, source.dimension]).toEqual(['antithetic', dimension]);
  expect(take(source, 6000)).toEqual(paired(take(sobol({ dimension, seed: 1 }), 3000), dimension));
});

it('groups pseudo-random numbers into points', () => {
  expect(take(antithetic(mt19937(1), { dimension: 4 }), 800)).toEqual(paired(take(mt19937(1), 400), 4));
});

it.each([0, 1e-300, 2 ** -54])('keeps the image of %d below 1', (u) => {
  const source = antithetic(fromFunction(() => u));
  const pair = [u, 1 - 2 ** -53];
  expect([source.next(), source.next(), ...take(source, 2)]).toEqual([...pair, ...pair]);
});

it('takes no point before it is needed', () => {
  const inner = mt19937(1);
  take(antithetic(inner), 101);
  expect(inner.state()).toEqual(mt19937(1).skip(51).state());
});

it('finishes a pair when the source beneath it is swapped', () => {
  const inner = switchable(mt19937(1));
  const source = antithetic(inner);
  const u = source.next();
  inner.use(pcg64(2));
  expect([u, ...take(source, 5)]).toEqual(paired([mt19937(1).next(), ...take(pcg64(2), 2)], 1));
});

it('gives the image of the last point of a sequence', () => {
  const lastPoint = () => sobol({ dimension: 2, seed: 1 }).skip(2 ** 32 - 1);
  const source = antithetic(lastPoint());
  expect([source.next(), ...take(source, 3)]).toEqual(paired(take(lastPoint(), 2), 2));
  expect(() => source.next()).toThrow(failure('INVALID_SOURCE', /0 of its/));
});

it('refuses to regroup quasi-random points, after a swap too', () => {
  const refusal = failure('INVALID_SOURCE', /dimension 2.*has dimension 1/);
  expect(() => antithetic(sobol(), { dimension: 2 })).toThrow(refusal);
  const inner = switchable(mt19937(1));
  const source = antithetic(inner, { dimension: 2 });
  inner.use(sobol());
  expect(() => source.next()).toThrow(refusal);
  expect(() => take(source, 100)).toThrow(refusal);
});

it('refuses a source in the middle of a point', () => {
  const torn = sobol({ dimension: 3 });
  torn.next();
  expect(() => antithetic(torn)).toThrow(failure('INVALID_SOURCE', /after 1 of its 3/));
});
