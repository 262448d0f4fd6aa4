import fc from 'fast-check';
import { expect, it } from 'vitest';

import { dau, dgt, mt19937 } from '../src/index.js';
import { scripted } from '../test/methods/discrete/helpers.js';

/** Whole numbers with many zeros and ties, times a power of two from subnormal to overflowing, so shares are exact. */
const cases = fc.record({
  counts: fc
    .array(fc.oneof(fc.constant(0), fc.nat(3), fc.nat(2 ** 30)), { minLength: 1, maxLength: 300, size: 'max' })
    .filter((counts) => counts.some(Boolean)),
  unit: fc.constantFrom(1, 2 ** -1074, 2 ** 993, 2 ** -7),
  factor: fc.double({ min: 1, max: 4, noNaN: true }),
});
const sumOf = (values: number[]) => values.reduce((a, b) => a + b, 0);

it('a guide table steps to the next positive weight exactly at each cumulative share', () => {
  fc.assert(
    fc.property(cases, ({ counts, unit, factor }) => {
      const sampler = dgt(
        counts.map((count) => count * unit),
        { guideFactor: factor - 1 },
      );
      const total = sumOf(counts);
      let sum = 0;
      counts.forEach((count, k) => {
        if (count === 0) return;
        const justAbove = sum === 0 ? 0 : (sum / total) * (1 + Number.EPSILON);
        sum += count;
        expect([sampler.ppf(justAbove), sampler.ppf(sum / total)]).toEqual([k, k]);
      });
    }),
  );
});

it('the probabilities that an alias table implies equal the weights', () => {
  fc.assert(
    fc.property(cases, ({ counts, unit, factor }) => {
      const sampler = dau(
        counts.map((count) => count * unit),
        { urnFactor: factor },
      );
      const { low, rows } = sampler.toJSON() as { low: number; rows: number[] };
      const cells = rows.length / 2;
      const implied = Array(low + cells + counts.length).fill(0);
      for (let cell = 0; cell < cells; cell++) {
        implied[low + cell] += rows[2 * cell] / cells;
        implied[low + rows[2 * cell + 1]] += (1 - rows[2 * cell]) / cells;
      }
      const total = sumOf(counts);
      const isWrong = (p: number, k: number) => (counts[k] ? Math.abs(p - counts[k] / total) > 1e-13 : p !== 0);
      expect(implied.findIndex(isWrong)).toBe(-1);
    }),
  );
});

it('a zero weight is never drawn, even at the edges of the cells', () => {
  fc.assert(
    fc.property(cases, fc.constantFrom(dgt, dau), ({ counts, unit }, method) => {
      const cells = counts.findLastIndex(Boolean) - counts.findIndex(Boolean) + 1;
      const edges = Array.from({ length: cells }, (_, i) => [i / cells, ((i + 1) / cells) * (1 - 2 ** -53)]).flat();
      const sampler = method(counts.map((count) => count * unit));
      const drawn = [...sampler.sample(edges.length, scripted(...edges)), ...sampler.sample(500, mt19937(cells))];
      expect(drawn.filter((k) => !(counts[k] > 0))).toEqual([]);
    }),
  );
});
