// These values may never change: docs/reference/reproducibility.md promises them.
import { readdirSync } from 'node:fs';

import stdlib from '@stdlib/random-base-mt19937';
import { describe, expect, it } from 'vitest';

import {
  halton,
  latinHypercube,
  mt19937,
  pcg64,
  restoreSource,
  sfc64,
  type Source,
  sobol,
  type SpawningSource,
} from '../../src/index.js';
import { directions } from '../../src/sources/sobol-21201.js';
import { FIXTURES, readFixture, take } from './helpers.js';

interface Row {
  seed: number | string | number[];
  skip: number | string;
  path: number[];
  dimension: number;
  index: number;
  count: number;
  words: number[];
  sum: number;
  values: number[];
}

const fixture = readFixture('sources.json');
const rows = (name: string): Row[] => fixture[name];
const revive = <T>(value: T | string) => (typeof value === 'string' ? BigInt(value) : value);
const largestGap = (a: number[], b: number[]) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

function atPlaces(source: Source) {
  const values = take(source, fixture.places.at(-1) + 1);
  return fixture.places.map((place: number) => values[place]);
}

describe('mt19937', () => {
  it.each(rows('mt19937'))("equals NumPy's RandomState: %#", ({ seed, values }) => {
    expect(atPlaces(mt19937(revive(seed)))).toEqual(values);
  });

  it.each(rows('pythonTwister'))("equals Python's random.Random from 2^32 up: %#", ({ seed, values }) => {
    expect(atPlaces(mt19937(revive(seed)))).toEqual(values);
  });

  it.each(rows('mt19937Skips'))('skips $skip uniforms as NumPy draws them', ({ skip, values }) => {
    expect(take(mt19937(7).skip(revive(skip)), 3)).toEqual(values);
  });

  // stdlib refuses the seed 0, and reads an array of one as a number.
  it.each([[1], [5489], [2 ** 32 - 1], [[1, 2]], [[9, 8, 7, 6, 5]]])("equals stdlib's for the seed %j", (seed) => {
    const reference = stdlib.factory({ seed }) as unknown as { normalized(): number };
    expect(take(mt19937(seed), 10_000)).toEqual(Array.from({ length: 10_000 }, () => reference.normalized()));
  });

  it('reads a bigint as a number, and a typed array as an array', () => {
    expect(take(mt19937(42n), 3)).toEqual(take(mt19937(42), 3));
    expect(take(mt19937(Uint32Array.of(1, 2) as never), 3)).toEqual(take(mt19937([1, 2]), 3));
  });
});

describe('pcg64', () => {
  it.each(rows('pcg64'))("equals NumPy's default_rng: %#", ({ seed, values }) => {
    expect(atPlaces(pcg64(revive(seed)))).toEqual(values);
  });

  it.each(rows('pcg64Skips'))("skips $skip as NumPy's advance does", ({ skip, values }) => {
    expect(take(pcg64(7).skip(revive(skip)), 3)).toEqual(values);
  });

  it.each(rows('pcg64Children'))("spawns NumPy's descendant $path: %#", ({ seed, path, values }) => {
    const descendant = path.reduce((parent, child) => parent.spawn(child + 1)[child], pcg64(revive(seed)));
    expect(take(descendant, 3)).toEqual(values);
  });

  it('spawns new children at each call, after a restore too, and does not move', () => {
    const parent = pcg64(7);
    parent.spawn(2);
    const third = take(pcg64(7).spawn(3)[2], 3);
    expect(take((restoreSource(parent.state()) as SpawningSource).spawn(1)[0], 3)).toEqual(third);
    expect(take(parent.spawn(1)[0], 3)).toEqual(third);
    expect(take(parent, 3)).toEqual(take(pcg64(7), 3));
  });
});

describe('sfc64', () => {
  it.each(rows('sfc64'))("equals NumPy's: %#", ({ seed, values }) => {
    expect(atPlaces(sfc64(revive(seed)))).toEqual(values);
  });

  it.each(rows('sfc64Children'))("spawns NumPy's descendant $path, after a restore too", ({ seed, path, values }) => {
    const descendant = path.reduce((parent, child) => {
      parent.spawn(child);
      return restoreSource(parent.state()).spawn(1)[0];
    }, sfc64(seed));
    expect(take(descendant, 3)).toEqual(values);
  });
});

it.each(rows('hashedSeeds'))('the seed $seed is hashed as defined', ({ seed, words }) => {
  for (const make of [mt19937, pcg64, sfc64]) expect(take(make(seed), 3)).toEqual(take(make(words), 3));
});

it.each(rows('latinHypercube'))(
  'latinHypercube has point $index of $count as defined',
  ({ seed, count, index, values }) => {
    expect(take(latinHypercube({ count, dimension: 3, seed }).skip(index), 3)).toEqual(values);
  },
);

describe('sobol', () => {
  it("starts as SciPy's", () => {
    expect(take(sobol({ dimension: 5, scramble: false }), 80)).toEqual(fixture.sobol);
  });

  it.each(rows('sobolSums'))("has SciPy's point $index in $dimension dimensions", ({ dimension, index, sum }) => {
    const source = sobol({ dimension, scramble: false, directions: dimension > 1024 ? directions : undefined });
    const point = take(source.skip(index), dimension);
    expect(point.reduce((total, u, i) => (total + (i + 1) * u * 2 ** 32) % 2 ** 40, 0)).toBe(sum);
  });

  it.each(rows('scrambledSobol'))('scrambles point $index as defined: %#', ({ seed, index, values }) => {
    expect(take(sobol({ dimension: 3, seed: revive(seed) }).skip(index), 3)).toEqual(values);
  });
});

describe('halton', () => {
  it("starts as SciPy's", () => {
    expect(largestGap(take(halton({ dimension: 12, scramble: false }), 480), fixture.halton)).toBeLessThan(3e-16);
  });

  it.each(rows('exactHalton'))('is within rounding of the exact point $index: %#', ({ seed, index, values }) => {
    const source = halton({ dimension: 12, scramble: seed !== null, seed: revive(seed) ?? undefined });
    const point = take(source.skip(index), 12);
    expect(largestGap(point, values)).toBeLessThan(6e-16);
    expect(Math.max(...point)).toBeLessThan(1);
  });
});

describe('stored states', () => {
  const files = readdirSync(new URL('formats', FIXTURES)).filter((file) => file.startsWith('source-'));

  it.each(files)('%s resumes', (file) => {
    const { state, next } = readFixture(`formats/${file}`);
    expect(take(restoreSource(state), next.length)).toEqual(next);
  });

  it('cover the format that each source writes today', () => {
    const stored = files.map((file) => readFixture(`formats/${file}`).state);
    for (const make of [mt19937, pcg64, sfc64, sobol, halton, () => latinHypercube({ count: 1 })]) {
      const { format, version } = make().state();
      expect(stored).toContainEqual(expect.objectContaining({ format, version }));
    }
  });
});
