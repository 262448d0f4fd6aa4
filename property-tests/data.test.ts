// Distributions from data and from percentiles, against the plainest way to work each out.
import fc from 'fast-check';
import { expect, it } from 'vitest';

import { affine, empirical, fromQuantiles, histogram, kde } from '../src/distributions/index.js';
import { inverse } from '../src/index.js';
import { ndtr } from '../src/special/index.js';
import { expectClose, expectInvertible } from '../test/distributions/helpers.js';
import { between, magnitude } from './numbers.js';

const value = fc.oneof(between(0, 1), fc.nat(3), magnitude(-6, 6));
const rows = fc.array(fc.tuple(value, fc.integer({ min: 1, max: 4 })), { minLength: 1, maxLength: 200, size: 'max' });
const weighted = rows.map((pairs) => ({ data: pairs.map(([x]) => x), weights: pairs.map(([, weight]) => weight) }));
const probability = between(1e-9, 1 - 1e-9);
const repeated = ({ data, weights }) => data.flatMap((x, i) => Array(weights[i]).fill(x));
const average = (values, f) => values.reduce((sum, x) => sum + f(x), 0) / values.length;
const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 40 });

it('empirical takes a weight for so many repeats, and gives the data bit for bit', () =>
  holds(weighted, probability, (given, u) => {
    const sorted = repeated(given).sort((left, right) => left - right);
    const distribution = empirical(given.data, { weights: given.weights });
    const want = sorted.find((_, i) => (i + 1) / sorted.length >= u);
    expect([distribution.ppf(u), inverse(distribution).ppf(u)]).toEqual([want, want]);
  }));

it('affine of empirical is empirical of the moved data', () =>
  holds(weighted, between(-9, 9), between(-3, 3), probability, ({ data, weights }, shift, scale, u) => {
    const moved = affine(empirical(data, { weights }), { shift, scale });
    const { ppf, cdf, pmf } = empirical(
      data.map((x) => shift + scale * x),
      { weights },
    );
    expect(moved.ppf(u)).toBe(ppf(u));
    expectClose(moved.cdf(ppf(u)), cdf(ppf(u)), 1e-14);
    expectClose(moved.pmf(ppf(u)), pmf(ppf(u)), 1e-12);
  }));

it('kde is the sum of its kernels, less what the mirror takes', () =>
  holds(weighted, magnitude(-3, 2), probability, (given, bandwidth, u) => {
    const { cdf, ppf } = kde(given.data, { weights: given.weights, bandwidth, support: [0, Infinity] });
    const x = ppf(u);
    const want = average(repeated(given), (center) => ndtr((x - center) / bandwidth) - ndtr((-x - center) / bandwidth));
    expectClose(cdf(x), want, 0, 1e-13);
  }));

it('histogram has the share of the data below each of its edges', () =>
  holds(weighted, fc.option(fc.integer({ min: 1, max: 50 }), { nil: undefined }), (given, bins) => {
    const { cdf, breakpoints = [] } = histogram({ ...given, bins });
    const all = repeated(given);
    for (const edge of breakpoints.slice(0, -1)) {
      expectClose(cdf(edge), all.filter((x) => x < edge).length / all.length, 1e-13);
    }
  }));

it('fromQuantiles passes through any rising points', () => {
  const steps = fc.array(fc.tuple(magnitude(-3, 0), magnitude(-4, 4)), { minLength: 3, maxLength: 9 });
  holds(steps, fc.boolean(), fc.boolean(), (pairs, hasLow, hasHigh) => {
    const sums = pairs.map((_, i) => [0, 1].map((k) => pairs.slice(0, i + 1).reduce((sum, pair) => sum + pair[k], 0)));
    const [total, high] = sums.pop();
    const points = sums.map(([p, x]) => [p / total, x]);
    const distribution = fromQuantiles(points, { support: [hasLow ? 0 : -Infinity, hasHigh ? high : Infinity] });
    for (const [p, x] of points) {
      expectClose(distribution.ppf(p), x, 1e-8);
      expectClose(distribution.cdf(x), p, 1e-7);
      expect(distribution.pdf(x)).toBeGreaterThan(0);
    }
    expectInvertible(distribution, 20);
  });
});
