// The battery holds truncations of the catalogue to mpmath's values. These tests cover the rest.
import { describe, expect, it } from 'vitest';

import { cauchy, laplace, normal, pareto, poisson, truncate, uniform } from '../../src/distributions/index.js';
import { expectClose, expectRefusal } from './helpers.js';

describe('truncate', () => {
  it('keeps the part of the range that lies in the support', () => {
    expect(truncate(uniform(), [-5, 0.5]).support).toEqual([0, 0.5]);
    expect(truncate(poisson({ mean: 3 }), [1.5, 4.5]).support).toEqual([2, 4]);
  });

  it('clamps the mode, and keeps the breakpoints inside', () => {
    expect(truncate(normal(), [2, 3]).mode).toBe(2);
    expect(truncate(laplace(), [-1, 1]).breakpoints).toEqual([0]);
    expect(truncate(laplace(), [1, 2]).breakpoints).toBeUndefined();
  });

  it('takes a single integer', () => {
    const { pmf, ppf, mean, variance } = truncate(poisson({ mean: 3 }), [500, 500]);
    expect([ppf(0.5), mean, variance]).toEqual([500, 500, 0]);
    expectClose(pmf(500), 1, 1e-12);
  });

  it('keeps its digits ten thousand standard deviations out', () => {
    // From mpmath, at 50 digits.
    const { cdf, pdf, mean } = truncate(normal({ mean: -1e4 }), [0, Infinity]);
    expectClose(cdf(1e-4), 0.6321205643467491, 1e-14);
    expectClose(pdf(1e-4), 3678.7944301083944, 1e-14);
    expectClose(mean, 9.99999980000001e-5, 1e-14);
  });

  it('refuses a range whose mass lies within one double', () => {
    expect(() => truncate(normal(), [1e10, Infinity])).toThrow(/within one double of its end/);
  });

  it('has tails that add up to 1 over a range of few doubles', () => {
    const { cdf, sf } = truncate(uniform({ min: 8000, max: 9000 }), [8909.1, 8909.1 + 3e-9]);
    expectClose(cdf(8909.1 + 1e-9) + sf(8909.1 + 1e-9), 1, 1e-14);
  });

  it('finds the moments of a heavy tail, or that it has none', () => {
    // Above 10, a Pareto distribution is another, with that scale.
    const tail = truncate(pareto({ shape: 2.01 }), [10, Infinity]);
    expectClose(tail.mean, 20.1 / 1.01, 1e-11);
    expectClose(tail.variance, 201 / 1.01 ** 2 / 0.01, 1e-9);
    expect(truncate(cauchy(), [0, Infinity])).toMatchObject({ mean: Infinity, variance: Infinity });
  });

  it.each([[[2, 1]], [[1, 1]], [[0, NaN]], [[0]], [3], [undefined]])('refuses the range %j', (range) => {
    expectRefusal(() => truncate(normal(), range), 'The range of truncate');
  });

  it('refuses a range outside the support', () => {
    expectRefusal(() => truncate(uniform(), [2, 3]), 'holds no part of the support');
    expectRefusal(() => truncate(poisson({ mean: 1 }), [0.2, 0.8]), 'holds no part of the support');
  });

  it('refuses what is not a distribution', () => {
    expectRefusal(() => truncate(normal, [0, 1]), 'a function');
    expectRefusal(() => truncate({}, [0, 1]), 'needs a distribution');
  });
});

describe('truncate, of the user’s own distribution', () => {
  const exponential = {
    rate: 2,
    support: [0, Infinity],
    cdf(x) {
      if (x < 0) throw new Error('Called outside the support');
      return -Math.expm1(-this.rate * x);
    },
  };
  const share = (x) => Math.expm1(-2 * x) / Math.expm1(-2);

  it('gives quantiles from a CDF alone', () => {
    const cut = truncate(exponential, [-1, 1]);
    expect(Object.keys(cut).filter((key) => typeof cut[key] === 'function')).toEqual(['cdf', 'ppf']);
    expectClose(cut.cdf(0.3), share(0.3), 1e-15);
    expectClose(cut.ppf(share(0.3)), 0.3, 1e-15);
  });

  it('integrates the density where the CDF has rounded to 1', () => {
    const cut = truncate({ ...exponential, pdf: (x) => 2 * Math.exp(-2 * x) }, [100, 101]);
    expectClose(cut.cdf(100.25), share(0.25), 1e-12);
    expectClose(cut.mean, 100.5 - 1 / Math.expm1(2), 1e-14);
  });

  it('refuses a range that the CDF alone cannot measure', () => {
    expect(() => truncate(exponential, [100, 101])).toThrow(
      /^Give the distribution a pdf.*no mass that can be measured/,
    );
  });

  it('leaves a bare density unscaled', () => {
    const cut = truncate({ pdf: (x) => x * x }, [1, 3]);
    expect([cut.pdf(0), cut.pdf(2), cut.cdf]).toEqual([0, 4, undefined]);
  });

  it('reports a density that is negative', () => {
    const broken = { cdf: () => 1, pdf: () => -1 };
    expect(() => truncate(broken, [0, 1])).toThrow(expect.objectContaining({ code: 'INVALID_DISTRIBUTION' }));
  });
});
