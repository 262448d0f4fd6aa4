// Reads from the survey roughly how much mass there is, and the stretch outside which there is none to speak of.
import { findBoundary, lastAtMost, ulp } from '../../numerics/doubles.js';
import type { Range } from '../../core/types.js';
import { OVERFLOW_SCALE } from '../law.js';
import { badDistribution, notConverged } from '../refusals.js';
import type { Heights } from './heights.js';
import type { Scan } from './peaks.js';
import type { Pole } from './poles.js';
import type { Survey } from './survey.js';

/** A tail x^−(1+α) holds f(x) × x / α beyond x, and none with α below 1/1000 ends within the doubles. */
const TAIL_FACTOR = 1000;
/** A density drops, and does not fade, if it is half as high at its edge as this share of the way to its top. */
const EDGE_WIDTH = 1e-9;

function lowerSum(density: Heights, { x, height }: Scan): number {
  const { floor } = density;
  let sum = 0;
  for (let i = 1; i < x.length; i++) {
    if (!(height[i] > floor)) continue;
    const lower = density.tame(Math.min(height[i - 1], height[i]));
    if (lower > floor) sum += density.massOf(lower, x[i] - x[i - 1]);
  }
  return sum;
}

/** The best lower sum, or the largest peak's share, which is usually a little below the total. */
export function roughMass(density: Heights, { scans, peaks }: Survey): number {
  const sum = scans.reduce((most, scan) => Math.max(most, lowerSum(density, scan)), 0);
  return peaks.reduce((most, peak) => {
    const mass = density.massOf(peak.height, Math.max(peak.right - peak.left, ulp(peak.x))) / 2;
    return mass < Infinity ? Math.max(most, mass) : most;
  }, sum);
}

/** Throws if a tail does not become negligible. `hints` are sorted, and are always included. */
export function findExtent(
  density: Heights,
  { scans, peaks }: Survey,
  poles: readonly Pole[],
  hints: readonly number[],
  negligible: number,
): Range {
  const matters = (x: number, height: number, spacing: number): boolean =>
    height < Infinity && density.scale(height) * (Math.abs(x) + spacing) > negligible / TAIL_FACTOR;
  const outermost = ({ x, height }: Scan, step: 1 | -1): number[] => {
    for (let i = step > 0 ? 0 : x.length - 1; i >= 0 && i < x.length; i += step) {
      if (height[i] > density.floor && matters(x[i], height[i], Math.abs(x[i] - (x[i + step] ?? x[i])))) return [x[i]];
    }
    return [];
  };
  const places = [
    ...scans.flatMap((scan) => [...outermost(scan, 1), ...outermost(scan, -1)]),
    ...peaks.filter(({ x, height, left, right }) => matters(x, height, right - left)).map(({ x }) => x),
    ...poles
      .filter(({ x, side, nearest }) => matters(0, density.height(x + side * nearest), nearest))
      .map(({ x }) => x),
  ];
  const low = places.reduce((a, b) => Math.min(a, b), Infinity);
  const high = places.reduce((a, b) => Math.max(a, b), -Infinity);
  const { x } = scans[0];
  const below = lastAtMost(x, low - ulp(low));
  const above = lastAtMost(x, high) + 1;
  const { range } = density;
  // An infinite range ends early where the formula overflows.
  const ends = [density.first, density.last].map((end, side) =>
    Number.isFinite(range[side]) || Math.abs(end) === Number.MAX_VALUE ? range[side] : end,
  );
  const extent: Range = [below > 0 ? x[below] : ends[0], above < x.length - 1 ? x[above] : ends[1]];
  checkTail(density, low, extent[0], range[0], negligible);
  checkTail(density, high, extent[1], range[1], negligible);
  return [Math.min(extent[0], hints[0] ?? Infinity), Math.max(extent[1], hints.at(-1) ?? -Infinity)];
}

/** `last` is the outermost point that matters, and `next` the survey's point after it. */
function checkTail(density: Heights, last: number, next: number, end: number, negligible: number): void {
  if (Number.isFinite(end) || Math.abs(last) < OVERFLOW_SCALE) return;
  const [here, earlier] = [last, last / 1e10].map((x) => density.at(x));
  const isCutShort = Number.isFinite(next) && here < earlier / 1e5 && endsAbruptly(density, last, next, negligible);
  if (Number.isFinite(next) && !isCutShort) return;
  if (here * 1e10 >= earlier * 0.999) {
    throw badDistribution(
      'Give a finite domain',
      `${density.name} has infinite mass, since it falls no faster than 1/|x| as far as x = ${last}`,
      { x: last },
    );
  }
  throw notConverged(
    `Give a finite domain or a coarser uResolution${isCutShort && !density.isLog ? ', or give logpdf' : ''}`,
    `the tail still holds mass at x = ${last}, where ${isCutShort ? 'the formula overflows' : 'the doubles end'}`,
    { x: last },
  );
}

/** Whether the density vanishes between two points while it still matters. A light tail fades away first. */
function endsAbruptly(density: Heights, last: number, next: number, negligible: number): boolean {
  if (density.hasMassAt(next)) return next === last;
  const [edge] = findBoundary(last, next, (x) => density.hasMassAt(x));
  return density.massOf(density.height(edge), Math.abs(edge)) > negligible / TAIL_FACTOR;
}

/** Where a pdf drops to 0 with mass at its edge, if it overflows further out. Nothing overflows just at x = 0. */
export function findDrop(
  density: Heights,
  { scans, top }: Survey,
  extent: Range,
  negligible: number,
): number | undefined {
  const { x, height } = scans[0];
  for (const [side, end] of extent.entries()) {
    const isBeyond = (at: number): boolean => (side ? at >= end : at <= end);
    let overflows = false;
    for (let i = 0; i < x.length; i++) overflows ||= !(height[i] < Infinity) && isBeyond(x[i]);
    if (!overflows || density.hasMassAt(end)) continue;
    const outermost = scans.reduce((most, scan) => {
      const isInside = (value: number, i: number): boolean =>
        density.tame(value) > density.floor && !isBeyond(scan.x[i]);
      const at = scan.x[side ? scan.height.findLastIndex(isInside) : scan.height.findIndex(isInside)] ?? most;
      return side ? Math.max(most, at) : Math.min(most, at);
    }, top.x);
    const [edge, outside] = findBoundary(outermost, end, (at) => density.hasMassAt(at));
    if (density.height(outside) !== density.floor) continue;
    const mass = density.massOf(density.height(edge), Math.abs(edge));
    if (mass > negligible && density.at(edge) > density.at(edge + (top.x - edge) * EDGE_WIDTH) / 2) return edge;
  }
  return undefined;
}
