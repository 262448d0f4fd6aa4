// L z + shift for each point z, with a lower triangular L: the twin of assembly/affine.ts, and the call into that kernel.
//
// The kernel reads L as panels of four rows, the last panel first. A panel holds its columns in turn, up to its
// diagonal, and then its four shifts. Zeros fill it out, and they change no bits.
import type { Rows } from '../numerics/matrix.js';
import { Resident } from './arena.js';
import { binary } from './generated/affine.js';
import { BLOCK_LENGTH } from './layout.js';
import { lazyKernel, MIN_KERNEL_BATCH } from './loader.js';

interface Exports {
  multiply(panels: number, dimension: number, count: number): void;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);

const PANEL_ROWS = 4;
/** A large L is read once for this many points. In 1,024 dimensions they take 64 kB, of the block and the scratch. */
const LEAST_POINTS = 8;

export class AffineMap {
  readonly leastPoints = LEAST_POINTS;
  readonly factor: Rows;
  readonly shift: Float64Array;
  private readonly resident: Resident;

  /** Row i of `factor` has i + 1 entries. */
  constructor(factor: Rows, shift: Float64Array) {
    this.factor = factor;
    // Adding +0 last hides the sign of a zero sum, which the kernel's zeros could change.
    this.shift = shift.map((value) => value + 0);
    this.resident = new Resident(packPanels(factor, this.shift));
  }

  /** Maps whole points of finite numbers, in place. */
  map(values: Float64Array): void {
    const dimension = this.factor.length;
    const pays = values.length >= MIN_KERNEL_BATCH && this.resident.paysFor(values.length);
    const exports = pays ? kernel() : undefined;
    if (!exports) return this.mapWithoutKernel(values);
    const { heap, multiply } = exports;
    const panels = this.resident.locate(heap);
    const length = dimension * Math.max(LEAST_POINTS, Math.floor(BLOCK_LENGTH / dimension / 4) * 4);
    for (let done = 0; done < values.length; done += length) {
      const part = values.subarray(done, done + length);
      heap.doubles.set(part);
      multiply(panels, dimension, part.length);
      part.set(heap.doubles.subarray(0, part.length));
    }
  }

  private mapWithoutKernel(values: Float64Array): void {
    const { factor, shift } = this;
    for (let start = 0; start < values.length; start += factor.length) {
      for (let i = factor.length - 1; i >= 0; i--) {
        const row = factor[i];
        let sum = 0;
        for (let k = 0; k <= i; k++) sum += row[k] * values[start + k];
        values[start + i] = sum + shift[i];
      }
    }
  }
}

function packPanels(factor: Rows, shift: Float64Array): Float64Array {
  let length = 0;
  for (let width = factor.length; width > 0; width -= PANEL_ROWS) length += (width + 1) * PANEL_ROWS;
  const panels = new Float64Array(length);
  for (let width = factor.length, start = 0; width > 0; start += (width + 1) * PANEL_ROWS, width -= PANEL_ROWS) {
    for (let i = Math.max(0, width - PANEL_ROWS); i < width; i++) {
      const lane = start + PANEL_ROWS + i - width;
      for (let k = 0; k <= i; k++) panels[lane + k * PANEL_ROWS] = factor[i][k];
      panels[lane + width * PANEL_ROWS] = shift[i];
    }
  }
  return panels;
}
