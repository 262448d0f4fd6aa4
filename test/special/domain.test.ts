import { describe, expect, it } from 'vitest';

import * as special from '../../src/special/index.js';

const EXTREMES = [Number.MIN_VALUE, 1e-300, 1e-20, 0.3, 1, 7, 1e20, 1e300, Number.MAX_VALUE];
const CHANCES = [Number.MIN_VALUE, 1e-300, 1e-20, 0.3, 0.5, 0.9, 1 - 2 ** -53];
/** Shapes are halved and added, which the last doubles at each end do not survive. */
const SHAPES = EXTREMES.slice(1, -1);
const PAIRS = SHAPES.flatMap((a) => SHAPES.map((b) => [a, b]));

describe('the ends of each domain', () => {
  it.each([
    ['erf', [], [-Infinity, -0, 0, Infinity], [-1, -0, 0, 1]],
    ['erfc', [], [-Infinity, 0, 28, Infinity], [2, 1, 0, 0]],
    ['ndtr', [], [-Infinity, -39, 0, Infinity], [0, 0, 0.5, 1]],
    ['ndtri', [], [0, 0.5, 1], [-Infinity, 0, Infinity]],
    ['lgamma', [], [-3, -0, 0, 1, 2, Infinity], [Infinity, Infinity, Infinity, 0, 0, Infinity]],
    ['igam', [2], [0, Infinity], [0, 1]],
    ['igam', [0], [1], [1]],
    ['igam', [Infinity], [1], [0]],
    ['igamc', [2], [0, Infinity], [1, 0]],
    ['igami', [2], [0, 1], [Infinity, 0]],
    ['incbet', [2, 3], [0, 1], [0, 1]],
    ['incbet', [0, 3], [0.5], [1]],
    ['btdtr', [Infinity, 3], [0.5, 1], [0, 1]],
    ['incbi', [2, 3], [0, 1], [0, 1]],
    ['bdtr', [2, 5], [0, 1], [1, 0]],
    ['bdtr', [5, 5], [0, 0.5, 1], [1, 1, 1]],
    ['bdtrc', [2, 5], [0, 1], [0, 1]],
    ['bdtrc', [0, 0], [0.5], [0]],
    ['bdtri', [2, 5], [0, 1], [1, 0]],
    ['chdtr', [3], [0, Infinity], [0, 1]],
    ['chdtrc', [3], [0, Infinity], [1, 0]],
    ['chdtri', [3], [0, 1], [Infinity, 0]],
    ['fdtr', [3, 4], [0, Infinity], [0, 1]],
    ['fdtrc', [3, 4], [0, Infinity], [1, 0]],
    ['fdtri', [3, 4], [0, 1], [0, Infinity]],
  ])('%s after %j', (name, fixed, points, limits) => {
    expect(points.map((x) => special[name](...fixed, x))).toEqual(limits);
  });

  it('rounds a count of successes down', () => {
    expect(special.bdtr(2.9, 5, 0.3)).toBe(special.bdtr(2, 5, 0.3));
  });

  it('takes infinite degrees of freedom as their limit', () => {
    expect(special.fdtr(4, Infinity, 1.5)).toBeCloseTo(special.chdtr(4, 6), 15);
    expect(special.fdtr(Infinity, 4, 0.5)).toBeCloseTo(special.chdtrc(4, 8), 15);
  });
});

describe('outside each domain', () => {
  // Good arguments, and the bad values for each beside NaN.
  const [shape, point, chance] = [
    { good: 3, bad: [-1, -Infinity] },
    { good: 2, bad: [-1e-300, -Infinity] },
    { good: 0.3, bad: [-1e-300, 1 + 2 ** -52, Infinity] },
  ];
  const [count, trials, any] = [
    { good: 2, bad: [-1, 6, Infinity] },
    { good: 5, bad: [1, 5.5, Infinity] },
    { good: 1, bad: [] },
  ];
  const domains = [
    [['erf', 'erfc', 'ndtr', 'lgamma'], [any]],
    [['ndtri'], [chance]],
    [
      ['igam', 'igamc', 'chdtr', 'chdtrc'],
      [shape, point],
    ],
    [
      ['igami', 'chdtri'],
      [shape, chance],
    ],
    [
      ['incbet', 'btdtr', 'incbi', 'fdtri'],
      [shape, shape, chance],
    ],
    [
      ['bdtr', 'bdtrc', 'bdtri'],
      [count, trials, chance],
    ],
    [
      ['fdtr', 'fdtrc'],
      [shape, shape, point],
    ],
  ];
  it.each(domains.flatMap(([names, kinds]) => names.map((name) => [name, kinds])))('%s is NaN', (name, kinds) => {
    const good = kinds.map((kind) => kind.good);
    expect(special[name](...good)).not.toBeNaN();
    kinds.forEach(({ bad }, i) => {
      for (const value of [...bad, NaN, undefined]) {
        expect(special[name](...good.with(i, value)), `${good.with(i, value)}`).toBeNaN();
      }
    });
  });
});

describe('far beyond the measured shapes', () => {
  it.each([
    ['igam', SHAPES.map((a) => [a]), EXTREMES, 1],
    ['igami', SHAPES.map((a) => [a]), CHANCES.toReversed(), Infinity],
    ['incbet', PAIRS, CHANCES, 1],
    ['incbi', PAIRS, CHANCES, 1],
    ['fdtr', PAIRS, EXTREMES, 1],
    ['fdtri', PAIRS, CHANCES, Infinity],
  ])('%s stays in range and in order', (name, shapes, points, most) => {
    for (const fixed of shapes) {
      const values = [0, ...points.map((x) => special[name](...fixed, x)), most];
      const inOrder = values.every((value, i) => i === 0 || value >= values[i - 1] * (1 - 1e-12));
      expect(inOrder, `${name}(${fixed}) gives ${values}`).toBe(true);
    }
  });
});
