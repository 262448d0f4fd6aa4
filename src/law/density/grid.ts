// The places where the survey looks. They are round decimal numbers, because people put modes and edges on those.
import { lastAtMost, ulp } from '../../numerics/doubles.js';

/** Points in a decade. At 16 the steps are 0.2 up to 2, 0.5 up to 5, and then 1; so the gaps are 25% at most. 90 gives the numbers of two digits. */
export type Fineness = 0.125 | 1 | 3 | 16 | 90 | 160 | 1600 | 16000 | 160000;

/** The points from 10^from to below 10^to. `shift` moves each by that share of a step. */
export type GridBand = readonly [from: number, to: number, fineness: Fineness, shift?: number];

const STRETCHES = [
  [1, 2, 2],
  [2, 5, 5],
  [5, 10, 10],
];

/** The finer grids lie a few ulps beyond their round numbers, and so inside a box such as 1000 < x < 1001. */
const JUST_BEYOND = 1 + 2 ** -48;

/** Most densities live at one of a few scales, so their grids are worth keeping. */
const MOST_KEPT_GRIDS = 16;
const LONGEST_KEPT_GRID = 20_000;

const kept = /* @__PURE__ */ new Map<string, Float64Array>();

/** The rising points of a band. A fineness below 1 takes one point in so many decades. */
export function decades([from, to, fineness, shift = 0]: GridBand): Float64Array {
  const [first, end] = [Math.max(from, -308), Math.min(to, 308)];
  const points = new Float64Array(Math.ceil(Math.max(end - first, 0) * fineness));
  const ticks = fineness <= 3 ? 1 : fineness <= 90 ? 10 : (fineness / 16) * 10;
  const stretches = fineness === 90 ? [[1, 10, 1]] : STRETCHES.slice(0, Math.ceil(fineness));
  const nudge = fineness > 90 ? JUST_BEYOND : 1;
  let count = 0;
  for (let decade = first; decade < end; decade += Math.ceil(1 / fineness)) {
    const tick = Number(`1e${decade - Math.round(Math.log10(ticks))}`);
    for (const [start, stop, step] of stretches) {
      for (let k = start * ticks; k < stop * ticks; k += step) points[count++] = (k + shift * step) * tick * nudge;
    }
  }
  return points;
}

/** `center`, and the points at each of the rising `distances`, times `unit`, on both sides of it. */
export function around(center: number, distances: Float64Array, unit = 1): Float64Array {
  const { length } = distances;
  const points = new Float64Array(2 * length + 1);
  points[length] = center;
  for (let i = 0; i < length; i++) {
    points[length - 1 - i] = center - unit * distances[i];
    points[length + 1 + i] = center + unit * distances[i];
  }
  return points;
}

/** 0, and the points of the rising `bands` on both sides of it. */
export function gridOf(...bands: GridBand[]): Float64Array {
  const key = bands.join(' ');
  let grid = kept.get(key);
  if (grid) return grid;
  const parts = bands.map(decades);
  const distances = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((offset, part) => (distances.set(part, offset), offset + part.length), 0);
  grid = around(0, distances);
  if (kept.size === MOST_KEPT_GRIDS) kept.clear();
  if (grid.length <= LONGEST_KEPT_GRID) kept.set(key, grid);
  return grid;
}

/** Points around `center`, from the distance `nearest` out to where the grids around 0 are as fine. */
export function ladder(center: number, nearest: number, fineness: Fineness): Float64Array {
  const from = Math.log10(Math.max(nearest, ulp(center) * fineness, 1e-300));
  return around(center, decades([Math.floor(from), Math.ceil(Math.log10(Math.abs(center))), fineness]));
}

/** A view of the rising `points` that lie from `first` to `last`. */
export function within(points: Float64Array, first: number, last: number): Float64Array {
  const before = lastAtMost(points, first);
  return points.subarray(points[before] === first ? before : before + 1, lastAtMost(points, last) + 1);
}
