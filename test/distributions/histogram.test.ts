import { describe, expect, it } from 'vitest';

import { histogram } from '../../src/distributions/index.js';
import { dataOf, expectClose, expectInvertible, expectRefusal, readFixture, scattered } from './helpers.js';

describe('histogram', () => {
  it('reads counts as masses, and heights as densities', () => {
    const edges = [0, 1, 4];
    expect(histogram({ edges, counts: [1, 1] }).cdf(1)).toBe(0.5);
    expect(histogram({ edges, heights: [1, 1] }).cdf(1)).toBe(0.25);
  });

  it('drops empty bins at the ends, and passes on the other edges', () => {
    const { support, breakpoints } = histogram({ edges: [0, 1, 2, 3, 4, 5], counts: [0, 1, 0, 1, 0] });
    expect([support, breakpoints]).toEqual([
      [1, 4],
      [1, 2, 3, 4],
    ]);
  });

  it('has no quantile inside an empty bin', () => {
    const { ppf, isf } = histogram({ edges: [0, 1, 2, 3], counts: [1, 0, 1] });
    expect([ppf(0.5), isf(0.5)]).toEqual([1, 1]);
    expect(ppf(0.5 + 2 ** -53)).toBeGreaterThanOrEqual(2);
  });

  it('copies its arrays, which may be typed', () => {
    const [edges, counts] = [Float64Array.of(0, 1, 2), Uint8Array.of(1, 3)];
    const { cdf } = histogram({ edges, counts });
    edges.fill(0);
    counts.fill(0);
    expect(cdf(1)).toBe(0.25);
  });

  it('keeps its digits over many bins', () => {
    const bins = 100_000;
    const edges = Array.from({ length: bins + 1 }, (_, i) => i);
    const { cdf, ppf } = histogram({ edges, counts: Array(bins).fill(0.1) });
    expectClose(cdf(70_000.5), 0.700005, 1e-15);
    expectClose(ppf(0.700005), 70_000.5, 1e-15);
  });

  it.each([
    [{ edges: [0, 1] }, 'neither'],
    [{ edges: [0, 1], counts: [1], heights: [1] }, 'both'],
    [{ edges: [0, 1], count: [1] }, 'Did you mean'],
    [{ counts: [1] }, 'edges'],
    [{ edges: [0], counts: [] }, 'at least 2'],
    [{ edges: [0, 1, 1], counts: [1, 1] }, 'edges[2]'],
    [{ edges: [0, Infinity], counts: [1] }, 'edges[1]'],
    [{ edges: [0, 1], counts: [1, 1] }, 'one fewer than the edges'],
    [{ edges: [0, 1, 2], heights: [1, -1] }, 'heights[1]'],
    [{ edges: [0, 1], counts: [0] }, 'all 0'],
  ])('refuses %j', (parameters, words) => expectRefusal(() => histogram(parameters), words));
});

describe('histogram of data', () => {
  const { u, histogram: rows } = readFixture('data');

  it.each(rows)("has NumPy's bins for $data in $bins", (row) => {
    const distribution = histogram({ ...dataOf(row), bins: row.bins ?? undefined });
    u.forEach((p, i) => expectClose(distribution.ppf(p), row.quantiles[i], 1e-11, 1e-15, `ppf(${p})`));
    expectInvertible(distribution);
  });

  it.each([1e9, 1e300, -1e300])('keeps narrow bins beside an outlier at %d', (outlier) => {
    const { cdf, breakpoints } = histogram({ data: [...scattered(999), outlier] });
    expectClose(cdf(0.5), 0.5, 0.02);
    expect(breakpoints.length).toBeLessThan(20);
  });

  it('is a point mass if the data are all equal', () => {
    expect(histogram({ data: [0.3, 0.3], bins: 5 }).support).toEqual([0.3, 0.3]);
  });

  it.each([
    [{ data: [] }, 'The data of histogram'],
    [{ bins: 3 }, 'The data of histogram'],
    [{ data: [1, NaN] }, 'data[1]'],
    [{ data: [-1e308, 1e308] }, 'finite distance'],
    [{ data: [1, 2], bins: 2.5 }, 'The bins of histogram'],
    [{ data: [1, 2], bins: [0, 3, 2] }, 'bins[2]'],
    [{ data: [1, 5], bins: [0, 3] }, 'data[1] of histogram must be in the bins'],
    [{ data: [1, 2], edges: [0, 3] }, 'give the edges as bins'],
  ])('refuses %j', (parameters, words) => expectRefusal(() => histogram(parameters), words));
});
