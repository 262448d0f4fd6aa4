// The piecewise-polynomial lookup, two uniforms at a time. The twin, ../table.ts, describes the layout.
//
// A mispredicted branch costs as much as several lookups, so the main loops have none. They take each uniform to lie
// in the last row of its cell, and list the few pairs where that was wrong. Those are then done again.
import { SCRATCH_ADDRESS } from '../layout';
import { firsts, seconds } from './shared/lanes';
import { CUBIC_BYTES, evaluate, lastRow, QUINTIC_BYTES, search } from './shared/rows';

/** Each pair's rows are kept this far beyond it. */
const ROWS: usize = <usize>SCRATCH_ADDRESS;
/** An entry of this list is a pair of uniforms, and then their address. */
const MISSES: usize = 2 * ROWS;
const MISS_BYTES: usize = 32;

/** Adding this leaves u × cells, rounded, in the low word. V8 would recompute a local at each use. */
let cellShift = i64x2(0, 0);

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
