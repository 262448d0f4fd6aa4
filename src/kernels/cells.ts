// The lookup with no search: the twin of assembly/cells.ts, and the calls into that kernel.
//
// [0, 1] is cut into equal cells, and most hold a cubic (cubic.ts). The rest are flagged, and take the table's rows.
import { Resident } from './arena.js';
import { A_OFFSET, ALL_CELLS_BYTES, B_OFFSET, CELL_BYTES, CELLS } from './cubic.js';
import { binary } from './generated/cells.js';
import { stageFromLimbs } from './limb-kernel.js';
import { type Heap, lazyKernel } from './loader.js';
import type { FusedGenerator, Lookup } from './lookup.js';
import { makeCells, writeCell } from './make-cells.js';
import { Preloader } from './preload.js';
import { type Row, snap, TableLookup } from './table.js';

type LookUp = (cells: number, guide: number, guideShift: number, rowBytes: number, count: number) => void;

type Exports = Record<'lookUp' | 'lookUpTwister' | 'lookUpSfc64' | 'lookUpPcg64', LookUp>;

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);

/**
 * Until a table has mapped this many numbers, each fits its own cell, so a table that is little used stays small.
 * That many fits take nearly as long as the kernel takes to make all the cells.
 */
const NUMBERS_BEFORE_MAKING = 512;

/** Holds one cell and its x1, between a fit and its use. */
const ALONE = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(2 * CELL_BYTES));

export class CellLookup implements Lookup {
  private readonly rows: readonly Row[];
  private readonly tolerance: number;
  private readonly table: TableLookup;
  private readonly preloader = new Preloader();
  /** Bound, so that V8 does not inline it. That would make `at` too large to be inlined itself. */
  private readonly atFirst = this.atWithoutCells.bind(this);
  private demand = 0;
  private cells: DataView | undefined;
  private resident: Resident | undefined;

  /** `rows` and `end` are as for `TableLookup`, up to degree 5. `tolerance` is the u-error that a cell may add. */
  constructor(rows: readonly Row[], end: number, tolerance: number) {
    this.rows = rows;
    this.tolerance = tolerance;
    this.table = new TableLookup(rows, end);
  }

  at(u: number): number {
    const { cells } = this;
    // The `+` here and in `variateAt` keeps the common path's result from being boxed.
    return cells === undefined ? +this.atFirst(u) : variateAt(cells, CELL_BYTES, this.table, u);
  }

  map(values: Float64Array): void {
    const cells = this.cellsFor(values.length);
    if (cells) {
      if (this.preloader.paysFor(values.length)) this.preloader.read(new Int32Array(cells.buffer), 0, ALL_CELLS_BYTES);
      mapAll(cells, this.table, values);
    } else {
      for (let i = 0; i < values.length; i++) values[i] = values[i] >= 0 && values[i] <= 1 ? this.at(values[i]) : NaN;
    }
  }

  heapFor(count: number): Heap | undefined {
    return this.cellsFor(count) && this.resident!.paysFor(count) ? kernel()?.heap : undefined;
  }

  admitBlock(count: number): boolean {
    return this.table.admitBlock(count);
  }

  mapBlock(count: number): void {
    const { heap, lookUp } = kernel()!;
    this.run(lookUp, heap, count);
  }

  mapTwisterWords(count: number): void {
    const { heap, lookUpTwister } = kernel()!;
    this.run(lookUpTwister, heap, count);
  }

  mapGenerator(name: FusedGenerator, limbs: Uint32Array, count: number): boolean {
    if (count % 4 !== 0) return false;
    const { heap, lookUpSfc64, lookUpPcg64 } = kernel()!;
    const lookUp = name === 'sfc64' ? lookUpSfc64 : lookUpPcg64;
    stageFromLimbs({ heap, generate: () => this.run(lookUp, heap, count) }, limbs, 0, count);
    return true;
  }

  private run(lookUp: LookUp, heap: Heap, count: number): void {
    const { rows, cells: guideCells, stride } = this.table;
    const cells = this.resident!.locate(heap);
    if (this.preloader.paysFor(count)) this.preloader.read(heap.words, cells, ALL_CELLS_BYTES);
    // Adding this to u leaves its cell of the guide in the low word.
    const guideShift = 2 ** 52 / guideCells;
    lookUp(cells, cells + ALL_CELLS_BYTES + rows.byteLength, guideShift, stride * 8, count);
  }

  private atWithoutCells(u: number): number {
    this.demand++;
    if (this.cellsFor(0)) return this.at(u);
    writeCell(this.rows, Math.floor(snap(u) * CELLS), this.tolerance, ALONE);
    return variateAt(ALONE, 0, this.table, u);
  }

  /** The cells, which are made now if `count` more numbers pay for that. */
  private cellsFor(count: number): DataView | undefined {
    if (this.cells || this.demand + count < NUMBERS_BEFORE_MAKING) return this.cells;
    this.cells = makeCells(this.rows, this.tolerance);
    this.resident = new Resident(this.cells, this.table.rows, this.table.guide);
    return this.cells;
  }
}

/** The variate of u, from cells that lie `stride` bytes apart. With 0, u's own cell is the only one. */
function variateAt(cells: DataView, stride: number, table: TableLookup, u: number): number {
  const scaled = (1 - (1 - u)) * CELLS;
  const cell = scaled | 0;
  const t = scaled - cell;
  // Each `| 0` spares a check of overflow.
  const at = (cell * stride) | 0;
  const a = cells.getFloat64((at + A_OFFSET) | 0, true);
  if (a < -1) return +table.at(u);
  const b = cells.getFloat64((at + B_OFFSET) | 0, true);
  const x0 = cells.getFloat64(at, true);
  const x1 = cells.getFloat64((at + CELL_BYTES) | 0, true);
  return x0 + (x1 - x0) * t * (1 + (1 - t) * (a + b * t));
}

function mapAll(cells: DataView, table: TableLookup, values: Float64Array): void {
  for (let i = 0; i < values.length; i++) {
    const u = values[i];
    if (u >= 0 && u <= 1) values[i] = variateAt(cells, CELL_BYTES, table, u);
    else values[i] = NaN;
  }
}
