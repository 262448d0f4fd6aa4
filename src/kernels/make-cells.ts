// Makes a table's cells from its rows: the twin of assembly/make-cells.ts, and the call into that kernel.
// A cell depends on the row that it starts in, and on nothing else.
import {
  A_OFFSET,
  ALL_CELLS_BYTES,
  B_OFFSET,
  CELL_BYTES,
  CELL_WIDTH,
  CELLS,
  fitCubic,
  fittedA,
  fittedB,
  fittedX0,
  fittedX1,
} from './cubic.js';
import { binary } from './generated/make-cells.js';
import { SCRATCH_ADDRESS } from './layout.js';
import { lazyKernel } from './loader.js';
import type { Row } from './table.js';

/** The highest degree that `fitCubic` takes. */
export const MAX_CELL_DEGREE = 5;

interface Exports {
  writeRun(target: number, count: number, d: number, width: number, tolerance: number, ...row: number[]): void;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);

/** All the cells, in `ALL_CELLS_BYTES`. It may overwrite the kernels' scratch, but not their block. */
export function makeCells(rows: readonly Row[], tolerance: number): DataView {
  const loaded = kernel();
  const bytes = new Uint8Array(ALL_CELLS_BYTES);
  const view = new DataView(bytes.buffer);
  for (let cell = 0, index = 0; cell <= CELLS; index++) {
    // The last row takes the cell of u = 1 too, and flags it.
    const end = index + 1 < rows.length ? Math.ceil(rows[index + 1].u0 * CELLS) : CELLS + 1;
    if (cell === end) continue;
    if (loaded) {
      const { u0, x0, dx, coefficients } = rows[index];
      const at = SCRATCH_ADDRESS + cell * CELL_BYTES;
      // The zeros complete a lower degree, and the kernel ignores any that are left over.
      const row = [x0, dx, ...coefficients, 0, 0, 0, 0];
      loaded.writeRun(at, end - cell, cell * CELL_WIDTH - u0, widthOf(rows, index), tolerance, ...row);
    } else {
      for (; cell < end; cell++) write(rows, index, cell, tolerance, view, cell * CELL_BYTES);
    }
    cell = end;
  }
  if (loaded) bytes.set(loaded.heap.bytes.subarray(SCRATCH_ADDRESS, SCRATCH_ADDRESS + (CELLS + 1) * CELL_BYTES));
  return view;
}

/** Writes one cell and its x1 at the start of `view`, and tells whether it holds a cubic. */
export function writeCell(rows: readonly Row[], cell: number, tolerance: number, view: DataView): boolean {
  let index = 0;
  for (let count = rows.length; count > 1; count -= count >> 1) {
    if (rows[index + (count >> 1)].u0 <= cell * CELL_WIDTH) index += count >> 1;
  }
  return write(rows, index, cell, tolerance, view, 0);
}

function write(
  rows: readonly Row[],
  index: number,
  cell: number,
  tolerance: number,
  view: DataView,
  at: number,
): boolean {
  const { u0, x0, dx, coefficients: c } = rows[index];
  const d = cell * CELL_WIDTH - u0;
  const fits = fitCubic(d, widthOf(rows, index), tolerance, x0, dx, c[0], c[1] ?? 0, c[2] ?? 0, c[3] ?? 0, c[4] ?? 0);
  // Each double overwrites the lower half of the one before.
  view.setFloat64(at + A_OFFSET, fittedA, true);
  view.setFloat64(at + B_OFFSET, fittedB, true);
  view.setFloat64(at, fittedX0, true);
  view.setFloat64(at + CELL_BYTES, fittedX1, true);
  return fits;
}

function widthOf(rows: readonly Row[], index: number): number {
  return (index + 1 < rows.length ? rows[index + 1].u0 : 1) - rows[index].u0;
}
