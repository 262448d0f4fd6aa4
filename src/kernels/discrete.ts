// Guide and alias tables as lookups: the twins of assembly/discrete.ts, and the calls into that kernel.
import { Resident } from './arena.js';
import { binary } from './generated/discrete.js';
import type { GuideTable } from './guide.js';
import { SCRATCH_ADDRESS } from './layout.js';
import { type Heap, type Kernel, lazyKernel } from './loader.js';
import type { Lookup } from './lookup.js';

interface Exports {
  admit(count: number): number;
  mapGuide(cdf: number, guide: number, cells: number, low: number, whole: number, found: number, count: number): void;
  mapAlias(rows: number, cells: number, low: number, whole: number, count: number): void;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);

/** A table of consecutive integers, from `low` up. */
abstract class IntegerLookup implements Lookup {
  readonly low: number;
  protected readonly memory: Float64Array;
  /** Made for the first batch, which many small tables never see. */
  private resident: Resident | undefined = undefined;

  constructor(memory: Float64Array, low: number) {
    this.memory = memory;
    this.low = low;
  }

  abstract at(u: number): number;
  abstract map(values: Float64Array): void;
  protected abstract run(loaded: Kernel<Exports>, address: number, count: number): void;

  heapFor(count: number): Heap | undefined {
    return (this.resident ??= new Resident(this.memory)).paysFor(count) ? kernel()?.heap : undefined;
  }

  admitBlock(count: number): boolean {
    return kernel()!.admit(count) !== 0;
  }

  mapBlock(count: number): void {
    const loaded = kernel()!;
    this.run(loaded, this.resident!.locate(loaded.heap), count);
  }
}

export class GuideLookup extends IntegerLookup {
  readonly table: GuideTable;

  constructor(table: GuideTable, low: number) {
    super(table.memory, low);
    this.table = table;
  }

  at(u: number): number {
    return this.low + this.table.search(u);
  }

  map(values: Float64Array): void {
    const { low, table } = this;
    for (let i = 0; i < values.length; i++) {
      const u = values[i];
      values[i] = u >= 0 && u <= 1 ? low + table.search(u) : NaN;
    }
  }

  protected run(loaded: Kernel<Exports>, address: number, count: number): void {
    loaded.mapGuide(
      address,
      address + this.table.guideOffset,
      this.table.cells,
      this.low,
      2 ** 52,
      SCRATCH_ADDRESS,
      count,
    );
  }
}

/**
 * Walker's alias table, for uniforms from a source, which stay below 1. Each cell has a row of two numbers: the share
 * of the cell that gives its own index, and the index that the rest gives.
 */
export class AliasLookup extends IntegerLookup {
  get rows(): Float64Array {
    return this.memory;
  }

  at(u: number): number {
    const rows = this.memory;
    const position = u * (rows.length >> 1);
    const cell = position | 0;
    const alias = rows[2 * cell + 1];
    // Arithmetic, because a branch here could not be predicted.
    return this.low + (alias + (cell - alias) * +(position - cell < rows[2 * cell]));
  }

  map(values: Float64Array): void {
    for (let i = 0; i < values.length; i++) values[i] = this.at(values[i]);
  }

  protected run(loaded: Kernel<Exports>, address: number, count: number): void {
    loaded.mapAlias(address, this.memory.length >> 1, this.low, 2 ** 52, count);
  }
}
