// Tests that a density is T-concave before a hat or a rectangle is trusted to cover it.
import { nextDown, nextUp } from '../../numerics/doubles.js';
import { climb } from '../../numerics/maxima.js';
import { doubtOfDrop } from '../doubts.js';
import { FLATNESS, FLOOR } from './find-mode.js';
import type { Outline } from './outline.js';
import { probePoints } from './probes.js';
import { CANCELLATION } from './relative-density.js';
import type { Transform } from './transform.js';

/** Rounding can make any number of bumps in a far tail. Only this many on each side are climbed. */
const MOST_CLIMBS = 32;

/** The density at rising points, from one end of its extent to the other. The mode is among them. */
export interface Profile {
  readonly points: readonly number[];
  readonly values: readonly number[];
}

/** Refuses a density that has mass outside its extent, or is not T-concave inside it. */
export function checkShape(outline: Outline, transform: Transform): Profile & { warnings: string[] } {
  const { density, reach, extent, scale } = outline;
  const places = [...(density.law.breakpoints ?? []), ...extent, ...reach, density.mode];
  const all = probePoints(density.mode, scale, reach, places);
  const first = all.indexOf(extent[0]);
  const last = all.indexOf(extent[1]);
  const overflows = [checkEmpty(outline, all, first, -1), checkEmpty(outline, all, last, 1)];
  const profile = readProfile(outline, all.subarray(first, last + 1));
  checkConcave(outline, transform, profile);
  const drops = extent.filter((edge, side) => overflows[side] && dropsAt(outline, edge, side ? nextUp : nextDown));
  return { ...profile, warnings: drops.flatMap((edge) => doubtOfDrop(density.law, 'pdf', edge)) };
}

/** Whether the density steps to 0 with mass at its edge. Nothing overflows just at x = 0. */
function dropsAt({ density, scale }: Outline, edge: number, outward: (x: number) => number): boolean {
  const mass = (density.at(edge) * Math.abs(edge)) / scale;
  return mass > CANCELLATION && density.at(outward(edge)) === 0 && !density.fadesAt(edge);
}

function readProfile(outline: Outline, probes: Float64Array): Profile {
  const { density } = outline;
  const points = [];
  const values = [];
  for (let i = 0; i < probes.length; i++) {
    const x = probes[i];
    const value = density.at(x);
    // A formula such as sin(x) / x has no value at one point.
    if (Number.isNaN(value) && points[points.length - 1] === probes[i - 1]) continue;
    if (value === Infinity) throw density.pole(x);
    if (!(value >= 0) && (Number.isNaN(value) || outline.exceeds(-value, 0, x))) throw density.fault(x);
    points.push(x);
    values.push(Math.max(value, 0));
  }
  return { points, values };
}

/**
 * Walks outward from the edge of the extent, and tells whether the formula overflows there. However low a bump is, it
 * may be the foot of a second mode.
 */
function checkEmpty(outline: Outline, points: Float64Array, edge: number, side: 1 | -1): boolean {
  const { density } = outline;
  const heightAt = (x: number): number => {
    const value = density.at(x);
    return value < Infinity ? value : 0;
  };
  let overflows = false;
  let climbs = 0;
  let before = Infinity;
  for (let i = edge + side; i >= 0 && i < points.length; i += side) {
    let x = points[i];
    const value = density.at(x);
    if (value < 0 && outline.exceeds(-value, 0, x)) throw density.fault(x);
    // Far from its mass, an ordinary formula overflows.
    overflows ||= !(value < Infinity);
    if (!(value < Infinity)) continue;
    if (value > before && value > 0 && climbs++ < MOST_CLIMBS) {
      x = climb(heightAt, points[i - 1] ?? x, x, points[i + 1] ?? x, (end, top) => end >= top * (1 - FLATNESS)).x;
    }
    if (value > 0 && outline.exceeds(x === points[i] ? value : density.at(x), FLOOR, x)) {
      throw density.notConcave(`it vanishes at x = ${points[edge]} and has more mass at x = ${x}`);
    }
    before = value;
  }
  return overflows;
}

/** Compares each point with the least concave function above them all, which tests every chord, short or long. */
function checkConcave(outline: Outline, transform: Transform, { points, values }: Profile): void {
  const heights: number[] = [];
  const chord = (left: number, i: number, right: number): number => {
    const width = points[right] / 2 - points[left] / 2;
    const toRight = (points[right] / 2 - points[i] / 2) / width;
    return toRight * heights[left] + ((points[i] / 2 - points[left] / 2) / width) * heights[right];
  };
  const hull: number[] = [];
  let size = 0;
  for (let i = 0; i < points.length; i++) {
    heights.push(transform.forward(Math.max(values[i], FLOOR)));
    while (size > 1 && heights[hull[size - 1]] < chord(hull[size - 2], hull[size - 1], i)) size--;
    hull[size++] = i;
  }
  for (let corner = 1; corner < size; corner++) {
    const [left, right] = [hull[corner - 1], hull[corner]];
    for (let i = left + 1; i < right; i++) {
      if (!outline.exceeds(transform.inverse(chord(left, i, right)), values[i], points[i])) continue;
      const kind = transform.c === 0 ? ' for c = 0 (c = -0.5 admits more)' : '';
      throw outline.density.notConcave(`it sags too far between x = ${points[left]} and ${points[right]}${kind}`);
    }
  }
}
