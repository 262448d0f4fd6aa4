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
/** The twin reads this many rows side by side, so that it writes whole cache lines. */
const BAND_ROWS = 16;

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
  for (let first = 0; first < rows; first += BAND_ROWS) {
    const count = Math.min(BAND_ROWS, rows - first);
    for (let column = 0; column < columns; column++) {
      let from = first * columns + column;
      for (let to = column * rows + first, end = to + count; to < end; to++, from += columns) out[to] = matrix[from];
    }
  }
}
