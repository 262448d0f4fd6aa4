// Where set-up looks at a density: about 3,000 points, which crowd around the mode and reach across the doubles.
import type { Range } from '../../core/types.js';
import { sortedWithin } from '../../numerics/doubles.js';
import { around, gridOf, within } from '../density/grid.js';

/** Near the mode, each step is this share of the distance. */
const FINE_SHARE = 1 / 32;
/** A normal density is above 0 for 32 times its width at half height, so steps of this many widths can't miss one. */
const LONGEST_FINE_STEP = 24;
/** The fine steps end this many widths from the mode. Beyond, each stage has its end, and the factor of a step. */
const FINE_REACH = 2 ** 13;
const COARSE_STAGES = [
  [2 ** 24, 1.125],
  [2 ** 66, 2],
  [2 ** 1000, 2 ** 16],
];
/** People put modes at round numbers. Those of two digits are tried over this many decades, from a tenth of a width. */
const ROUND_DECADES = 8;

let ladder: Float64Array | undefined;

/** Distances from the mode, in widths. */
function buildLadder(): Float64Array {
  const distances = [];
  let distance = 0;
  while (distance < FINE_REACH)
    distances.push((distance += Math.min((0.5 + distance) * FINE_SHARE, LONGEST_FINE_STEP)));
  for (const [end, factor] of COARSE_STAGES) while (distance < end) distances.push((distance *= factor));
  return Float64Array.from(distances);
}

/** Merges two rising lists, and drops repeats. */
function merge(a: ArrayLike<number>, b: ArrayLike<number>): Float64Array {
  const merged = new Float64Array(a.length + b.length);
  let count = 0;
  for (let i = 0, j = 0, last = NaN; i < a.length || j < b.length;) {
    const x = j === b.length || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++];
    if (x !== last) merged[count++] = last = x;
  }
  return merged.subarray(0, count);
}

/** Rising points of the finite `range`, `places` among them. `scale` is the density's width at half height. */
export function probePoints(mode: number, scale: number, range: Range, places: readonly number[]): Float64Array {
  const first = Math.floor(Math.log10(scale)) - 1;
  const round = within(gridOf([first, first + ROUND_DECADES, 90]), ...range);
  const near = within(around(mode, (ladder ??= buildLadder()), scale), ...range);
  return merge(merge(sortedWithin(places, range), round), near);
}
