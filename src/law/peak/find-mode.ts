// Finds the top of a density that has only one.
import { checkFinite } from '../../core/arguments.js';
import { clamp, findBoundary } from '../../numerics/doubles.js';
import { VariatesError } from '../../core/errors.js';
import type { Range, RealFunction } from '../../core/types.js';
import type { Continuous } from '../types.js';
import { studyDensity } from '../density/find-mass.js';

/** A climb ends when the logarithm of the density varies by less than this over its bracket. */
const FLATNESS = 1e-4;
/** Any three steps at least halve a bracket, and the doubles span 2,100 halvings. */
const CLIMB_STEPS = 6400;
/** Without a hint, mass is looked for at these powers of two from 0 and from each end. */
const LEAST_POWER = -16;
const MOST_POWER = 48;
const STUDY_RESOLUTION = 1e-6;

/** The part of a range that doubles can reach. */
export function finitePart([low, high]: Range): Range {
  return [Math.max(low, -Number.MAX_VALUE), Math.min(high, Number.MAX_VALUE)];
}

/** The last double from `inside` toward `end` at which `holds` is true. */
export function edgeOf(inside: number, end: number, holds: (x: number) => boolean): number {
  if (holds(end)) return end;
  // Halving the distance first keeps clear of x = 0, where a formula such as x / sinh(x) has no value.
  const at = (half: number): number =>
    end > inside ? Math.min(inside + half + half, end) : Math.max(inside - half - half, end);
  const whole = Math.abs(end / 2 - inside / 2);
  const [near, far] = findBoundary(0, whole, (half) => holds(at(half)));
  return findBoundary(at(near), far === whole ? end : at(far), holds)[0];
}

/** The logarithm of a value, or −Infinity if the formula gave no positive, finite one. */
export function logOf(value: number): number {
  return value > 0 && value < Infinity ? Math.log(value) : -Infinity;
}

/** The highest point of a bracket, starting from `x` in it. Only the wider side is tried, so rounding can't mislead. */
export function climb(heightAt: RealFunction, left: number, x: number, right: number): number {
  let [leftHeight, height, rightHeight] = [heightAt(left), heightAt(x), heightAt(right)];
  if (leftHeight > height) [x, height] = [left, leftHeight];
  if (rightHeight > height) [x, height] = [right, rightHeight];
  for (let step = 0; step < CLIMB_STEPS; step++) {
    const goesLeft = x - left > right - x;
    const end = goesLeft ? left : right;
    const middle = x / 2 + end / 2;
    if (middle === x || middle === end) break;
    const there = heightAt(middle);
    if (Math.max(height, there) - Math.min(leftHeight, rightHeight) < FLATNESS) break;
    // Of the two inner points, the lower becomes an end.
    const isHigher = there > height;
    const lower = isHigher ? x : middle;
    if (goesLeft === isHigher) [right, rightHeight] = [lower, Math.min(height, there)];
    else [left, leftHeight] = [lower, Math.min(height, there)];
    if (isHigher) [x, height] = [middle, there];
  }
  return x;
}

/** The best of a few hundred likely places, or undefined if none has mass. */
function glance(heightAt: RealFunction, [low, high]: Range): number | undefined {
  let best: number | undefined;
  let bestHeight = -Infinity;
  const offer = (x: number): void => {
    const height = x > low && x < high ? heightAt(x) : -Infinity;
    if (height > bestHeight) [best, bestHeight] = [x, height];
  };
  offer(low / 2 + high / 2);
  for (let step = 2 ** LEAST_POWER; step <= 2 ** MOST_POWER; step *= 2) {
    offer(Math.max(low, 0) + step);
    offer(Math.min(high, 0) - step);
  }
  return best;
}

/** The thorough search that `pinv` makes, for mass that is narrow and far away. It takes some milliseconds. */
function survey(distribution: Continuous, range: Range): number {
  try {
    return studyDensity(distribution, range, STUDY_RESOLUTION).mode;
  } catch (error) {
    // What pinv takes as its center, these methods take as the mode.
    if (error instanceof VariatesError) error.message = error.message.replace('its center', 'its mode');
    throw error;
  }
}

/** The distribution's own `mode` is only where the search starts. */
export function findMode(distribution: Continuous, range: Range): number {
  const heightAt = (x: number): number => {
    if (!distribution.logpdf) return logOf(distribution.pdf!(x));
    const height = distribution.logpdf(x);
    return height < Infinity ? height : -Infinity;
  };
  const [low, high] = finitePart(range);
  const { mode } = distribution;
  const hint = mode === undefined ? undefined : clamp(checkFinite('mode', mode), low, high);
  const start =
    hint !== undefined && heightAt(hint) > -Infinity
      ? hint
      : (glance(heightAt, [low, high]) ?? survey(distribution, range));
  const level = heightAt(start) - Math.LN2;
  const isHigh = (x: number): boolean => heightAt(x) >= level;
  return climb(heightAt, edgeOf(start, low, isHigh), start, edgeOf(start, high, isHigh));
}
