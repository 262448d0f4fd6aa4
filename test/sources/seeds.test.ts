import { describe, expect, it } from 'vitest';

import { halton, latinHypercube, mt19937, pcg64, sfc64, sobol } from '../../src/index.js';
import { take } from './helpers.js';

const MAKERS = {
  mt19937,
  pcg64,
  sfc64,
  sobol: (seed) => sobol({ seed }),
  halton: (seed) => halton({ seed }),
  latinHypercube: (seed) => latinHypercube({ count: 100, seed }),
};

/** Each row holds spellings of one seed. */
const SPELLINGS = [
  [0, -0, 0n, '0', '-0', '0.0'],
  [42, 42n, '42', '+42', '042', '4.2e1', '42.', '0x2A'],
  [-5, -5n, '-5', '-5.0'],
  [0.25, '0.25', '.25', '25e-2'],
  [2 ** 70, 2n ** 70n, '1180591620717411303424', String(2 ** 70)],
  [2n ** 70n + 1n, '1180591620717411303425'],
  [
    [1, 2],
    ['1', 2n],
  ],
  [
    [42, 'arrivals'],
    ['42', 'arrivals'],
  ],
];

/** Seeds that a careless encoding would confuse: with their code units, their bits, or their concatenation. */
const LOOKALIKES = [
  ...[5, -1, 2 ** 32 - 1, -(2 ** 32), 0.5, -0.25, 5e-324, 97, [97, 98], [0, 0x3fd00000]],
  ...[
    '',
    ' ',
    ' 42',
    '\0',
    'a',
    'a\0',
    'A',
    'ab',
    'ba',
    'NaN',
    'Infinity',
    '1e999',
    '2e999',
    '1,2',
    '\ud800',
    '\ufffd',
  ],
  ...[[''], ['', ''], ['a'], ['a', ''], ['', 'a'], ['a', 'b'], ['a', 0], ['a', 0, 0], [0, 'a'], ['a,b'], [-5], [0.25]],
  ...[
    [42, 'service'],
    ['arrivals', 42],
    [4, '2x'],
    ['4', 'x2'],
    [2 ** 32, 'a'],
    [0, 1, 'a'],
  ],
  ...['x'.repeat(50_000), `${'x'.repeat(49_999)}y`],
];

describe.each(Object.entries(MAKERS))('%s', (_, make) => {
  const streamOf = (seed) => take(make(seed), 3).join();

  it('gives one stream for all the spellings of a seed', () => {
    for (const row of SPELLINGS) expect(row.map(streamOf)).toEqual(row.map(() => streamOf(row[0])));
  });

  it('gives each seed a stream of its own', () => {
    const seeds = [...SPELLINGS.map(([seed]) => seed), ...LOOKALIKES];
    expect(new Set(seeds.map(streamOf)).size).toBe(seeds.length);
  });

  it('starts evenly spread for seeds that differ by a letter', () => {
    const bins = new Array(4).fill(0);
    for (let i = 0; i < 400; i++) bins[Math.floor(4 * make(`level-${i}`).next())]++;
    // Four standard deviations.
    expect(Math.max(...bins.map((count) => Math.abs(count - 100)))).toBeLessThan(35);
  });
});

it('keeps an array with a large item apart from its words, for mt19937', () => {
  expect(mt19937([2 ** 32, 1]).next()).not.toBe(mt19937([0, 1, 1]).next());
  expect(mt19937([2 ** 32, 1]).next()).not.toBe(mt19937([0, 2 ** 32 + 1]).next());
});

it('keeps a child apart from a longer seed', () => {
  expect(pcg64(['a']).spawn(1)[0].next()).not.toBe(pcg64(['a', 0]).next());
});

it.each([mt19937, pcg64, sfc64])('maps seeds to sources: %#', (make) => {
  expect([7, 'a'].map(make).map((source) => source.next())).toEqual([make(7).next(), make('a').next()]);
});
