// Turns rows into columns: the twin of assembly/transpose.ts, and the call into that kernel.
import { binary } from './generated/transpose.js';
import { ARENA_ADDRESS } from './layout.js';
import { lazyKernel, MIN_KERNEL_BATCH } from './loader.js';

interface Exports {
  transpose(rows: number, columns: number, target: number): void;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);

/** The matrix takes half of the block and the scratch, and its transpose the other half. */
const MOST_LENGTH = ARENA_ADDRESS / 16;

/** Writes the transpose of `matrix`, which holds so many `rows` end to end, to `out`. */
export function transpose(matrix: Float64Array, rows: number, out: Float64Array): void {
  const { length } = matrix;
  const columns = length / rows;
  const suits = length >= MIN_KERNEL_BATCH && length <= MOST_LENGTH && rows > 1 && columns > 1;
  const exports = suits ? kernel() : undefined;
  if (exports) {
    const { doubles } = exports.heap;
    doubles.set(matrix);
    exports.transpose(rows, columns, MOST_LENGTH * 8);
    out.set(doubles.subarray(MOST_LENGTH, MOST_LENGTH + length));
    return;
  }
  for (let row = 0, from = 0; row < rows; row++) {
    for (let to = row; to < length; to += rows) out[to] = matrix[from++];
  }
}
