// The inverse of the area under a hat of tangents: the twin of assembly/hat.ts, and the call into that kernel.
import { clamp } from '../numerics/doubles.js';
import type { Range } from '../core/types.js';
import { Resident } from './arena.js';
import { binary } from './generated/hat.js';
import { GuideTable } from './guide.js';
import { SCRATCH_ADDRESS } from './layout.js';
import { type Heap, lazyKernel } from './loader.js';

interface Exports {
  sift(
    cdf: number,
    rows: number,
    guide: number,
    cells: number,
    sure: number,
    low: number,
    high: number,
    whole: number,
    list: number,
    count: number,
  ): number;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);

/** A row is a band's first u, its x there, its height, and half its slope. */
const ROW_LENGTH = 4;
/** Enough that few cells hold two bands' ends, and with the usual 130 bands still within the L1 cache. */
const CELLS_PER_BAND = 32;

/** A share of the hat on one side of a tangent's point. */
export interface Band {
  /** Its share of the uniforms. */
  readonly probability: number;
  readonly x: number;
  /** Probability per unit of x, at x. It is negative where the band runs to the left. */
  readonly height: number;
  /** The derivative of the density's logarithm at x. */
  readonly slope: number;
}

export interface Sifted {
  readonly slots: number;
  /** (slot, u, v) for each empty slot. The last v is above 1 if the block ended before it. */
  readonly trials: readonly number[];
}

export class HatTable {
  /** A uniform up to this lies under the squeeze, so its x needs no test. */
  readonly sure: number;
  private readonly table: GuideTable;
  private readonly resident: Resident;
  private readonly isExponential: boolean;
  private readonly low: number;
  private readonly high: number;

  /** The first `squeezed` bands lie under the squeeze. The tangents are exponentials, or else inverse squares. */
  constructor(bands: readonly Band[], squeezed: number, isExponential: boolean, [low, high]: Range) {
    const count = bands.length;
    const write = (memory: Float64Array): void => {
      let u = 0;
      bands.forEach(({ probability, x, height, slope }, i) => {
        const row = count + ROW_LENGTH * i;
        memory[row] = u;
        memory[row + 1] = x;
        memory[row + 2] = height;
        memory[row + 3] = slope / 2;
        memory[i] = u = i === count - 1 ? 1 : Math.min(u + probability, 1);
      });
    };
    this.table = new GuideTable(count, CELLS_PER_BAND * count, write, ROW_LENGTH * count);
    this.sure = this.table.memory[squeezed - 1];
    this.resident = new Resident(this.table.memory);
    this.isExponential = isExponential;
    this.low = low;
    this.high = high;
  }

  bandOf(u: number): number {
    return this.table.search(u);
  }

  /** The twin. */
  at(u: number): number {
    const { memory, length } = this.table;
    const row = length + ROW_LENGTH * this.table.search(u);
    const along = u - memory[row];
    const offset = this.isExponential
      ? exponentialOffset(along / memory[row + 2], 2 * memory[row + 3])
      : along / (memory[row + 2] + memory[row + 3] * along);
    return clamp(memory[row + 1] + offset, this.low, this.high);
  }

  /** The kernels' memory, if a batch of `count` should run on the kernel. WebAssembly has no logarithm. */
  heapFor(count: number): Heap | undefined {
    if (this.isExponential || !this.resident.paysFor(count)) return undefined;
    return kernel()?.heap;
  }

  /** The kernel: turns the block's uniforms into variates, and into trials that the caller must judge. */
  sift(count: number): Sifted {
    const { heap, sift } = kernel()!;
    const { length, guideOffset, cells } = this.table;
    const cdf = this.resident.locate(heap);
    const rows = cdf + 8 * length;
    const slots = sift(
      cdf,
      rows,
      cdf + guideOffset,
      cells,
      this.sure,
      this.low,
      this.high,
      2 ** 52,
      SCRATCH_ADDRESS,
      count,
    );
    const list = SCRATCH_ADDRESS / 8;
    const trials = new Array<number>(heap.doubles[list]);
    for (let i = 0; i < trials.length; i++) trials[i] = heap.doubles[list + 1 + i];
    return { slots, trials };
  }
}

/** The d at which the integral of e^(slope × t), from 0 to d, reaches `area`. */
function exponentialOffset(area: number, slope: number): number {
  const growth = slope * area;
  return Math.abs(growth) < Number.EPSILON ? area : Math.log1p(Math.max(growth, -1)) / slope;
}
