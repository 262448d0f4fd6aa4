// Reads from the survey roughly how much mass there is, and the stretch outside which there is none to speak of.
import { findBoundary, lastAtMost, ulp } from '../../numerics/doubles.js';
import { VariatesError } from '../../core/errors.js';
import type { Range } from '../../core/types.js';
import type { Density } from './heights.js';
import type { Scan } from './peaks.js';
import type { Pole } from './poles.js';
import type { Survey } from './survey.js';

/** A tail x^−(1+α) holds f(x) × x / α beyond x, and none with α below 1/1000 ends within the doubles. */
const TAIL_FACTOR = 1000;
/** Beyond this, a power of x inside a formula may overflow, and cut a heavy tail short. */
const OVERFLOW_SCALE = 1e30;

function lowerSum(density: Density, { x, height }: Scan): number {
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
export function roughMass(density: Density, { scans, peaks }: Survey): number {
  const sum = scans.reduce((most, scan) => Math.max(most, lowerSum(density, scan)), 0);
  return peaks.reduce((most, peak) => {
    const mass = density.massOf(peak.height, Math.max(peak.right - peak.left, ulp(peak.x))) / 2;
    return mass < Infinity ? Math.max(most, mass) : most;
  }, sum);
}

/** Throws if a tail does not become negligible. `hints` are sorted, and are always included. */
export function findExtent(
  density: Density,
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
  const extent: Range = [below > 0 ? x[below] : range[0], above < x.length - 1 ? x[above] : range[1]];
  checkTail(density, low, extent[0], range[0], negligible);
  checkTail(density, high, extent[1], range[1], negligible);
  return [Math.min(extent[0], hints[0] ?? Infinity), Math.max(extent[1], hints.at(-1) ?? -Infinity)];
}

/** `last` is the outermost point that matters, and `next` the survey's point after it. */
function checkTail(density: Density, last: number, next: number, end: number, negligible: number): void {
  if (Number.isFinite(end) || Math.abs(last) < OVERFLOW_SCALE) return;
  const [here, earlier] = [last, last / 1e10].map((x) => density.at(x));
  const isCutShort = Number.isFinite(next) && here < earlier / 1e5 && endsAbruptly(density, last, next, negligible);
  if (Number.isFinite(next) && !isCutShort) return;
  if (here * 1e10 >= earlier * 0.999) {
    throw new VariatesError(
      'INVALID_DISTRIBUTION',
      `${density.name} has infinite mass: it falls no faster than 1/|x|, as far as x = ${last}. Give a finite domain.`,
    );
  }
  throw new VariatesError(
    'NOT_CONVERGED',
    `The tail still holds mass at x = ${last}, where ${isCutShort ? 'the formula gives out' : 'the doubles end'}. ` +
      `Give a finite domain or a coarser uResolution${isCutShort && !density.isLog ? ', or give logpdf' : ''}.`,
  );
}

/** Whether the density vanishes between two points while it still matters. A light tail fades away first. */
function endsAbruptly(density: Density, last: number, next: number, negligible: number): boolean {
  const hasMass = (x: number): boolean => density.tame(density.height(x)) > density.floor;
  if (hasMass(next)) return false;
  const [edge] = findBoundary(last, next, hasMass);
  return density.massOf(density.height(edge), Math.abs(edge)) > negligible / TAIL_FACTOR;
}
