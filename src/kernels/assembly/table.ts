// The piecewise-polynomial lookup, two uniforms at a time. The twin, ../table.ts, describes the layout.
//
// A mispredicted branch costs as much as several lookups, so the main loops have none. They take each uniform to lie
// in the last row of its cell, and list the few pairs where that was wrong. Those are then done again.
import { SCRATCH_ADDRESS } from '../layout';

/** Each pair's rows are kept this far beyond it. */
const ROWS: usize = <usize>SCRATCH_ADDRESS;
/** An entry of this list is a pair of uniforms, and then their address. */
const MISSES: usize = 2 * ROWS;
const MISS_BYTES: usize = 32;
const CUBIC_BYTES: usize = 48;
const QUINTIC_BYTES: usize = 64;

/** Adding this leaves u × cells, rounded, in the low word. V8 would recompute a local at each use. */
let cellShift = i64x2(0, 0);

function firsts(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 0, 2);
}

function seconds(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 1, 3);
}

function lastRow(table: usize, entry: usize): usize {
  return table + (load<u32>(entry, 4) << 3);
}

/** The last row of a cell that starts at or below u. */
function search(table: usize, entry: usize, rowBytes: usize, u: f64): usize {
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
function evaluate(a: usize, b: usize, rowBytes: usize, x0: v128, d: v128): v128 {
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

/** A pass of its own, so that the guide's cache misses overlap. */
function guessRows(table: usize, guide: usize, end: usize): void {
  const shift = cellShift;
  for (let at: usize = 0; at < end; at += 16) {
    const cell = f64x2.add(v128.load(at), shift);
    store<u32>(at, lastRow(table, guide + (i32x4.extract_lane(cell, 0) << 2)), ROWS);
    store<u32>(at, lastRow(table, guide + (i32x4.extract_lane(cell, 2) << 2)), ROWS + 4);
  }
}

/** Gives the length of the list of misses, in bytes. */
function evaluateGuesses(rowBytes: usize, end: usize): usize {
  let missed: usize = 0;
  for (let at: usize = 0; at < end; at += 16) {
    const u = v128.load(at);
    const a = load<u32>(at, ROWS);
    const b = load<u32>(at, ROWS + 4);
    const startA = v128.load(a);
    const startB = v128.load(b);
    const d = f64x2.sub(u, firsts(startA, startB));
    v128.store(missed, u, MISSES);
    store<usize>(missed, at, MISSES + 16);
    missed += <usize>(i64x2.bitmask(d) !== 0) * MISS_BYTES;
    v128.store(at, inline.always(evaluate(a, b, rowBytes, seconds(startA, startB), d)));
  }
  return missed;
}

function mendMisses(table: usize, guide: usize, rowBytes: usize, missed: usize): void {
  const shift = cellShift;
  for (let miss = MISSES; miss < MISSES + missed; miss += MISS_BYTES) {
    const u = v128.load(miss);
    const cell = f64x2.add(u, shift);
    const a = search(table, guide + (i32x4.extract_lane(cell, 0) << 2), rowBytes, load<f64>(miss));
    const b = search(table, guide + (i32x4.extract_lane(cell, 2) << 2), rowBytes, load<f64>(miss, 8));
    const startA = v128.load(a);
    const startB = v128.load(b);
    const d = f64x2.sub(u, firsts(startA, startB));
    v128.store(load<usize>(miss, 16), inline.always(evaluate(a, b, rowBytes, seconds(startA, startB), d)));
  }
}

function mapPairs(table: usize, guide: usize, rowBytes: usize, end: usize): void {
  guessRows(table, guide, end);
  inline.always(mendMisses(table, guide, rowBytes, inline.always(evaluateGuesses(rowBytes, end))));
}

export function lookUp(table: usize, guide: usize, cells: f64, rowBytes: usize, count: usize): void {
  const end = count << 3;
  // An odd count is completed with a uniform that is safe to look up.
  store<f64>(end, 0);
  cellShift = f64x2.splat(4503599627370496 / cells);
  if (rowBytes === CUBIC_BYTES) inline.always(mapPairs(table, guide, CUBIC_BYTES, end));
  else if (rowBytes === QUINTIC_BYTES) inline.always(mapPairs(table, guide, QUINTIC_BYTES, end));
  else mapPairs(table, guide, rowBytes, end);
}

/** Rounds the block to multiples of 2^-53, and tells whether all of it lies in [0, 1]. */
export function snap(count: usize): bool {
  store<f64>(count << 3, 0);
  const zero = f64x2.splat(0);
  const one = f64x2.splat(1);
  let valid = f64x2.eq(zero, zero);
  for (let at: usize = 0; at < count << 3; at += 16) {
    const u = v128.load(at);
    valid = v128.and(valid, v128.and(f64x2.ge(u, zero), f64x2.le(u, one)));
    v128.store(at, f64x2.sub(one, f64x2.sub(one, u)));
  }
  return i64x2.all_true(valid);
}
