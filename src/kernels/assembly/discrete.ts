// Guide and alias tables, which turn the block's uniforms into integers in place. The twins are in ../discrete.ts.
import { search } from './shared/guide';

/** Whether the first `count` numbers of the block all lie in [0, 1]. */
export function admit(count: usize): bool {
  let inside = true;
  for (let at: usize = 0; at < count * 8; at += 8) {
    const u = load<f64>(at);
    inside = <bool>((<i32>inside) & (<i32>(u >= 0)) & (<i32>(u <= 1)));
  }
  return inside;
}

export function mapGuide(cdf: usize, guide: usize, cells: f64, low: f64, count: usize): void {
  for (let at: usize = 0; at < count * 8; at += 8) {
    const u = load<f64>(at);
    store<f64>(at, low + <f64>(<i32>search(cdf, guide, <i32>(u * cells), u)));
  }
}

/** Each row is a cell's threshold and its alias. `whole` is 2^52: adding it leaves an integer in the low bits. */
export function mapAlias(rows: usize, cells: f64, low: f64, whole: f64, count: usize): void {
  const scale = f64x2.splat(cells);
  const offset = f64x2.splat(low);
  const magic = f64x2.splat(whole);
  // An odd count is completed with a uniform that is safe to look up.
  store<f64>(count * 8, 0);
  for (let at: usize = 0; at < count * 8; at += 16) {
    const position = f64x2.mul(v128.load(at), scale);
    const cell = f64x2.floor(position);
    const bytes = i32x4.shl(f64x2.add(cell, magic), 4);
    const first = v128.load(rows + i32x4.extract_lane(bytes, 0));
    const second = v128.load(rows + i32x4.extract_lane(bytes, 2));
    const stays = f64x2.lt(f64x2.sub(position, cell), f64x2.shuffle(first, second, 0, 2));
    v128.store(at, f64x2.add(offset, v128.bitselect(cell, f64x2.shuffle(first, second, 1, 3), stays)));
  }
}
