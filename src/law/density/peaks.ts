// Finds the local maxima of a scan, and climbs each to its top.
import { BISECTION_STEPS, middleDouble } from '../../numerics/doubles.js';
import type { Density } from './heights.js';

/** The heights at rising points. */
export interface Scan {
  readonly x: Float64Array;
  readonly height: Float64Array;
}

export interface Peak {
  readonly x: number;
  readonly height: number;
  /** Where the climb stopped: at points at least half as high as the top, or else at its neighbouring doubles. */
  readonly left: number;
  readonly right: number;
}

/** A peak stands this far above the valley on each side. Lower bumps may be rounding, and are left to `verify`. */
const PROMINENCE = 0.99;
const LOG_PROMINENCE = -0.01;
/** Below this share of a peak, a density counts as nothing. */
const FAINT = 1e-6;

/** The scan without its runs of no density at either end, but for their last points. Most of a scan is such runs. */
export function trim({ x, height }: Scan, floor: number): Scan {
  let [first, last] = [0, x.length - 1];
  while (first < last && height[first] === floor && height[first + 1] === floor) first++;
  while (last > first && height[last] === floor && height[last - 1] === floor) last--;
  return { x: x.subarray(first, last + 1), height: height.subarray(first, last + 1) };
}

/** The indices of the scan's inner maxima. */
export function localMaxima(density: Density, { height }: Scan): number[] {
  const maxima = [];
  let top = -1;
  let extreme = density.tame(height[0]);
  for (let i = 1; i < height.length; i++) {
    const here = density.tame(height[i]);
    if (top < 0) {
      if (here <= extreme) extreme = here;
      else if (density.lower(here, PROMINENCE, LOG_PROMINENCE) > extreme) [top, extreme] = [i, here];
    } else if (here > extreme) {
      top = i;
      extreme = here;
    } else if (here < density.lower(extreme, PROMINENCE, LOG_PROMINENCE)) {
      maxima.push(top);
      top = -1;
      extreme = here;
    }
  }
  return maxima;
}

/** Narrows a bracket around its highest point, until the density at each end is at least `share` of that. */
export function climb(density: Density, left: number, x: number, right: number, share = 0.5): Peak {
  const heightAt = (at: number): number => density.tame(density.height(at));
  const ends = [left, right];
  const endHeights = ends.map(heightAt);
  let height = heightAt(x);
  for (let step = 0, settled = 0; step < 8 * BISECTION_STEPS && settled < 2; step++) {
    const side = step & 1;
    const middle = middleDouble(x, ends[side]);
    const isHighEnough = endHeights[side] >= density.lower(height, share, Math.log(share));
    settled = isHighEnough || middle === x || middle === ends[side] ? settled + 1 : 0;
    if (settled > 0) continue;
    const there = heightAt(middle);
    if (there > height) {
      [ends[1 - side], endHeights[1 - side]] = [x, height];
      [x, height] = [middle, there];
    } else {
      [ends[side], endHeights[side]] = [middle, there];
    }
  }
  return { x, height, left: ends[0], right: ends[1] };
}

/** Whether the density falls to nothing in a step, or between two peaks. Then it may well have further parts. */
export function comesInParts(density: Density, scans: readonly Scan[], peaks: readonly Peak[]): boolean {
  const { floor } = density;
  const faint = (height: number): number => density.lower(height, FAINT, Math.log(FAINT));
  const isApart = (a: Peak, b: Peak): boolean =>
    density.height(a.x / 2 + b.x / 2) < faint(Math.min(a.height, b.height));
  if (peaks.some((peak, i) => i > 0 && isApart(peaks[i - 1], peak))) return true;

  const substantial = faint(peaks.reduce((top, peak) => Math.max(top, peak.height), floor));
  for (const { height } of scans) {
    for (let i = 1; i < height.length; i++) {
      const before = height[i - 1];
      if (height[i] === floor ? before > substantial : before === floor && height[i] > substantial) return true;
    }
  }
  return false;
}
