// Finds and evaluates a table's rows. The twin, ../../table.ts, describes the layout.
import { firsts, seconds } from './lanes';

export const CUBIC_BYTES: usize = 48;
export const QUINTIC_BYTES: usize = 64;

/** The last row of the guide's cell at `entry`. */
export function lastRow(table: usize, entry: usize): usize {
  return table + (load<u32>(entry, 4) << 3);
}

/** The last row of a cell that starts at or below u. */
export function search(table: usize, entry: usize, rowBytes: usize, u: f64): usize {
  let row = lastRow(table, entry);
  row -= <usize>(u < load<f64>(row)) * rowBytes;
  if (u >= load<f64>(row)) return row;
  let low = table + (load<u32>(entry) << 3);
  for (let count = (row - low) / rowBytes; count > 1; count -= count >> 1) {
    const middle = low + (count >> 1) * rowBytes;
    low = select(middle, low, load<f64>(middle) <= u);
  }
  return low;
}

/** Two more steps of Horner's rule. */
function horner(sum: v128, pairA: v128, pairB: v128, d: v128): v128 {
  return f64x2.mul(f64x2.add(f64x2.mul(f64x2.add(sum, seconds(pairA, pairB)), d), firsts(pairA, pairB)), d);
}

/** The first two steps. */
function startHorner(pairA: v128, pairB: v128, d: v128): v128 {
  return f64x2.mul(f64x2.add(f64x2.mul(seconds(pairA, pairB), d), firsts(pairA, pairB)), d);
}

/** The variates in rows `a` and `b`. Inlined with a constant `rowBytes`, it keeps only one of its branches. */
export function evaluate(a: usize, b: usize, rowBytes: usize, x0: v128, d: v128): v128 {
  let sum: v128;
  if (rowBytes === CUBIC_BYTES) {
    sum = startHorner(v128.load(a, 32), v128.load(b, 32), d);
  } else if (rowBytes === QUINTIC_BYTES) {
    sum = horner(startHorner(v128.load(a, 48), v128.load(b, 48), d), v128.load(a, 32), v128.load(b, 32), d);
  } else {
    sum = f64x2.splat(0);
    for (let at = rowBytes - 16; at > 16; at -= 16) sum = horner(sum, v128.load(a + at), v128.load(b + at), d);
  }
  const lastA = v128.load(a, 16);
  const lastB = v128.load(b, 16);
  sum = f64x2.mul(f64x2.add(sum, seconds(lastA, lastB)), d);
  return f64x2.add(x0, f64x2.mul(sum, firsts(lastA, lastB)));
}
