// The piecewise-polynomial lookup: the twin of assembly/table.ts, and the call into that kernel.
//
// A row is [u0, x0, dx, b1, b2, …], and maps u to x0 + dx × (b1 d + b2 d² + …) with d = u − u0. Up to degree 5 it
// fits one cache line. A last row, which starts at 1, holds ppf(1).
// After the rows comes the guide. Cell j holds the u that round to j / cells, and their rows run from entry j to
// entry j + 1. Nearly all lie in the last of these, so a search is seldom needed.
import { Resident } from './arena.js';
import { binary } from './generated/table.js';
import { type Heap, lazyKernel } from './loader.js';
import type { Lookup } from './lookup.js';
import { mapInBulk, type PackedTable } from './table-twin.js';

interface Exports {
  lookUp(table: number, guide: number, cells: number, rowBytes: number, count: number): void;
  snap(count: number): number;
}

export interface Row {
  readonly u0: number;
  readonly x0: number;
  readonly dx: number;
  readonly coefficients: readonly number[];
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);

const HEAD = 3;
/** More cells make a search rarer, until the guide outgrows the cache. */
const CELLS_PER_ROW = 32;
const MAX_CELLS = 2 ** 15;

/** The nearest multiple of 2^-53. On that grid u − u0 is exact, and ppf is proved never to decrease. */
export function snap(u: number): number {
  return 1 - (1 - u);
}

export class TableLookup implements Lookup, PackedTable {
  readonly id = Symbol();
  readonly rows: Float64Array;
  readonly guide: Int32Array;
  readonly stride: number;
  readonly cells: number;
  private readonly resident: Resident;

  /** `rows` start at u = 0 and rise. `end` is ppf(1). */
  constructor(rows: readonly Row[], end: number) {
    // An odd degree makes a row a whole number of vectors. Zero coefficients change no bits.
    this.stride = HEAD + (rows.reduce((degree, row) => Math.max(degree, row.coefficients.length), 3) | 1);
    this.cells = Math.min(2 ** Math.ceil(Math.log2(rows.length * CELLS_PER_ROW)), MAX_CELLS);
    const length = (rows.length + 1) * this.stride;
    const bytes = new Uint8Array(length * 8 + (this.cells + 2) * 4);
    this.rows = new Float64Array(bytes.buffer, 0, length);
    this.guide = new Int32Array(bytes.buffer, length * 8);
    this.resident = new Resident(bytes);
    this.pack([...rows, { u0: 1, x0: end, dx: 0, coefficients: [] }]);
  }

  at(uniform: number): number {
    const { rows, guide, stride } = this;
    const u = snap(uniform);
    const cell = (uniform * this.cells + 0.5) | 0;
    let row = guide[cell + 1];
    if (u < rows[row]) row = this.search(guide[cell], row - stride, u);
    const d = u - rows[row];
    let sum = 0;
    for (let k = row + stride - 1; k > row + HEAD + 2; k -= 2) sum = ((sum + rows[k]) * d + rows[k - 1]) * d;
    sum = (((sum + rows[row + 5]) * d + rows[row + 4]) * d + rows[row + 3]) * d;
    return rows[row + 1] + sum * rows[row + 2];
  }

  map(values: Float64Array): void {
    if (mapInBulk(this, values)) return;
    for (let i = 0; i < values.length; i++) {
      const u = values[i];
      values[i] = u >= 0 && u <= 1 ? this.at(u) : NaN;
    }
  }

  heapFor(count: number): Heap | undefined {
    return this.resident.paysFor(count) ? kernel()?.heap : undefined;
  }

  admitBlock(count: number): boolean {
    return kernel()!.snap(count) !== 0;
  }

  mapBlock(count: number): void {
    const { heap, lookUp } = kernel()!;
    const table = this.resident.locate(heap);
    lookUp(table, table + this.rows.byteLength, this.cells, this.stride * 8, count);
  }

  private search(low: number, high: number, u: number): number {
    const { rows, stride } = this;
    for (let count = (high - low) / stride + 1; count > 1;) {
      const half = count >> 1;
      if (rows[low + half * stride] <= u) low += half * stride;
      count -= half;
    }
    return low;
  }

  private pack(all: readonly Row[]): void {
    const { rows, guide, stride, cells } = this;
    let entry = 1;
    for (let i = 0; i < all.length; i++) {
      const { u0, x0, dx, coefficients } = all[i];
      const row = i * stride;
      rows[row] = u0;
      rows[row + 1] = x0;
      rows[row + 2] = dx;
      for (let k = 0; k < coefficients.length; k++) rows[row + HEAD + k] = coefficients[k];
      // Entry j is the row that holds (j − ½) / cells.
      const next = i + 1 < all.length ? all[i + 1].u0 * cells : cells + 1;
      const end = Math.ceil(next - 0.5) + 1;
      guide.fill(row, entry, end);
      entry = end;
    }
  }
}
