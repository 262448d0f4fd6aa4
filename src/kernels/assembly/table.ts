// The piecewise-polynomial lookup, two uniforms at a time. The twin, ../table.ts, describes the layout.

/** The last row from `low` to `high` that starts at or below u. */
function search(low: usize, high: usize, rowBytes: usize, u: f64): usize {
  let count = (high - low) / rowBytes + 1;
  while (count > 1) {
    const half = count >> 1;
    const middle = low + half * rowBytes;
    low = select(middle, low, load<f64>(middle) <= u);
    count -= half;
  }
  return low;
}

/** Writes the address of each uniform's row to `found`. */
function locate(table: usize, guide: usize, cells: f64, rowBytes: usize, found: usize, count: usize): void {
  // Adding this leaves u × cells, rounded, in the low word.
  const shift = f64x2.splat(4503599627370496 / cells);
  for (let i: usize = 0; i < count; i += 2) {
    const cell = f64x2.add(v128.load(i << 3), shift);
    locateOne(table, guide + (i32x4.extract_lane(cell, 0) << 2), rowBytes, found + (i << 2), load<f64>(i << 3));
    locateOne(table, guide + (i32x4.extract_lane(cell, 2) << 2), rowBytes, found + (i << 2) + 4, load<f64>(i << 3, 8));
  }
}

function locateOne(table: usize, entry: usize, rowBytes: usize, found: usize, u: f64): void {
  let row = table + (load<u32>(entry, 4) << 3);
  if (u < load<f64>(row)) row = search(table + (load<u32>(entry) << 3), row - rowBytes, rowBytes, u);
  store<u32>(found, row);
}

function firsts(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 0, 2);
}

function seconds(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 1, 3);
}

function evaluate(rowBytes: usize, found: usize, count: usize): void {
  for (let i: usize = 0; i < count; i += 2) {
    const a = load<u32>(found + (i << 2));
    const b = load<u32>(found + (i << 2), 4);
    const startA = v128.load(a);
    const startB = v128.load(b);
    const d = f64x2.sub(v128.load(i << 3), firsts(startA, startB));
    let sum = f64x2.splat(0);
    for (let at = rowBytes - 16; at > 16; at -= 16) {
      const pairA = v128.load(a + at);
      const pairB = v128.load(b + at);
      sum = f64x2.mul(f64x2.add(sum, seconds(pairA, pairB)), d);
      sum = f64x2.mul(f64x2.add(sum, firsts(pairA, pairB)), d);
    }
    const lastA = v128.load(a, 16);
    const lastB = v128.load(b, 16);
    sum = f64x2.mul(f64x2.add(sum, seconds(lastA, lastB)), d);
    v128.store(i << 3, f64x2.add(seconds(startA, startB), f64x2.mul(sum, firsts(lastA, lastB))));
  }
}

export function lookUp(table: usize, guide: usize, cells: f64, rowBytes: usize, scratch: usize, count: usize): void {
  store<f64>(count << 3, 0);
  locate(table, guide, cells, rowBytes, scratch, count);
  evaluate(rowBytes, scratch, count);
}

/** Rounds the block to multiples of 2^-53, and tells whether all of it lies in [0, 1]. */
export function snap(count: usize): bool {
  store<f64>(count << 3, 0);
  const zero = f64x2.splat(0);
  const half = f64x2.splat(0.5);
  const one = f64x2.splat(1);
  let valid = f64x2.eq(zero, zero);
  for (let at: usize = 0; at < count << 3; at += 16) {
    const u = v128.load(at);
    valid = v128.and(valid, v128.and(f64x2.ge(u, zero), f64x2.le(u, one)));
    const lift = v128.and(f64x2.lt(u, half), half);
    v128.store(at, f64x2.sub(f64x2.add(u, lift), lift));
  }
  return i64x2.all_true(valid);
}
