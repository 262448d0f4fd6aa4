// The seeds are fixed, and each bound lies about four standard deviations out.
import { describe, expect, it } from 'vitest';

import { halton, type SequenceOptions, sobol, type Source } from '../../src/index.js';
import { take } from './helpers.js';

type Maker = (options: SequenceOptions) => Source;

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
const overSeeds = <T>(length: number, run: (seed: number) => T) => Array.from({ length }, (_, seed) => run(seed));

/** How many boxes hold a point, among as many points as there are boxes. `cuts` gives the slices of each axis. */
function boxesHit(source: Source, cuts: number[]) {
  const boxes = cuts.reduce((product, slices) => product * slices);
  const boxOf = (point: number[]) => cuts.reduce((box, slices, i) => box * slices + Math.floor(point[i] * slices), 0);
  return new Set(Array.from({ length: boxes }, () => boxOf(take(source, source.dimension)))).size;
}

/** Pearson's statistic for pairs on an 8 × 8 grid, in standard deviations from its mean. */
function unevenness(pairs: number[][]) {
  const counts = new Array<number>(64).fill(0);
  for (const [x, y] of pairs) counts[8 * Math.floor(8 * x) + Math.floor(8 * y)]++;
  const expected = pairs.length / 64;
  return (counts.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0) - 63) / Math.sqrt(2 * 63);
}

/** The errors of independent estimates of ∫∫ exp(x + y) / (e − 1)² = 1. */
function integrationErrors(make: Maker, n: number) {
  return overSeeds(128, (seed) => {
    const u = make({ dimension: 2, seed }).fill(new Float64Array(2 * n));
    let sum = 0;
    for (let i = 0; i < u.length; i += 2) sum += Math.exp(u[i] + u[i + 1]);
    return sum / n / (Math.E - 1) ** 2 - 1;
  });
}

const rootMeanSquare = (values: number[]) => Math.sqrt(mean(values.map((value) => value ** 2)));

describe('stratification', () => {
  it.each([0, 2 ** 10, 2 ** 32 - 2 ** 10])('1,024 Sobol points from %d on are a net in the first two axes', (start) => {
    for (let bits = 0; bits <= 10; bits++) {
      expect(boxesHit(sobol({ dimension: 2, seed: bits }).skip(start), [2 ** bits, 2 ** (10 - bits)])).toBe(1024);
    }
  });

  it('every Sobol axis has one point in each slice', () => {
    const u = sobol({ dimension: 1024, seed: 1 }).fill(new Float64Array(1024 * 256));
    expect(new Set(u.map((value, i) => (i % 1024) * 256 + Math.floor(value * 256))).size).toBe(1024 * 256);
  });

  it.each([[[2048]], [[32, 27]], [[1, 2187]], [[4, 9, 5, 7]], [[2, 1, 1, 1, 1, 1, 1, 1, 529]]])(
    'any run of Halton points has one in each box of %j',
    (cuts) => {
      const source = halton({ dimension: cuts.length, seed: 1 }).skip(12345);
      expect(boxesHit(source, cuts)).toBe(cuts.reduce((product, slices) => product * slices));
    },
  );
});

describe.each([
  // Only a nested scramble reaches n^−1.5. A shift of the digits stops at n^−1.
  ['sobol', sobol, -1.3],
  ['halton', halton, -0.85],
])('scrambled %s', (_, make, power) => {
  const points = overSeeds(3000, (seed) => take(make({ dimension: 10, seed }).skip(5), 10));

  it('has uniform points, with independent coordinates', () => {
    for (let axis = 1; axis < 10; axis++) {
      expect(Math.abs(unevenness(points.map((point) => [point[axis - 1], point[axis]])))).toBeLessThan(4);
    }
  });

  it('randomises the fine digits too', () => {
    expect(Math.abs(unevenness(points.map(([x, y]) => [(x * 2 ** 28) % 1, (y * 2 ** 28) % 1])))).toBeLessThan(4);
  });

  it('gives independent replicates for neighbouring seeds', () => {
    expect(Math.abs(unevenness(points.slice(1).map((point, i) => [point[0], points[i][0]])))).toBeLessThan(4);
  });

  it(`integrates without bias, with an error that falls faster than n^${power}`, () => {
    const [coarse, fine] = [2 ** 6, 2 ** 14].map((n) => integrationErrors(make, n));
    for (const errors of [coarse, fine]) {
      expect(Math.abs(mean(errors))).toBeLessThan((4 * rootMeanSquare(errors)) / Math.sqrt(errors.length));
    }
    expect(Math.log2(rootMeanSquare(fine) / rootMeanSquare(coarse)) / 8).toBeLessThan(power);
  });
});

it('one seed scrambles sobol and halton independently', () => {
  const pairs = overSeeds(3000, (seed) => [sobol({ seed }).next(), halton({ seed }).next()]);
  expect(Math.abs(unevenness(pairs))).toBeLessThan(4);
});

it("sobol's scramble is nested: its first two points fall independently within their halves", () => {
  const pairs = overSeeds(3000, (seed) => take(sobol({ seed }), 2).map((u) => (2 * u) % 1));
  expect(Math.abs(unevenness(pairs))).toBeLessThan(4);
});
