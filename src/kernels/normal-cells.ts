// Maps normals straight to their marginals: the twin of assembly/normal-cells.ts, and the call into that kernel.
//
// The marginals' tables lie end to end. After them come the offsets, in bytes, of the table of each coordinate of two
// points. assembly/shared/normal-cells.ts describes a table.
import { clamp } from '../numerics/doubles.js';
import { Resident } from './arena.js';
import { CELL_LENGTH, CELLS_PER_UNIT, LAST_CELL } from './assembly/shared/normal-cells.js';
import { binary } from './generated/normal-cells.js';
import { BLOCK_LENGTH, SCRATCH_ADDRESS } from './layout.js';
import { copyFromBlock, lazyKernel, MIN_KERNEL_BATCH } from './loader.js';

interface Exports {
  mapBlock(cells: number, starts: number, dimension: number, count: number): number;
}

/** For each cell, the coefficients of its polynomial, or null if it is empty. */
export type CellTable = readonly (readonly number[] | null)[];

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);

export const CELL_COUNT = 2 * LAST_CELL + 1;
/** Adding this rounds a place to a whole number, with ties to even as in the kernel. */
const ROUNDER = 4503599627370496 + LAST_CELL;

export class NormalCells {
  private readonly dimension: number;
  private readonly cells: Float64Array;
  private readonly starts: Int32Array;
  private readonly resident: Resident;

  /** `tableOf` has an index of `tables` for each coordinate. A point must fit in a block. */
  constructor(tables: readonly CellTable[], tableOf: readonly number[]) {
    this.dimension = tableOf.length;
    this.cells = new Float64Array(tables.length * CELL_COUNT * CELL_LENGTH).fill(NaN);
    tables.flat().forEach((cell, i) => cell && this.cells.set(cell, i * CELL_LENGTH));
    this.starts = Int32Array.from([...tableOf, ...tableOf], (table) => table * CELL_COUNT * CELL_LENGTH * 8);
    this.resident = new Resident(this.cells, this.starts);
  }

  /** Maps whole points of finite numbers in place. It leaves those whose cells are empty, and gives their indices. */
  map(values: Float64Array): number[] {
    const { dimension, resident } = this;
    const exports = values.length >= MIN_KERNEL_BATCH && resident.paysFor(values.length) ? kernel() : undefined;
    if (!exports) return this.mapWithoutKernel(values);
    const { heap, mapBlock } = exports;
    const cells = resident.locate(heap);
    const length = BLOCK_LENGTH - (BLOCK_LENGTH % dimension);
    const misses: number[] = [];
    for (let done = 0; done < values.length; done += length) {
      const part = values.subarray(done, done + length);
      heap.block.set(part);
      const count = mapBlock(cells, cells + this.cells.byteLength, dimension, part.length);
      copyFromBlock(heap, part.length, values, done);
      for (let i = 0; i < count; i++) misses.push(done + heap.words[SCRATCH_ADDRESS / 4 + i]);
    }
    return misses;
  }

  private mapWithoutKernel(values: Float64Array): number[] {
    const { dimension, cells, starts } = this;
    const misses: number[] = [];
    for (let i = 0; i < values.length; i++) {
      const place = clamp(values[i] * CELLS_PER_UNIT, -LAST_CELL, LAST_CELL);
      const cell = place + ROUNDER - ROUNDER;
      const x = polynomialAt(
        cells,
        (starts[i % dimension] >> 3) + ((cell | 0) + LAST_CELL) * CELL_LENGTH,
        place - cell,
      );
      if (Number.isNaN(x)) misses.push(i);
      else values[i] = x;
    }
    return misses;
  }
}

/** The value at d of the cell that starts at `at`. */
export function polynomialAt(cells: Float64Array, at: number, d: number): number {
  return (
    ((((cells[at + 5] * d + cells[at + 4]) * d + cells[at + 3]) * d + cells[at + 2]) * d + cells[at + 1]) * d +
    cells[at]
  );
}
