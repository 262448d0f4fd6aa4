import { describe, expect, test, vi } from 'vitest';

import * as D from '../../src/distributions/index.js';
import { hinv, inverse, mt19937, pcg64, pinv, restoreInverter, sfc64 } from '../../src/index.js';
import { CellLookup } from '../../src/kernels/cells.js';
import { ALL_CELLS_BYTES, CELLS } from '../../src/kernels/cubic.js';
import { MEMORY_BYTES } from '../../src/kernels/layout.js';
import { writeCell } from '../../src/kernels/make-cells.js';
import first from '../fixtures/formats/table-1.json' with { type: 'json' };
import second from '../fixtures/formats/table-2.json' with { type: 'json' };
import { expectRefusal, LOGISTIC } from '../methods/inversion/promise.js';
import { withoutKernels } from '../without-kernels.js';
import { expectSameBits, expectSoundCells, resealed, SEAMS } from './seams.js';

const twinsOnly = await withoutKernels();
const normal = inverse(D.normal());
const ramp = (x) => Math.min(Math.max(x, 0), 1);

describe.each([
  ['the normal', () => normal],
  ['a density with two wells', () => pinv({ pdf: (x) => Math.exp(-(x ** 4) + 3 * x * x) })],
  ['two poles', () => inverse(D.beta({ a: 0.5, b: 0.5 }))],
  ['lines', () => hinv(LOGISTIC, { order: 1, uResolution: 1e-4 })],
  ['the coarsest resolution', () => inverse(D.cauchy(), { uResolution: 0.1 })],
  ['a huge scale', () => inverse(D.normal({ sd: 1e300 }))],
  ['a tiny scale', () => inverse(D.normal({ sd: 1e-280 }))],
  ['a mean whose ulp shows', () => inverse(D.normal({ mean: 2e4 }))],
  ['a gap at a seam', () => inverse({ cdf: (x) => (ramp(x) + ramp(x - 2)) / 2, support: [0, 3] })],
  ['a gap inside a cell', () => inverse({ cdf: (x) => (ramp(x) + 2 * ramp(x - 2)) / 3, support: [0, 3] })],
  ['a point mass', () => inverse({ cdf: (x) => 0.7 * LOGISTIC.cdf(x) + 0.3 * +(x >= 0.1) })],
])('the cells of %s', (_, build) => {
  const table = build();

  test('keep their promises', () => expectSoundCells(table));

  test('give the same bits without WebAssembly', () =>
    expectSameBits(twinsOnly.restoreInverter(table.toJSON()).ppf(SEAMS), table.ppf(SEAMS)));
});

describe('a table', () => {
  test('of the normal has a cubic in 95% of its cells', () => {
    const { pieces, cellTolerance } = normal.toJSON();
    const rows = pieces.map(([u0, x0, x1, ...coefficients]) => ({ u0, x0, dx: x1 - x0, coefficients }));
    const view = new DataView(new ArrayBuffer(32));
    const fits = Array.from({ length: CELLS }, (_, cell) => writeCell(rows, cell, cellTolerance, view));
    expect(fits.filter(Boolean).length / CELLS).toBeGreaterThan(0.95);
  });

  test.each([
    ['its intervals are as short as cells', () => hinv(D.normal())],
    ['no cubic meets its resolution', () => inverse(D.normal(), { uResolution: 1e-14 })],
    ['it is refined to such a resolution', () => normal.refine(1e-14)],
    ['its order is above 5', () => pinv(D.normal(), { order: 6 })],
    ['its doubles are coarse', () => inverse(D.normal({ mean: 1e6 }))],
    ['its steps are nearly subnormal', () => inverse(D.normal({ sd: 1e-300 }))],
  ])('has no cells if %s', (_, build) => expect(build().toJSON()).toMatchObject({ version: 2, cellTolerance: 0 }));

  test('maps a block in which every cell is flagged', () => {
    const u = mt19937(1)
      .fill(new Float64Array(5001))
      .map((value) => value / CELLS);
    expectSameBits(
      normal.ppf(u),
      u.map((value) => normal.ppf(value)),
    );
  });

  test.each([
    ['mt19937', 'mapTwisterWords'],
    ['sfc64', 'mapGenerator'],
    ['pcg64', 'mapGenerator'],
  ])('takes the words of %s, once those read ahead are used up', (name, method) => {
    const spy = vi.spyOn(CellLookup.prototype, method);
    const source = { mt19937, pcg64, sfc64 }[name](1);
    const x = Float64Array.from([normal.draw(source), ...normal.sample(10_000, source)]);
    expect(spy).toHaveBeenCalledTimes(4);
    spy.mockRestore();
    expectSameBits(x, twinsOnly.restoreInverter(normal.toJSON()).sample(x.length, twinsOnly[name](1)));
  });

  test('keeps its bits when more tables take turns than the kernels can hold', () => {
    const originals = [normal, inverse(D.exponential())];
    const expected = originals.map((table) => table.sample(1000, 1));
    const saved = originals.map((table) => table.toJSON());
    const tables = Array.from({ length: MEMORY_BYTES / ALL_CELLS_BYTES }, (_, i) => restoreInverter(saved[i % 2]));
    const differs = (table, i) => table.sample(1000, 1).some((x, k) => x !== expected[i % 2][k]);
    expect([...tables, ...tables].findIndex((table, i) => differs(table, i % tables.length))).toBe(-1);
  });
});

describe('a saved table', () => {
  test.each(first)('of version 1 gets no cells, when saved again or split ($saved.method)', ({ saved }) => {
    const table = restoreInverter(saved, LOGISTIC);
    expect(table.toJSON()).toEqual(saved);
    const split = table.split(0);
    expect(split.toJSON().version).toBe(1);
    const outside = SEAMS.filter((u) => u >= saved.pieces[1][0]);
    expectSameBits(split.ppf(outside), table.ppf(outside));
  });

  test.each(second)('of version 2 gives the stored bits ($saved.method)', ({ saved, u, x, xorOfAll }) => {
    for (const restore of [restoreInverter, twinsOnly.restoreInverter]) {
      const table = restore(saved);
      expect(u.map((value) => table.ppf(value))).toEqual(x);
      const all = table.ppf(Float64Array.from({ length: 3 * CELLS + 1 }, (_, i) => i / (3 * CELLS)));
      expect(new BigUint64Array(all.buffer).reduce((xor, bits) => xor ^ bits)).toBe(BigInt(xorOfAll));
      expect(table.toJSON()).toEqual(saved);
    }
  });

  test.each([
    ['missing', normal, undefined],
    ['negative', normal, -1e-12],
    ['beyond the resolution', normal, 1e-9],
    ['beside polynomials above degree 5', pinv(LOGISTIC, { order: 7 }), 1e-12],
  ])('is refused if its cellTolerance is %s', (_, table, cellTolerance) =>
    expectRefusal(() => restoreInverter(resealed(table, { cellTolerance })), 'INVALID_DATA', /cellTolerance/),
  );
});
