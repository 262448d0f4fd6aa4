// Where set-up looks at a density: about 3,000 points, which crowd around the mode and reach across the doubles.
import type { Range } from '../../core/types.js';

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

let ladder: number[] | undefined;

/** Distances from the mode, in widths. */
function buildLadder(): number[] {
  const distances = [];
  let distance = 0;
  while (distance < FINE_REACH)
    distances.push((distance += Math.min((0.5 + distance) * FINE_SHARE, LONGEST_FINE_STEP)));
  for (const [end, factor] of COARSE_STAGES) while (distance < end) distances.push((distance *= factor));
  return distances;
}

function roundNumbers(scale: number, reach: number): number[] {
  const numbers = [];
  const first = Math.floor(Math.log10(scale)) - 2;
  for (let decade = first; decade < first + ROUND_DECADES; decade++) {
    const unit = 10 ** decade;
    for (let digits = 10; digits < 100 && digits * unit < reach; digits++) numbers.push(digits * unit);
  }
  return numbers;
}

/** The points at the rising `distances`, times `unit`, on both sides of `center`: rising, and inside the range. */
function around(center: number, unit: number, distances: readonly number[], [low, high]: Range): number[] {
  const points = [];
  for (let i = -distances.length; i <= distances.length; i++) {
    const x = i === 0 ? center : i < 0 ? center - unit * distances[-i - 1] : center + unit * distances[i - 1];
    if (x > low && x < high) points.push(x);
  }
  return points;
}

/** Merges two rising lists, and drops repeats. */
function merge(a: readonly number[], b: readonly number[]): number[] {
  const merged = [];
  for (let i = 0, j = 0, last = NaN; i < a.length || j < b.length;) {
    const x = j === b.length || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++];
    if (x !== last) merged.push((last = x));
  }
  return merged;
}

/** Rising points of the finite `range`, `places` among them. `scale` is the density's width at half height. */
export function probePoints(mode: number, scale: number, range: Range, places: readonly number[]): number[] {
  const own = places.filter((x) => x >= range[0] && x <= range[1]).sort((a, b) => a - b);
  const round = around(0, 1, roundNumbers(scale, Math.max(-range[0], range[1])), range);
  return merge(merge(own, round), around(mode, scale, (ladder ??= buildLadder()), range));
}
