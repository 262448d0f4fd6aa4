// Transformed density rejection with c = −0.5: the part that needs no density. The twin is ../hat.ts.
import { cellsOf } from './shared/cells';
import { search } from './shared/guide';

/** What stands for the second uniform of a trial that begins with the block's last. */
const MISSING: f64 = 2;

/**
 * Turns the block's uniforms into variates, in place. A uniform above `sure` begins a trial, and takes the next with
 * it: they leave one empty slot, and (slot, u, v) is added to `list`, after its length. Returns the number of slots.
 */
export function sift(
  cdf: usize,
  rows: usize,
  guide: usize,
  cells: f64,
  sure: f64,
  low: f64,
  high: f64,
  whole: f64,
  list: usize,
  count: usize,
): usize {
  const limit = f64x2.splat(sure);
  let slot: usize = 0;
  let trial = list + 8;
  // Above every uniform, so that the run of pairs ends here.
  store<f64>(count * 8, MISSING);
  for (let at: usize = 0; at < count * 8; at += 8, slot += 8) {
    for (let pair = v128.load(at); !v128.any_true(f64x2.gt(pair, limit)); pair = v128.load(at)) {
      v128.store(slot, pair);
      at += 16;
      slot += 16;
    }
    if (at === count * 8) break;
    const u = load<f64>(at);
    store<f64>(slot, u);
    if (u <= sure) continue;
    at += 8;
    store<f64>(trial, <f64>(slot >> 3));
    store<f64>(trial, u, 8);
    store<f64>(trial, load<f64>(at), 16);
    store<f64>(slot, 0);
    trial += 24;
  }
  invert(cdf, rows, guide, cells, low, high, whole, slot);
  store<f64>(list, <f64>((trial - list - 8) >> 3));
  return slot >> 3;
}

/** Replaces the uniforms below the address `end` by their points under the hat. */
function invert(cdf: usize, rows: usize, guide: usize, cells: f64, low: f64, high: f64, whole: f64, end: usize): void {
  const scale = f64x2.splat(cells);
  const magic = f64x2.splat(whole);
  const least = f64x2.splat(low);
  const most = f64x2.splat(high);
  store<f64>(end, 0);
  for (let at: usize = 0; at < end; at += 16) {
    const u = v128.load(at);
    const cell = cellsOf(u, scale, magic);
    const a = rows + (search(cdf, guide, i32x4.extract_lane(cell, 0), load<f64>(at)) << 5);
    const b = rows + (search(cdf, guide, i32x4.extract_lane(cell, 2), load<f64>(at, 8)) << 5);
    const startA = v128.load(a);
    const startB = v128.load(b);
    const shapeA = v128.load(a, 16);
    const shapeB = v128.load(b, 16);
    const along = f64x2.sub(u, f64x2.shuffle(startA, startB, 0, 2));
    const height = f64x2.add(
      f64x2.shuffle(shapeA, shapeB, 0, 2),
      f64x2.mul(f64x2.shuffle(shapeA, shapeB, 1, 3), along),
    );
    const x = f64x2.add(f64x2.shuffle(startA, startB, 1, 3), f64x2.div(along, height));
    v128.store(at, f64x2.pmin(f64x2.pmax(x, least), most));
  }
}
