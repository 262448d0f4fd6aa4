// The standard normal CDF, two numbers at a time. The twin, ../normal-cdf.ts, describes the table.
import { firsts, seconds } from './shared/lanes';
import { LAST_NODE, NODES_PER_UNIT } from './shared/normal-grid';

// V8 would build a constant vector anew at each use, and it loads these.
let scale = i64x2(0, 0);
let lowest = i64x2(0, 0);
let highest = i64x2(0, 0);
let rounder = i64x2(0, 0);

/** Maps the block in place. */
export function mapBlock(table: usize, count: usize): void {
  scale = f64x2.splat(NODES_PER_UNIT);
  lowest = f64x2.splat(-LAST_NODE);
  highest = f64x2.splat(LAST_NODE);
  // Adding this leaves the index of the nearest node in the low word.
  rounder = f64x2.splat(4503599627370496 + <f64>LAST_NODE);
  const end = count << 3;
  store<f64>(end, 0);
  for (let at: usize = 0; at < end; at += 16) {
    const place = f64x2.pmin(f64x2.pmax(f64x2.mul(v128.load(at), scale), lowest), highest);
    const index = f64x2.add(place, rounder);
    const d = f64x2.sub(place, f64x2.sub(index, rounder));
    const a = table + (i32x4.extract_lane(index, 0) << 5);
    const b = table + (i32x4.extract_lane(index, 2) << 5);
    const lowA = v128.load(a);
    const lowB = v128.load(b);
    const highA = v128.load(a, 16);
    const highB = v128.load(b, 16);
    let sum = f64x2.add(f64x2.mul(seconds(highA, highB), d), firsts(highA, highB));
    sum = f64x2.add(f64x2.mul(sum, d), seconds(lowA, lowB));
    v128.store(at, f64x2.add(f64x2.mul(sum, d), firsts(lowA, lowB)));
  }
}
