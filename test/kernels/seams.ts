// What the cells of a table promise, checked against its pieces alone.
import { expect } from 'vitest';

import { seal } from '../../src/core/saved.js';
import { restoreInverter } from '../../src/index.js';
import { CELLS } from '../../src/kernels/cubic.js';
import { GRID, nextDown, nextUp } from '../../src/numerics/doubles.js';

/** Rising uniforms: both sides of each seam between cells, on and off the grid, and where a cubic errs most. */
export const SEAMS = Float64Array.from(
  Array.from({ length: CELLS + 1 }, (_, cell) => {
    const u = cell / CELLS;
    const [early, middle, late] = [0.12, 0.5, 0.88].map((t) => u + t / CELLS);
    return [u - GRID, nextDown(u), u, nextUp(u), u + GRID, early, middle, middle + GRID, late];
  })
    .flat()
    .filter((u) => u >= 0 && u <= 1),
).sort();

/** A saved table with some fields changed, and a checksum to match. */
export function resealed(table, changes) {
  const { format, version, ...body } = { ...table.toJSON(), ...changes, checksum: undefined };
  return seal(format, version, body);
}

export function expectSameBits(actual, expected) {
  expect(actual.length).toBe(expected.length);
  expect(actual.findIndex((x, i) => !Object.is(x, expected[i]))).toBe(-1);
}

export function expectSoundCells(table) {
  const { cellTolerance, pieces } = table.toJSON();
  expect(cellTolerance).toBeGreaterThan(0);
  const bare = restoreInverter(resealed(table, { cellTolerance: 0 }));
  const aroundKnots = pieces.flatMap(([u0]) => [Math.max(u0 - GRID, 0), u0, u0 + GRID]);
  const u = Float64Array.from([...SEAMS, ...aroundKnots]).sort();
  const x = table.ppf(u);
  const below = bare.ppf(u.map((value) => Math.max(value - cellTolerance, 0)));
  const above = bare.ppf(u.map((value) => Math.min(value + cellTolerance, 1)));

  let index = 0;
  const faults = { falls: [], strays: [], leavesItsInterval: [], missesItsKnot: [] };
  u.forEach((value, i) => {
    while (pieces[index + 1]?.[0] <= 1 - (1 - value)) index++;
    const [u0, x0, x1] = pieces[index];
    if (x[i] < x[i - 1]) faults.falls.push(value);
    if (!(x[i] >= below[i] && x[i] <= above[i])) faults.strays.push(value);
    if (!(x[i] >= x0 && x[i] <= x1)) faults.leavesItsInterval.push(value);
    if (value === u0 && !Object.is(x[i], x0)) faults.missesItsKnot.push(value);
  });
  expect(Object.entries(faults).flatMap(([name, at]) => (at.length > 0 ? [`${name} at u = ${at[0]}`] : []))).toEqual(
    [],
  );
}
