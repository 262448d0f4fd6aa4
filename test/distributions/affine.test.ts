import { describe, expect, it } from 'vitest';

import * as D from '../../src/distributions/index.js';
import { dau, inverse, srou, tdr } from '../../src/index.js';
import { nextDown } from '../../src/numerics/doubles.js';
import { expectClose, expectInvertible, expectRefusal, scattered } from './helpers.js';

const { affine } = D;
const U = scattered(50);
const MAPS = [
  { shift: 0.1, scale: 0.7 },
  { shift: 0.3, scale: -0.1 },
  { shift: 3, scale: -1 },
  { shift: -2, scale: 1e6 },
  { shift: 1e9, scale: 1 / 3 },
];

describe.each(MAPS)('affine with %j', (map) => {
  const place = (x) => map.shift + map.scale * x + 0;

  it.each([
    ['poisson', D.poisson({ mean: 3 }), [0, 1, 2, 3, 7, 10]],
    ['empirical', D.empirical([-0.3, 0.1, 0.1, 0.7, 9]), [-0.3, 0.1, 0.7, 9]],
    ['a bare pmf', { pmf: (k) => k / 10, support: [1, 4] }, [1, 2, 3, 4]],
  ])('keeps each step of %s on its place', (_, base, points) => {
    const moved = affine(base, map);
    const { pmf, cdf, sf, ppf, isf } = D.complete(moved);
    for (const x of points) {
      const y = place(x);
      expectClose(pmf(y), base.pmf(x), 1e-14);
      expect(pmf(nextDown(y))).toBe(0);
      expectClose(cdf(y) - cdf(nextDown(y)), base.pmf(x), 0, 1e-15);
      expectClose(cdf(y) + sf(y), 1, 1e-15);
      expect([(moved.ppf ?? ppf)(cdf(y)), (moved.isf ?? isf)(sf(y))]).toEqual([y, y]);
    }
    expect(U.map(inverse(moved).ppf)).toEqual(U.map(ppf));
    expect(dau(moved).sample(50, 1).map(pmf)).not.toContain(0);
  });

  it('keeps a point mass beside a spread part', () => {
    const moved = affine(
      D.mixture([D.constant(0.7), D.normal()].map((distribution) => ({ weight: 1, distribution }))),
      map,
    );
    const y = place(0.7);
    expectClose(moved.cdf(y) - moved.cdf(nextDown(y)), 0.5, 1e-6);
    expect([[...moved.atoms], moved.ppf(0.5), inverse(moved).ppf(0.5)]).toEqual([[y], y, y]);
  });

  it('keeps a pole on its end', () => {
    const moved = affine(D.beta({ a: 0.3, b: 0.3, min: 0.1, max: 0.8 }), map);
    expect([moved.support.map(moved.pdf), moved.support.map(moved.cdf)].flat()).toEqual([Infinity, Infinity, 0, 1]);
    expectInvertible(moved);
    expect(inverse(moved).intervals).toBeLessThan(1000);
  });

  it('keeps what tdr and srou need', () => {
    const moved = affine(D.gamma({ shape: 3 }), map);
    for (const method of [tdr, srou]) {
      const mean =
        method(moved)
          .sample(4000, 1)
          .reduce((sum, y) => sum + (y - map.shift) / map.scale, 0) / 4000;
      expectClose(mean, 3, 0, 4 * Math.sqrt(3 / 4000));
    }
  });
});

describe('affine', () => {
  it('keeps the digits of a pole that moves to 0', () => {
    const [moved, mirrored] = [affine(D.beta({ a: 2, b: 0.3 }), { shift: 1, scale: -1 }), D.beta({ a: 0.3, b: 2 })];
    for (const x of [1e-100, 1e-17, 3.3e-16, 1e-9, 0.3]) {
      for (const name of ['pdf', 'logpdf', 'cdf', 'sf']) expectClose(moved[name](x), mirrored[name](x), 1e-12);
      expectClose(moved.ppf(mirrored.cdf(x)), x, 1e-11);
    }
  });

  it('adds up the masses of points that round to one place', () => {
    // The doubles there are 2 apart, and a tie goes to a multiple of 4.
    const moved = affine(D.discreteUniform({ min: 0, max: 7 }), { shift: 2 ** 53 + 4, scale: -1 / 2 });
    expect([...moved.atoms].map(moved.pmf)).toEqual([2 / 8, 3 / 8, 3 / 8]);
  });

  it('has only a CDF that jumps where the atoms are too many to list', () => {
    const base = D.zipf({ exponent: 3 });
    const moved = affine(base, { scale: -0.1 });
    expect([moved.pmf, moved.atoms, moved.ppf(0.5), moved.cdf(-0.1 * 3)]).toEqual([
      undefined,
      undefined,
      -0.1,
      base.sf(2),
    ]);
    expect(U.map(inverse(moved).ppf)).toEqual(U.map(moved.ppf));
  });

  it.each([
    ['a heavy tail', D.zipf({ exponent: 1.5 })],
    ['a wide body', D.discreteUniform({ min: 0, max: 1e7 })],
  ])('seeks no table for more jumps than one could hold: %s', (_, base) => {
    const moved = affine(base, { scale: 0.01 });
    let calls = 0;
    const { cdf, ppf, atoms, support } = moved;
    const sampler = inverse({ cdf: (x) => (calls++, cdf(x)), ppf, atoms, support });
    expect(calls).toBeLessThan(1000);
    expect(U.map(sampler.ppf)).toEqual(U.map((u) => 0.01 * base.ppf(u)));
  });

  it('does not take coarse doubles for jumps', () => {
    const parts = [D.constant(0), D.normal({ mean: 1e8 })].map((distribution) => ({ weight: 1, distribution }));
    expect(inverse(affine(D.mixture(parts), { scale: 0.5 })).method).toBe('pinv');
  });

  it.each([
    ['too many atoms to list', D.zipf({ exponent: 3 }), 0.5, 0.5],
    ['too many, turned round', D.affine(D.zipf({ exponent: 3 }), { scale: -1 }), -0.5, 0.5],
    ['a cap, turned round', { cdf: (x) => (x < 2 ? 1 - Math.exp(-x) : 1), support: [0, 2] }, -1, -2],
  ])('declares the jump at its low end: %s', (_, base, scale, low) => {
    expect(inverse(affine(base, { scale })).ppf(0.1)).toBe(low);
  });

  it.each([{ pdf: (x) => Math.exp(-x) }, { cdf: (x) => -Math.expm1(-x) }, { ppf: (u) => -Math.log1p(-u) }])(
    "takes the user's own %o",
    (own) => {
      const { ppf } = inverse(affine({ ...own, support: [0, Infinity] }, { shift: 1, scale: -2 }));
      for (const u of U) expectClose(Math.exp((ppf(u) - 1) / 2), u, 0, 1e-10);
    },
  );

  it('gives a constant for a scale of 0', () => {
    expect(affine(D.cauchy(), { shift: 0.1, scale: 0 })).toMatchObject({ support: [0.1, 0.1], mean: 0.1 });
  });

  it.each([
    [{ shift: NaN }, 'The shift of affine'],
    [{ scale: '2' }, 'The scale of affine'],
    [{ location: 2 }, 'no option "location"'],
    [{ scale: 1e308 }, 'overflows'],
    [2, 'one object'],
  ])('refuses %j', (options, words) => expectRefusal(() => affine(D.uniform({ max: 9 }), options), words));
});
