// The twin's bulk loop for tables up to degree 5. V8 reads a constant array with a third fewer instructions than one
// that it finds in an object, so the table in use is copied here. Nothing in the loop is a call or an import.

const ROWS = /* @__PURE__ */ new Float64Array(2 ** 17);
const GUIDE = /* @__PURE__ */ new Int32Array(2 ** 16);
const QUINTIC_STRIDE = 8;
/** A table is copied for a batch with a number for every this many of its entries: about the break-even. */
const ENTRIES_PER_NUMBER = 16;

/** Stands for the table that is here, without keeping it alive. */
let holder: symbol | undefined;

export interface PackedTable {
  readonly id: symbol;
  readonly rows: Float64Array;
  readonly guide: Int32Array;
  readonly stride: number;
  readonly cells: number;
}

/** Maps `values` in place if this loop suits the table and the batch, and tells whether it did. */
export function mapInBulk(table: PackedTable, values: Float64Array): boolean {
  if (holder !== table.id) {
    const fits =
      table.stride <= QUINTIC_STRIDE && table.rows.length <= ROWS.length && table.guide.length <= GUIDE.length;
    if (!fits || values.length * ENTRIES_PER_NUMBER < table.rows.length + table.guide.length) return false;
    ROWS.set(table.rows);
    GUIDE.set(table.guide);
    holder = table.id;
  }
  mapAll(values, table.cells, table.stride);
  return true;
}

function mapAll(values: Float64Array, cells: number, rowLength: number): void {
  // The locals and each `| 0` spare the loop its checks of type and overflow.
  const rows = ROWS;
  const guide = GUIDE;
  const stride = rowLength | 0;
  for (let i = 0; i < values.length; i++) {
    const uniform = values[i];
    if (!(uniform >= 0 && uniform <= 1)) {
      values[i] = NaN;
      continue;
    }
    const u = 1 - (1 - uniform);
    const cell = (uniform * cells + 0.5) | 0;
    let row = guide[(cell + 1) | 0];
    if (u < rows[row] && u < rows[(row -= stride)]) {
      let count = ((row - guide[cell]) / stride) | 0;
      for (row = guide[cell]; count > 1; count -= count >> 1) {
        if (rows[row + (count >> 1) * stride] <= u) row += (count >> 1) * stride;
      }
    }
    const d = u - rows[row];
    let sum = rows[(row + 5) | 0];
    if (stride === QUINTIC_STRIDE) sum += (rows[(row + 7) | 0] * d + rows[(row + 6) | 0]) * d;
    sum = ((sum * d + rows[(row + 4) | 0]) * d + rows[(row + 3) | 0]) * d;
    values[i] = rows[(row + 1) | 0] + sum * rows[(row + 2) | 0];
  }
}
