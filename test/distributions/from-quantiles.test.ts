import { describe, expect, it } from 'vitest';

import { affine, fromQuantiles, logistic, lognormal, normal } from '../../src/distributions/index.js';
import { expectClose, expectInvertible, expectRefusal } from './helpers.js';

const U = [1e-100, 1e-9, 0.013, 0.3, 0.5, 0.9];
const through = ({ ppf }, ps) => ps.map((p) => [p, ppf(p)]);

describe('fromQuantiles', () => {
  it.each([
    ['normal', normal({ mean: 30, sd: 7 })],
    ['lognormal', lognormal({ mu: 3, sigma: 2 })],
    ['lognormal above 5', affine(lognormal(), { shift: 5 })],
    ['lognormal below 0', affine(lognormal(), { scale: -1 })],
  ])('finds the %s from any of its quantiles', (_, law) => {
    for (const ps of [
      [0.2, 0.95],
      [0.01, 0.4, 0.5, 0.9],
    ]) {
      const found = fromQuantiles(through(law, ps), { support: law.support });
      for (const x of U.slice(1).flatMap((u) => [law.ppf(u), law.isf(u)])) {
        for (const name of ['pdf', 'dpdf', 'cdf', 'sf']) expectClose(found[name](x), law[name](x), 1e-11, 1e-15, name);
      }
      for (const u of U) expectClose(found.isf(u), law.isf(u), 1e-12);
      if (ps.length === 2) expectClose(found.mode, law.mode, 1e-13);
      expectClose(found.mean, law.mean, 1e-11);
      expectClose(found.variance, law.variance, 1e-11);
    }
  });

  it('is logit-normal between two ends', () => {
    const place = (z) => 2 + 8 * logistic().cdf(z);
    const logits = normal({ mean: -1, sd: 3 });
    const points = through(logits, [0.1, 0.6]).map(([p, z]) => [p, place(z)]);
    const { ppf, isf, pdf } = fromQuantiles(points, { support: [2, 10] });
    for (const u of U) expectClose(ppf(u) + isf(u), place(logits.ppf(u)) + place(logits.isf(u)), 1e-14);
    expect([pdf(2), pdf(10)]).toEqual([0, 0]);
  });

  it('counts the mass within an ulp of an end in its mean', () => {
    expectClose(fromQuantiles({ 0.4: 2 ** -20, 0.6: 1 - 2 ** -20 }, { support: [0, 1] }).mean, 0.5, 1e-12);
  });

  describe.each([
    [{ 0.1: 10, 0.5: 20, 0.9: 50 }, undefined],
    [{ 0.1: 10, 0.5: 20, 0.9: 50 }, [-1e12, 1e12]],
    [{ 0.1: 0, 0.2: 50, 0.3: 51, 0.99: 9000 }, undefined],
    [{ 0.5: 12, 0.9: 40, 0.99: 900, 0.999: 30_000 }, [0, Infinity]],
    [{ 0.05: 0.01, 0.5: 0.02, 0.95: 0.97 }, [0, 1]],
    [{ 0.25: 1e-9, 0.5: 1, 0.5001: 1e3, 0.75: 1e9 }, undefined],
  ])('through %j on %j', (points, support) => {
    const distribution = fromQuantiles(points, { support });

    it('passes through each point, where the density is continuous', () => {
      const { ppf, cdf, pdf, dpdf } = distribution;
      for (const [key, x] of Object.entries(points)) {
        const p = Number(key);
        expect(ppf(p)).toBe(x);
        expectClose(cdf(x), p, 1e-15);
        const [before, after] = [ppf(p - 1e-14), ppf(p + 1e-14)];
        const steepest = Math.max(Math.abs(dpdf(before)), Math.abs(dpdf(after)));
        expectClose(pdf(before), pdf(after), 1e-9, 2 * steepest * (after - before));
      }
    });

    it('can be inverted', () => expectInvertible(distribution));
  });

  it.each([undefined, [0, Infinity], [0, 100]])('has no kink at its points, on %j', (support) => {
    const { dpdf } = fromQuantiles({ 0.1: 10, 0.5: 20, 0.75: 28, 0.9: 50 }, { support });
    for (const x of [10, 20, 28, 50]) expectClose(dpdf(x - 1e-9), dpdf(x + 1e-9), 1e-6);
  });

  it('spreads the mass between two close points, and beyond them', () => {
    const { ppf } = fromQuantiles({ 0.1: 10, 0.3: 10.001, 0.31: 50 });
    expect(Math.min(ppf(0.1) - ppf(0.01), ppf(0.25) - ppf(0.15))).toBeGreaterThan(1e-4);
  });

  it('takes pairs in any order, and a Map', () => {
    const pairs = [
      [0.9, 50],
      [0.1, 10],
      [0.5, 20],
    ];
    const { mean } = fromQuantiles({ 0.1: 10, 0.5: 20, 0.9: 50 });
    expect([fromQuantiles(pairs).mean, fromQuantiles(new Map(pairs)).mean]).toEqual([mean, mean]);
  });

  it.each([
    [{ 0.5: 1 }, {}, '2 to 10000'],
    [undefined, {}, 'The points of fromQuantiles'],
    [[10, 50], {}, 'points[0]'],
    [{ 5: 10, 95: 50 }, {}, 'For 5%, write 0.05'],
    [{ p5: 10, p95: 50 }, {}, '"p5"'],
    [{ 0: 10, 0.5: 50 }, {}, 'an end of the support'],
    [{ 0.1: 5, 0.9: 2 }, {}, 'The 0.9 quantile of fromQuantiles must be above the 0.1 quantile, 5'],
    [{ 0.1: 5, 0.9: 5 }, {}, 'The 0.9 quantile'],
    [{ 0.1: 5, 0.9: '7' }, {}, 'The 0.9 quantile'],
    [{ 0.1: 5, '0.10': 7 }, {}, 'given twice'],
    [{ 0.1: 0, 0.9: 7 }, { support: [0, Infinity] }, 'strictly inside the support'],
    [{ 0.1: -1e308, 0.9: 1e308 }, {}, 'too far apart'],
    [{ 0.1: 0, 0.9: 7 }, { domain: [0, 9] }, 'no option "domain"'],
  ])('refuses %j with %j', (points, options, words) => expectRefusal(() => fromQuantiles(points, options), words));
});
