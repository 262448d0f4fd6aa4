import { readFileSync } from 'node:fs';

import { expect } from 'vitest';

import { fromFunction } from '../../../src/index.js';

export const readFixture = (name: string) =>
  JSON.parse(readFileSync(new URL(`../../fixtures/${name}.json`, import.meta.url), 'utf8'));

export const scipy: {
  edges: Record<string, number[]>;
  u: number[];
  quantiles: Record<string, number[]>;
  critical: number[];
} = readFixture('methods');

/** Pearson's test of counts against weights, at a level of 1e-5. A zero weight must have no count. */
export function expectCounts(counts: readonly number[], weights: readonly number[]) {
  const largest = Math.max(...weights);
  const shares = weights.map((weight) => weight / largest);
  const perShare = counts.reduce((a, b) => a + b) / shares.reduce((a, b) => a + b);
  const chiSquared = shares.reduce((sum, share, i) => {
    const expected = share * perShare;
    return counts[i] === expected ? sum : sum + (counts[i] - expected) ** 2 / expected;
  }, 0);
  expect(chiSquared).toBeLessThan(scipy.critical[weights.filter(Boolean).length - 2]);
}

/** A source that gives these values, round and round. */
export function scripted(...values: number[]) {
  let next = 0;
  return fromFunction(() => values[next++ % values.length]);
}
