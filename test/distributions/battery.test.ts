// Every test here runs on every row of scripts/fixtures/distributions.py.
import { describe, expect, it } from 'vitest';

import { ulp } from '../../src/numerics/doubles.js';
import { FAMILIES } from '../../src/distributions/catalogue.js';
import * as catalogue from '../../src/distributions/index.js';
import { expectClose, expectInvertible, readFixture } from './helpers.js';

const fixtures = readFixture('distributions');

/** The relative error allowed to a value near 1. exp turns the rounding of a logarithm into one of its own size. */
const BASE_ERROR = 2e-14;
const errorAt = (value) => BASE_ERROR + 4 * Number.EPSILON * Math.min(Math.abs(Math.log(Math.abs(value))), 750);
const UNDERFLOW = 1e-305;

function build([name, ...rest]) {
  if (name === 'truncate') return catalogue.truncate(build(rest[0]), rest.slice(1));
  if (name === 'affine') return catalogue.affine(build(rest[0]), { shift: rest[1], scale: rest[2] });
  if (name === 'mixture')
    return catalogue.mixture(rest.map(([weight, part]) => ({ weight, distribution: build(part) })));
  return catalogue[name](rest[0]);
}

/** A truncation divides by its mass, and inherits the rounding of that mass's logarithm. */
function inheritedError([name, base], x) {
  if (name !== 'truncate') return 0;
  const { logpdf, logpmf = logpdf } = build(base);
  return 4 * Number.EPSILON * Math.abs(logpmf(x)) + inheritedError(base, x);
}

it('has a row for every family', () => {
  expect(fixtures.map(({ row }) => row[0])).toEqual(expect.arrayContaining(Object.keys(FAMILIES)));
});

describe.each(fixtures.map((fixture) => [JSON.stringify(fixture.row), fixture]))('%s', (_, fixture) => {
  const distribution = build(fixture.row);
  // Taken apart, since the functions must work without their object.
  const { pdf, pmf, logpdf, logpmf, dpdf, cdf, sf, ppf, isf, support, mode } = distribution;
  const density = pmf ?? pdf;
  const logDensity = logpmf ?? logpdf;
  const points = fixture.points.map(([x, height, logHeight, slope, lower, upper]) => {
    // Standardising a continuous x rounds it.
    const shift = pmf ? 0 : 2 * ulp(x);
    const error = (value) => errorAt(value) + inheritedError(fixture.row, x);
    return { x, height, logHeight, slope, lower, upper, shift, error, logSlope: Math.abs(slope / height) || 0 };
  });

  it('has the density', () => {
    for (const { x, height, logHeight, shift, error, logSlope } of points) {
      const relative = error(height) + (pmf ? 0 : errorAt(x)) + Math.min(shift * logSlope, 1);
      expectClose(density(x), height, relative, UNDERFLOW, `density(${x})`);
      expectClose(logDensity(x), logHeight, 4 * Number.EPSILON, relative, `logDensity(${x})`);
    }
  });

  if (pdf)
    it('has the slope of the density', () => {
      for (const { x, height, slope, shift, logSlope } of points) {
        if (height > UNDERFLOW)
          expectClose(dpdf(x), slope, 1e-8 + Math.min(shift * logSlope, 1e-6), UNDERFLOW, `dpdf(${x})`);
      }
    });

  it('has both tails', () => {
    for (const { x, logHeight, lower, upper, shift, error } of points) {
      const moved = Math.exp(Math.log(shift) + logHeight) + UNDERFLOW;
      expectClose(cdf(x), lower, error(lower), moved, `cdf(${x})`);
      expectClose(sf(x), upper, error(upper), moved, `sf(${x})`);
    }
  });

  it('has the quantiles', () => {
    for (const { x, height, logHeight, lower, upper, shift, error } of points) {
      if (pmf) {
        // Half way up the step at x.
        if (height > 1e-13 * lower) expect(ppf(lower - height / 2)).toBe(x);
        if (height > 1e-13 * upper) expect(isf(upper + height / 2)).toBe(x);
        continue;
      }
      const tail = Math.min(lower, upper);
      const moved = Math.exp(Math.log(tail * error(tail)) - logHeight) + shift;
      if (tail > UNDERFLOW)
        expectClose((lower < upper ? ppf : isf)(tail), x, errorAt(x) - BASE_ERROR, moved, `quantile of ${tail}`);
      if (tail > 0.1) expectClose(ppf(lower), isf(upper), 0, 2 * moved, `ppf(${lower})`);
    }
  });

  it('has the support and the moments', () => {
    const [mean, variance] = fixture.moments;
    expect(support).toEqual(fixture.support);
    expectClose(distribution.mean, mean, 1e-13, Number.isFinite(variance) ? 1e-13 * Math.sqrt(variance) : 0, 'mean');
    expectClose(distribution.variance, variance, 1e-11, 0, 'variance');
  });

  if (mode !== undefined)
    it('is highest at its mode', () => {
      const reach = pmf ? 1 : 1e-4 * (ppf(0.75) - ppf(0.25));
      for (const x of [mode - reach, mode + reach, ...points.map((point) => point.x)]) {
        expect(density(x)).toBeLessThanOrEqual(density(mode) * (1 + 1e-13));
      }
    });

  it('takes any number', () => {
    const [low, high] = support;
    for (const x of [-Infinity, low - 1 - Math.abs(low)]) {
      expect([density(x), logDensity(x), dpdf?.(x) ?? 0, cdf(x), sf(x)]).toEqual([0, -Infinity, 0, 0, 1]);
    }
    for (const x of [Infinity, high + 1 + Math.abs(high)]) {
      expect([density(x), logDensity(x), dpdf?.(x) ?? 0, cdf(x), sf(x)]).toEqual([0, -Infinity, 0, 1, 0]);
    }
    for (const size of [0, Number.MIN_VALUE, 1e-300, 1e-160, 1, 1e160, 1e300, Number.MAX_VALUE]) {
      for (const x of [size, -size, low, high]) {
        expect([density(x), logDensity(x), dpdf?.(x)], `at ${x}`).not.toContain(NaN);
        expectClose(cdf(x) + sf(x), 1, 1e-10, 0, `cdf + sf at ${x}`);
      }
    }
    for (const f of [density, logDensity, dpdf ?? cdf, cdf, sf, ppf, isf]) expect(f(NaN)).toBeNaN();
    expect([ppf(0), ppf(1), isf(0), isf(1)]).toEqual([low, high, high, low]);
    expect([ppf(-0.1), ppf(1.1), isf(-0.1), isf(1.1)]).toEqual([NaN, NaN, NaN, NaN]);
    expect([ppf(Number.MIN_VALUE), isf(Number.MIN_VALUE), ppf(1 - 2 ** -53)]).not.toContain(NaN);
  });

  if (pmf)
    it('has no mass between the integers', () => {
      for (const { x } of points.filter((point) => point.x < 2 ** 52))
        expect([pmf(x + 0.5), cdf(x + 0.5), sf(x + 0.5)]).toEqual([0, cdf(x), sf(x)]);
    });

  it('can be inverted', () => expectInvertible(distribution, 10));

  it('is frozen', () => {
    expect([distribution, support, distribution.breakpoints].every(Object.isFrozen)).toBe(true);
  });
});
