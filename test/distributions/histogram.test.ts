import { describe, expect, it } from 'vitest';

import { histogram } from '../../src/distributions/index.js';
import { expectClose, expectRefusal } from './helpers.js';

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
