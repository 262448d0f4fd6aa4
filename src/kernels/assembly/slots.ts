// Finds values among sorted keys, through a guide table. ../slots.ts is the twin, and says what a slot is.

/** The cells on either side of the centre: a few for each key. The guide has 16 bits for each, and two more entries. */
const HALF_CELLS: i32 = 8192;

/**
 * Cells are narrow within `spread` of the centre, and ever wider beyond, so heavy tails take few. Every operation here
 * keeps order when rounded, so a greater value never gets an earlier cell. It gives the cell's offset in the guide.
 */
function cellsOf(values: v128, centre: v128, spread: v128, half: v128): v128 {
  const offset = f64x2.sub(values, centre);
  const outwards = f64x2.sub(half, f64x2.mul(half, f64x2.div(spread, f64x2.add(f64x2.abs(offset), spread))));
  const signed = v128.or(outwards, v128.xor(offset, f64x2.abs(offset)));
  return i32x4.shl(i32x4.trunc_sat_f64x2_s_zero(f64x2.add(half, signed)), 1);
}

/** Writes, for each cell, the offset of the first key that lies in no earlier one. */
export function makeGuide(guide: usize, keys: usize, size: usize, centre: f64, spread: f64): void {
  const half = f64x2.splat(HALF_CELLS);
  const length: usize = 2 * (2 * HALF_CELLS + 2);
  memory.fill(guide, 0, length);
  for (let at = keys; at < keys + size * 8; at += 8) {
    const cells = cellsOf(v128.load64_splat(at), f64x2.splat(centre), f64x2.splat(spread), half);
    const next = guide + i32x4.extract_lane(cells, 0) + 2;
    store<u16>(next, load<u16>(next) + 8);
  }
  for (let at = guide, total: u32 = 0; at < guide + length; at += 2) {
    total += load<u16>(at);
    store<u16>(at, total);
  }
}

/** Writes the slots of the block's `count` values to `slots`, and counts them in `hits`. Two infinities follow the keys. */
export function locate(
  guide: usize,
  keys: usize,
  hits: usize,
  slots: usize,
  count: usize,
  centre: f64,
  spread: f64,
): void {
  const half = f64x2.splat(HALF_CELLS);
  const centres = f64x2.splat(centre);
  const spreads = f64x2.splat(spread);
  for (let i: usize = 0; i < count; i += 2) {
    v128.store64_lane(slots + i * 4, cellsOf(v128.load(i * 8), centres, spreads, half), 0);
  }
  for (let i: usize = 0; i < count; i++) {
    const value = load<f64>(i * 8);
    const cell = guide + load<u32>(slots + i * 4);
    let at = keys + load<u16>(cell);
    // Most cells hold at most two keys, and skip this search.
    for (let left = (u32(load<u16>(cell, 2)) - u32(load<u16>(cell))) >> 3; left > 2; left -= left >> 1) {
      const middle = at + (left >> 1) * 8;
      at = select<usize>(middle, at, load<f64>(middle) < value);
    }
    at += (usize(load<f64>(at) < value) + usize(load<f64>(at, 8) < value)) << 3;
    store<u32>(slots + i * 4, ((at - keys) >> 2) + usize(load<f64>(at) <= value));
  }
  for (let i: usize = 0; i < count; i++) {
    const hit = hits + load<u32>(slots + i * 4) * 4;
    store<u32>(hit, load<u32>(hit) + 1);
  }
}
