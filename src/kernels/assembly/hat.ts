// Transformed density rejection with c = −0.5: the part that needs no density. The twin is ../hat.ts.
import { search } from './shared/guide';

/** What stands for the second uniform of a trial that begins with the block's last. */
const MISSING: f64 = -1;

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
  list: usize,
  count: usize,
): usize {
  let slot: usize = 0;
  let trial = list + 8;
  store<f64>(count * 8, MISSING);
  for (let at: usize = 0; at < count * 8; at += 8, slot += 8) {
    const u = load<f64>(at);
    if (u > sure) {
      at += 8;
      store<f64>(trial, <f64>(slot >> 3));
      store<f64>(trial, u, 8);
      store<f64>(trial, load<f64>(at), 16);
      trial += 24;
    } else {
      const row = rows + (search(cdf, guide, <i32>(u * cells), u) << 5);
      const along = u - load<f64>(row);
      const x = load<f64>(row, 8) + along / (load<f64>(row, 16) + load<f64>(row, 24) * along);
      store<f64>(slot, x);
      if (x < low) store<f64>(slot, low);
      if (x > high) store<f64>(slot, high);
    }
  }
  store<f64>(list, <f64>((trial - list - 8) >> 3));
  return slot >> 3;
}
