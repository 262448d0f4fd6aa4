// The places where the survey looks. They are round decimal numbers, because people put modes and edges on those.
import { lastAtMost, ulp } from '../../numerics/doubles.js';

/** Points in a decade. At 16 the steps are 0.2 up to 2, 0.5 up to 5, and then 1; so the gaps are 25% at most. */
export type Fineness = 1 | 3 | 16 | 160 | 1600 | 16000 | 160000;

/** The standard grid's fineness between 10^-n and 10^n, where it is not already finer. */
const TIERS: readonly [number, Fineness][] = [
  [20, 16],
  [60, 3],
  [308, 1],
];

const STRETCHES = [
  [1, 2, 2],
  [2, 5, 5],
  [5, 10, 10],
];

/** The finer grids lie a few ulps beyond their round numbers, and so inside a box such as 1000 < x < 1001. */
const JUST_BEYOND = 1 + 2 ** -48;

/** Most densities live at one of a few scales, so their grids are worth keeping. */
const MOST_KEPT_BANDS = 12;
const LONGEST_KEPT_BAND = 20_000;

let standard: Float64Array | undefined;
const bands = /* @__PURE__ */ new Map<string, Float64Array>();

/** Rising points from 10^from to below 10^to. */
export function decades(from: number, to: number, fineness: Fineness): Float64Array {
  const points = new Float64Array(Math.max(to - from, 0) * fineness);
  const ticks = fineness <= 3 ? 1 : (fineness / 16) * 10;
  const nudge = fineness > 16 ? JUST_BEYOND : 1;
  let count = 0;
  for (let decade = from; decade < to; decade++) {
    const tick = Number(`1e${decade - Math.round(Math.log10(ticks))}`);
    for (const [start, end, step] of STRETCHES.slice(0, fineness)) {
      for (let k = start * ticks; k < end * ticks; k += step) points[count++] = k * tick * nudge;
    }
  }
  return points;
}

/** `center`, and the points at each of the rising `distances` on both sides of it. */
export function around(center: number, distances: Float64Array): Float64Array {
  const { length } = distances;
  const points = new Float64Array(2 * length + 1);
  points[length] = center;
  for (let i = 0; i < length; i++) {
    points[length - 1 - i] = center - distances[i];
    points[length + 1 + i] = center + distances[i];
  }
  return points;
}

/** The negative and the positive points with a size from 10^from to below 10^to, as two rising grids. */
export function band(from: number, to: number, fineness: Fineness): Float64Array[] {
  const key = `${from} ${to} ${fineness}`;
  const points = bands.get(key) ?? around(0, decades(Math.max(from, -308), Math.min(to, 308), fineness));
  if (points.length <= LONGEST_KEPT_BAND && !bands.has(key)) {
    if (bands.size === MOST_KEPT_BANDS) bands.clear();
    bands.set(key, points);
  }
  const middle = points.length >> 1;
  return [points.subarray(0, middle), points.subarray(middle + 1)];
}

/** Points around `center`, from the distance `nearest` out to where the grids around 0 are as fine. */
export function ladder(center: number, nearest: number, fineness: Fineness): Float64Array {
  const from = Math.log10(Math.max(nearest, ulp(center) * fineness, 1e-300));
  return around(center, decades(Math.floor(from), Math.ceil(Math.log10(Math.abs(center))), fineness));
}

/** Every scale of the doubles, on both sides of 0. Its ends are the largest doubles. */
export function standardGrid(): Float64Array {
  if (standard) return standard;
  let distances: number[] = [];
  let inner = 0;
  for (const [outer, fineness] of TIERS) {
    distances = [...decades(-outer, -inner, fineness), ...distances, ...decades(inner, outer, fineness)];
    inner = outer;
  }
  return (standard = around(0, Float64Array.from([...distances, Number.MAX_VALUE])));
}

/** A view of the rising `points` that lie from `first` to `last`. */
export function within(points: Float64Array, first: number, last: number): Float64Array {
  const before = lastAtMost(points, first);
  return points.subarray(points[before] === first ? before : before + 1, lastAtMost(points, last) + 1);
}
