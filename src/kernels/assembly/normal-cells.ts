// Maps normals straight to their marginals, two at a time. The twin, ../normal-cells.ts, describes the layout.
import { SCRATCH_ADDRESS } from '../layout';
import { firsts, seconds } from './shared/lanes';
import { CELL_LENGTH, CELLS_PER_UNIT, LAST_CELL } from './shared/normal-cells';

const CELL_BYTES: usize = <usize>CELL_LENGTH * 8;
/** The list of the indices whose cells are empty. */
const MISSES: usize = <usize>SCRATCH_ADDRESS;

// V8 would build a constant vector anew at each use, and it loads these.
let scale = i64x2(0, 0);
let lowest = i64x2(0, 0);
let highest = i64x2(0, 0);
let rounder = i64x2(0, 0);

function horner(sum: v128, pairA: v128, pairB: v128, d: v128): v128 {
  return f64x2.add(f64x2.mul(f64x2.add(f64x2.mul(sum, d), seconds(pairA, pairB)), d), firsts(pairA, pairB));
}

/** Maps the block's whole points in place, but for the misses, and gives their number. */
export function mapBlock(cells: usize, starts: usize, dimension: usize, count: usize): usize {
  scale = f64x2.splat(CELLS_PER_UNIT);
  lowest = f64x2.splat(-LAST_CELL);
  highest = f64x2.splat(LAST_CELL);
  // Adding this leaves the index of the cell in the low word.
  rounder = f64x2.splat(4503599627370496 + <f64>LAST_CELL);
  const end = count << 3;
  store<f64>(end, 0);
  // Two points are a whole number of pairs.
  const wrap = starts + (dimension << 3);
  let start = starts;
  let misses: usize = 0;
  for (let at: usize = 0; at < end; at += 16) {
    const z = v128.load(at);
    const place = f64x2.pmin(f64x2.pmax(f64x2.mul(z, scale), lowest), highest);
    const index = f64x2.add(place, rounder);
    const d = f64x2.sub(place, f64x2.sub(index, rounder));
    const a = cells + load<u32>(start) + i32x4.extract_lane(index, 0) * CELL_BYTES;
    const b = cells + load<u32>(start, 4) + i32x4.extract_lane(index, 2) * CELL_BYTES;
    start = select(starts, start + 8, start + 8 === wrap);
    const topA = v128.load(a, 32);
    const topB = v128.load(b, 32);
    let x = f64x2.add(f64x2.mul(seconds(topA, topB), d), firsts(topA, topB));
    x = horner(horner(x, v128.load(a, 16), v128.load(b, 16), d), v128.load(a), v128.load(b), d);
    const isEmpty = f64x2.ne(x, x);
    if (v128.any_true(isEmpty)) {
      x = v128.bitselect(z, x, isEmpty);
      const lanes = i64x2.bitmask(isEmpty);
      store<u32>(misses << 2, at >> 3, MISSES);
      misses += lanes & 1;
      store<u32>(misses << 2, (at >> 3) + 1, MISSES);
      misses += (lanes >> 1) & (<u32>(at + 8 < end));
    }
    v128.store(at, x);
  }
  return misses;
}
