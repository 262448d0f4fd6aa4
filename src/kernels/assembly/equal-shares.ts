// Equally likely outcomes, which turn the block's uniforms into variates in place. The twin is in ../equal-shares.ts.
import { toIntegers } from './shared/cells';

/**
 * False leaves the block as it was: a u lies within `edge` of the end of its share. `twoTo52` is 2^52. The outcomes are
 * read in a pass of their own, so that the cache misses of a long list overlap.
 */
export function mapShares(outcomes: usize, shares: f64, edge: f64, twoTo52: f64, found: usize, count: usize): bool {
  const scale = f64x2.splat(shares);
  const half = f64x2.splat(0.5);
  const magic = f64x2.splat(twoTo52);
  let farthest = f64x2.splat(0);
  // An odd count is completed with a uniform that is safe to look up.
  store<f64>(count * 8, 0.5 / shares);
  for (let at: usize = 0; at < count * 8; at += 16) {
    const position = f64x2.mul(v128.load(at), scale);
    const share = f64x2.floor(position);
    farthest = f64x2.pmax(farthest, f64x2.abs(f64x2.sub(f64x2.sub(position, share), half)));
    v128.store(found + at, i32x4.shl(toIntegers(share, magic), 3));
  }
  if (v128.any_true(f64x2.ge(farthest, f64x2.splat(0.5 - edge)))) return false;
  for (let at: usize = 0; at < count * 8; at += 16) {
    store<f64>(at, load<f64>(outcomes + load<u32>(found + at)));
    store<f64>(at, load<f64>(outcomes + load<u32>(found + at, 8)), 8);
  }
  return true;
}
