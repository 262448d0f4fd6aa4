// The guide table (Chen and Asau 1974): the twin of assembly/shared/guide.ts.
import { allocateTable } from './pool.js';

/** A search of a cumulative distribution that starts next to its answer. */
export class GuideTable {
  /** In one piece for the kernels: the `cdf`, then `extra` numbers for the caller's use, then the guide. */
  readonly memory: Float64Array;
  readonly length: number;
  readonly cells: number;
  /** For each cell of u, the first index whose `cdf` lies in that cell or a later one. u = 1 has a cell to itself. */
  private readonly guide: Int32Array;

  /** `writeCdf` fills the first `length` numbers, which must never fall, and must end with 1. */
  constructor(length: number, cells: number, writeCdf: (memory: Float64Array) => void, extra = 0) {
    const memory = allocateTable(length + extra + ((cells + 3) >> 1));
    const guide = new Int32Array(memory.buffer, memory.byteOffset + 8 * (length + extra), cells + 2);
    writeCdf(memory);
    // Counting and summing needs no branch. The search rounds u × cells in the same way, so it never starts too late.
    for (let i = 0; i < length; i++) guide[((memory[i] * cells) | 0) + 1]++;
    for (let cell = 1, sum = 0; cell <= cells; cell++) guide[cell] = sum += guide[cell];
    this.memory = memory;
    this.length = length;
    this.cells = cells;
    this.guide = guide;
  }

  /** Where the guide starts in `memory`, in bytes. */
  get guideOffset(): number {
    return this.guide.byteOffset - this.memory.byteOffset;
  }

  /** The first index whose `cdf` is at least u, for u in [0, 1]. */
  search(u: number): number {
    const { memory } = this;
    let index = this.guide[(u * this.cells) | 0];
    while (memory[index] < u) index++;
    return index;
  }
}
