import { describe, expect, test } from 'vitest';

import { hinv, mt19937, pinv, restoreInverter, sobol } from '../../../src/index.js';
import stored from '../../fixtures/formats/table-1.json' with { type: 'json' };
import { expectPromise, expectRefusal, LOGISTIC } from './promise.js';

const { cdf, pdf } = LOGISTIC;
const viaJson = (value) => JSON.parse(JSON.stringify(value));

describe.each([
  ['hinv', hinv, { cdf, pdf }],
  ['pinv', pinv, { pdf }],
])('a table from %s', (method, build, distribution) => {
  const table = build(distribution, { uResolution: 1e-6 });

  test('describes itself', () => {
    expect(table).toMatchObject({ method, uResolution: 1e-6, warnings: [] });
    expect(table.midpointError).toBeGreaterThan(1e-7);
    expect(table.midpointError).toBeLessThanOrEqual(1e-6);
    const { u, x } = table.knots();
    expect([u.length, x.length, u[0], u.at(-1)]).toEqual([table.intervals + 1, table.intervals + 1, 0, 1]);
    x.forEach((knot, i) => expect(cdf(knot)).toBeCloseTo(u[i], 6));
    expect(Object.isFrozen(table)).toBe(true);
  });

  test('has the CDF', () => {
    for (const x of [-Infinity, -5, 0.3, 50, Infinity]) expect(table.cdf(x)).toBeCloseTo(cdf(x), 6);
    expect(table.cdf(NaN)).toBeNaN();
  });

  test('reports its real u-error', () => {
    const errors = mt19937(5)
      .fill(new Float64Array(5000))
      .map((u) => Math.abs(cdf(table.ppf(u)) - u));
    const { max, mean } = table.uError({ sampleSize: 5000, source: mt19937(5) });
    expect(max / Math.max(...errors)).toBeCloseTo(1, 1);
    expect((mean * 5000) / errors.reduce((sum, error) => sum + error)).toBeCloseTo(1, 1);
  });

  test('refines only what misses the resolution', () => {
    const refined = table.refine(1e-12);
    expectPromise(refined, cdf, 1e-12);
    expect([...refined.knots().x]).toEqual(expect.arrayContaining([...table.knots().x.slice(1, -1)]));
    expect(refined.refine(1e-8)).toBe(refined);
  });

  test('gives NaN outside [0, 1], in batches of any size', () => {
    const bad = [-1e-300, 1.0000001, NaN, Infinity];
    for (const u of bad) expect(table.ppf(u)).toBeNaN();
    const u = Float64Array.from({ length: 5000 }, (_, i) => (i % 1000 === 0 ? bad[(i / 1000) % 4] : 0.25));
    expect(table.ppf(u)).toEqual(u.map((value) => (value === 0.25 ? table.ppf(0.25) : NaN)));
  });

  test('maps arrays, in place too', () => {
    const u = Float64Array.of(0.1, 0.9);
    const expected = Float64Array.of(table.ppf(0.1), table.ppf(0.9));
    expect(table.ppf([0.1, 0.9])).toEqual(expected);
    expect(table.ppf(u, u)).toBe(u);
    expect(u).toEqual(expected);
  });

  test('samples n points of a quasi-random source', () => {
    const points = () => sobol({ dimension: 3, seed: 1 });
    expect(table.sample(100, points())).toEqual(table.ppf(points().fill(new Float64Array(300))));
  });

  test('is restored bit for bit, with or without its distribution', () => {
    const alone = restoreInverter(JSON.stringify(table));
    expect(alone.sample(5000, 7)).toEqual(table.sample(5000, 7));
    expect(alone.cdf(0.3)).toBeCloseTo(cdf(0.3), 5);
    expect(alone.toJSON()).toEqual(table.toJSON());
    expectRefusal(() => alone.refine(1e-9), 'INVALID_ARGUMENT', /restoreInverter\(json, distribution\)/);
    expectPromise(restoreInverter(viaJson(table), distribution).refine(1e-9), cdf, 1e-9);
    const other = { cdf: (x) => cdf(x - 1), pdf: (x) => pdf(x - 1) };
    expectRefusal(() => restoreInverter(viaJson(table), other), 'INVALID_ARGUMENT', /does not fit/);
  });

  test.each([
    ['a negative size', () => table.sample(-1), /n must be a whole number/],
    ['a size beyond memory', () => table.sample(2 ** 40), /variates\(\)/],
    ['a plain array to fill', () => table.fill([0], mt19937(1)), /Float64Array/],
    ['a seed for a source', () => table.draw(42), /source/],
    ['text for u', () => table.ppf('0.5'), /u must be/],
    ['an array of text for u', () => table.ppf(['0.5']), /u\[0\] must be/],
    ['a short out', () => table.ppf([0.5], new Float64Array(0)), /length/],
    ['an interval that is not there', () => table.split(table.intervals), /interval/],
  ])('refuses %s', (_, action, message) => expectRefusal(action, 'INVALID_ARGUMENT', message));
});

describe('format version 1', () => {
  test.each(stored)('opens, and gives the same bits ($saved.method)', ({ saved, u, x }) => {
    const table = restoreInverter(saved);
    expect([...table.ppf(u)]).toEqual(x);
    expectPromise(table, cdf, saved.uResolution);
    expectPromise(restoreInverter(saved, LOGISTIC).refine(1e-9), cdf, 1e-9);
  });

  const [{ saved }] = stored;
  test.each([
    ['anything else', { hello: 1 }, /damaged/],
    ['cut text', JSON.stringify(saved).slice(0, 200), /not JSON/],
    ['a lost piece', { ...saved, pieces: saved.pieces.slice(1) }, /checksum/],
    ['a changed digit', JSON.stringify(saved).replace(/(\d{8})[0-8]/, '$19'), /checksum/],
    ['a later version', { ...saved, version: 3 }, /Upgrade/],
  ])('refuses %s', (_, json, message) => expectRefusal(() => restoreInverter(json), 'INVALID_DATA', message));
});
