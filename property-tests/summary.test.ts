import fc from 'fast-check';
import { expect, it } from 'vitest';

import { mt19937, restoreSummary, summary } from '../src/index.js';
import { worstRankError } from '../test/estimate/ranks.js';

const part = fc.record({
  length: fc.oneof(fc.nat(5), fc.nat(12_000)),
  offset: fc.constantFrom(0, 0.5, -1e9),
  scale: fc.constantFrom(0, 1, 1e-3, 1e100),
  levels: fc.constantFrom(3, 1000, 2 ** 53),
  isSorted: fc.boolean(),
  way: fc.constantFrom('add', 'merge', 'merge into'),
});

it('keeps the bound on ranks, and survives saving, whatever is added and merged', () => {
  fc.assert(
    fc.property(fc.array(part, { minLength: 1, maxLength: 4 }), fc.nat(), (parts, seed) => {
      const source = mt19937(seed);
      let all = [0];
      let made = summary(all);
      for (const { length, offset, scale, levels, isSorted, way } of parts) {
        const values = source
          .fill(new Float64Array(length))
          .map((u) => offset + (scale * Math.floor(u * levels)) / levels);
        if (isSorted) values.sort();
        if (way === 'add') made.add(values);
        else made = way === 'merge' ? made.merge(summary(values)) : summary(values).merge(made);
        all = all.concat(Array.from(values));
      }
      const restored = restoreSummary(JSON.stringify(made));
      expect([restored.count, restored.mean, restored.sd]).toEqual([all.length, made.mean, made.sd]);
      expect(worstRankError(restored, all)).toBeLessThanOrEqual(1);
    }),
  );
});
