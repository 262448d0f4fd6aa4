import { describe, expect, it } from 'vitest';

import {
  binomial,
  cauchy,
  gamma,
  laplace,
  mixture,
  normal,
  pareto,
  poisson,
  truncate,
  uniform,
} from '../../src/distributions/index.js';
import { expectClose, expectRefusal } from './helpers.js';

const evenly = (...parts) => mixture(parts.map((distribution) => ({ weight: 1, distribution })));

describe('mixture', () => {
  it('passes on the middles, ends and kinks of its parts, however deep', () => {
    const nested = evenly(evenly(normal({ mean: -1e6 }), laplace({ location: 7 })), uniform({ min: 2, max: 4 }));
    expect(nested.breakpoints).toEqual(expect.arrayContaining([-1e6, 2, 4, 7]));
    expect(evenly(poisson({ mean: 2.5 }), binomial({ n: 1e6, p: 0.5 })).breakpoints).toEqual([0, 2, 5e5, 1e6]);
  });

  it('lets one mode stand for many that overlap, but never for a narrow part', () => {
    const kernels = Array.from({ length: 1000 }, (_, i) => normal({ mean: i / 100 }));
    const { breakpoints } = evenly(...kernels, normal({ mean: 5.555, sd: 1e-9 }));
    expect(breakpoints).toContain(5.555);
    expect(breakpoints.length).toBeLessThan(20);
  });

  it('calls a part once for a logpdf, however deep', () => {
    let calls = 0;
    let nested = { cdf: normal().cdf, logpdf: (x) => (calls++, normal().logpdf(x)), mode: 0 };
    for (let depth = 0; depth < 6; depth++) nested = evenly(truncate(nested, [-100, 100]), normal());
    calls = 0;
    expectClose(nested.logpdf(90), normal().logpdf(90), 1e-15);
    expect(calls).toBe(1);
  });

  it('has the slope of a pole where another part rises steeply', () => {
    expect(evenly(gamma({ shape: 1.5 }), gamma({ shape: 0.5 })).dpdf(0)).toBe(-Infinity);
  });

  it('has a mode only with one part', () => {
    expect(evenly(normal({ mean: 3 })).mode).toBe(3);
    expect(evenly(normal(), normal({ mean: 3 }))).not.toHaveProperty('mode');
  });

  it('takes weights at any scale, and drops a part of weight 0', () => {
    for (const unit of [Number.MIN_VALUE, 1, 2 ** 1022]) {
      const parts = [1, 3, 0].map((share, min) => ({
        weight: share * unit,
        distribution: uniform({ min, max: min + 1 }),
      }));
      const { cdf, support } = mixture(parts);
      expect([cdf(1), support]).toEqual([0.25, [0, 2]]);
    }
  });

  it('gives the start of a gap as its quantile', () => {
    expect(evenly(uniform(), uniform({ min: 5, max: 6 })).ppf(0.5)).toBeCloseTo(1, 15);
  });

  it('has a logpdf where every density underflows', () => {
    expectClose(evenly(normal(), normal({ mean: 200 })).logpdf(100), -5000 - Math.log(2 * Math.PI) / 2, 1e-15);
  });

  it('lacks the moments that a part lacks', () => {
    expect(evenly(normal(), cauchy())).toMatchObject({ mean: NaN, variance: NaN });
    expect(evenly(normal(), pareto({ shape: 1 }))).toMatchObject({ mean: Infinity, variance: Infinity });
    expect(evenly(normal(), pareto({ shape: 2 }))).toMatchObject({ mean: 1, variance: Infinity });
  });

  it('takes the user’s own parts, and keeps the functions that all have', () => {
    const ramp = { support: [0, 1], cdf: (x) => x * x };
    expect(evenly(ramp, uniform())).not.toHaveProperty('pdf');
    const { cdf, pdf, mean } = evenly({ ...ramp, pdf: (x) => 2 * x }, uniform({ min: 1, max: 2 }));
    expect([cdf(0.5), cdf(1.5), pdf(0.5), pdf(1.5)]).toEqual([0.125, 0.75, 0.5, 0.5]);
    expectClose(mean, (2 / 3 + 1.5) / 2, 1e-14);
  });

  const part = { weight: 1, distribution: normal() };
  it.each([
    ['no parts', [], 'an array of 1 to'],
    ['an object', part, 'an array of 1 to'],
    ['too many parts', Array(10_001).fill(part), 'an array of 1 to 10000'],
    ['a bare distribution', [normal()], 'Write part 0 of mixture as { weight, distribution }'],
    ['a misspelt field', [{ weight: 1, dist: normal() }], 'It takes: weight, distribution'],
    ['a missing weight', [{ distribution: normal() }], 'The weight of part 0'],
    ['a negative weight', [part, { ...part, weight: -1 }], 'The weight of part 1'],
    ['weights that are all 0', [{ ...part, weight: 0 }], 'all 0'],
    ['a part with no CDF', [{ weight: 1, distribution: { pdf: () => 1 } }], 'has no cdf'],
  ])('refuses %s', (_, parts, words) => expectRefusal(() => mixture(parts), words));
});
