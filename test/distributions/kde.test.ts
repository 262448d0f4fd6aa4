import { describe, expect, it } from 'vitest';

import { kde, truncate } from '../../src/distributions/index.js';
import { dataOf, expectClose, expectInvertible, expectRefusal, readFixture, scattered } from './helpers.js';

describe.each(readFixture('data').kde)('kde of $data with $options', (row) => {
  const { data, weights } = dataOf(row);
  const distribution = kde(data, { ...row.options, weights });

  it('is the sum over all the kernels', () => {
    const { pdf, logpdf, dpdf, cdf, sf } = distribution;
    // At a mirror, a tail is the difference of two sums.
    const floor = row.options.support ? 1e-15 : 0;
    for (const [x, height, logHeight, slope, lower, upper] of row.points) {
      const relative = 1e-13 * (1 + Math.abs(logHeight));
      expectClose(pdf(x), height, relative, 0, `pdf(${x})`);
      expectClose(logpdf(x), logHeight, 0, relative, `logpdf(${x})`);
      expectClose(dpdf(x), slope, relative, 1e-12 * height, `dpdf(${x})`);
      expectClose(cdf(x), lower, lower > 0.01 ? 1e-14 : relative, floor, `cdf(${x})`);
      expectClose(sf(x), upper, upper > 0.01 ? 1e-14 : relative, floor, `sf(${x})`);
    }
  });

  it('has the moments', () => {
    expectClose(distribution.mean, row.moments[0], 1e-12);
    expectClose(distribution.variance, row.moments[1], 1e-12);
  });

  it('can be inverted', () => expectInvertible(distribution));
});

describe('kde', () => {
  const data = scattered(101).map((u) => u ** 3);

  it('takes equal weights for none', () => {
    expectClose(kde(data, { weights: data.map(() => 0.3) }).variance, kde(data).variance, 1e-13);
  });

  it.each([1e-200, 1e200])('scales with data of size %d', (size) => {
    expectClose(kde(data.map((x) => x * size)).cdf(0.1 * size), kde(data).cdf(0.1), 1e-14);
  });

  it('keeps a far outlier', () => {
    const distribution = kde([...data, 1e9]);
    expectClose(distribution.sf(1e8), 1 / 102, 1e-15);
    expectInvertible(distribution, 1000);
  });

  it('is uniform if the kernels are far wider than the support', () => {
    expectClose(kde(data, { bandwidth: 1e100, support: [0, 2] }).cdf(0.5), 0.25, 1e-14);
  });

  it('can be truncated where its density underflows', () => {
    // The mean of a standard normal beyond 40.
    expectClose(truncate(kde([0], { bandwidth: 1 }), [40, Infinity]).mean, 40.0249688472, 1e-11);
  });

  it('is a point mass if the data are all equal, unless it has a bandwidth', () => {
    expect(kde([0.3, 0.3]).support).toEqual([0.3, 0.3]);
    expect(kde([0.3, 0.3], { bandwidth: 2 }).variance).toBe(4);
  });

  it.each([
    [{ bandwidth: 0 }, 'The bandwidth of kde'],
    [{ bandwidth: 'scott' }, 'The bandwidth of kde'],
    [{ support: [1, 0] }, 'The support of kde'],
    [{ support: [0, 1.5] }, 'data[1] of kde must be in the support'],
  ])('refuses %j', (options, words) => expectRefusal(() => kde([1, 2], options), words));
});
