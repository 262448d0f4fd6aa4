// Guide and alias tables, which turn the block's uniforms into integers in place. The twins are in ../discrete.ts.
import { cellsOf, toIntegers } from './shared/cells';

/** Whether the first `count` numbers of the block all lie in [0, 1]. */
export function admit(count: usize): bool {
  let inside = true;
  for (let at: usize = 0; at < count * 8; at += 8) {
    const u = load<f64>(at);
    inside = <bool>((<i32>inside) & (<i32>(u >= 0)) & (<i32>(u <= 1)));
  }
  return inside;
}

/** `whole` is 2^52. The first two passes have no branch, so that the cache misses of a long table overlap. */
export function mapGuide(cdf: usize, guide: usize, cells: f64, low: f64, whole: f64, found: usize, count: usize): void {
  const scale = f64x2.splat(cells);
  const offset = f64x2.splat(low);
  const magic = f64x2.splat(whole);
  // An odd count is completed with a uniform that is safe to look up.
  store<f64>(count * 8, 0);
  for (let i: usize = 0; i < count; i += 2) {
    const cell = i32x4.shl(cellsOf(v128.load(i << 3), scale, magic), 2);
    store<u32>(found + (i << 2), load<u32>(guide + i32x4.extract_lane(cell, 0)));
    store<u32>(found + (i << 2), load<u32>(guide + i32x4.extract_lane(cell, 2)), 4);
  }
  // Few cells hold more than two steps. Those two take no branch, so the loop's is well predicted.
  for (let i: usize = 0; i < count; i += 2) {
    const index = v128.load64_zero(found + (i << 2));
    v128.store64_lane(found + (i << 2), advance(index, isBefore(cdf, index, v128.load(i << 3))), 0);
  }
  for (let i: usize = 0; i < count; i += 2) {
    const u = v128.load(i << 3);
    let index = v128.load64_zero(found + (i << 2));
    for (let step = isBefore(cdf, index, u); v128.any_true(step); step = isBefore(cdf, index, u)) {
      index = advance(index, step);
    }
    v128.store(i << 3, f64x2.add(offset, f64x2.convert_low_i32x4_s(index)));
  }
}

/** For the indices in lanes 0 and 1, whether the cdf is still below u. */
function isBefore(cdf: usize, index: v128, u: v128): v128 {
  const first = v128.load64_zero(cdf + (i32x4.extract_lane(index, 0) << 3));
  return f64x2.lt(v128.load64_lane(cdf + (i32x4.extract_lane(index, 1) << 3), first, 1), u);
}

function advance(index: v128, step: v128): v128 {
  return i32x4.sub(index, i32x4.shuffle(step, step, 0, 2, 0, 2));
}

/** Each row is a cell's threshold and its alias. */
export function mapAlias(rows: usize, cells: f64, low: f64, whole: f64, count: usize): void {
  const scale = f64x2.splat(cells);
  const offset = f64x2.splat(low);
  const magic = f64x2.splat(whole);
  // An odd count is completed with a uniform that is safe to look up.
  store<f64>(count * 8, 0);
  for (let at: usize = 0; at < count * 8; at += 16) {
    const position = f64x2.mul(v128.load(at), scale);
    const cell = f64x2.floor(position);
    const bytes = i32x4.shl(toIntegers(cell, magic), 4);
    const first = v128.load(rows + i32x4.extract_lane(bytes, 0));
    const second = v128.load(rows + i32x4.extract_lane(bytes, 2));
    const stays = f64x2.lt(f64x2.sub(position, cell), f64x2.shuffle(first, second, 0, 2));
    v128.store(at, f64x2.add(offset, v128.bitselect(cell, f64x2.shuffle(first, second, 1, 3), stays)));
  }
}
