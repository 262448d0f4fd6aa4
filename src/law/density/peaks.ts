// Reads the shape of a density from a scan of it.
import type { Peak } from '../../numerics/maxima.js';
import type { Heights } from './heights.js';

/** The heights at rising points. */
export interface Scan {
  readonly x: Float64Array;
  readonly height: Float64Array;
}

/** A peak stands this far above the valley on each side. Lower bumps may be rounding, and are left to `verify`. */
const PROMINENCE = 0.99;
/** Below this share of a peak, a density counts as nothing. */
const FAINT = 1e-6;

/** The scan without its runs of no density at either end, but for their last points. Most of a scan is such runs. */
export function trim({ x, height }: Scan, floor: number): Scan {
  let first = 0;
  let last = x.length - 1;
  while (first < last && height[first] === floor && height[first + 1] === floor) first++;
  while (last > first && height[last] === floor && height[last - 1] === floor) last--;
  return { x: x.subarray(first, last + 1), height: height.subarray(first, last + 1) };
}

/** The indices of the scan's inner maxima. */
export function localMaxima(density: Heights, { height }: Scan): number[] {
  const [factor, shift] = density.isLog ? [1, Math.log(PROMINENCE)] : [PROMINENCE, 0];
  const maxima = [];
  let top = -1;
  let extreme = density.tame(height[0]);
  for (let i = 1; i < height.length; i++) {
    const here = density.tame(height[i]);
    if (top < 0 ? here <= extreme : here > extreme) {
      if (top >= 0) top = i;
      extreme = here;
    } else if (top < 0 ? here * factor + shift > extreme : here < extreme * factor + shift) {
      if (top >= 0) maxima.push(top);
      top = top < 0 ? i : -1;
      extreme = here;
    }
  }
  return maxima;
}

/** Whether the density falls to nothing between two of its rising peaks. */
export function comesInParts(density: Heights, peaks: readonly Peak[]): boolean {
  const isApart = (a: Peak, b: Peak): boolean =>
    density.height(a.x / 2 + b.x / 2) < density.lower(Math.min(a.height, b.height), FAINT);
  return peaks.some((peak, i) => i > 0 && isApart(peaks[i - 1], peak));
}

/** Whether the density falls to nothing from one point of a scan to the next. */
export function hasStep(density: Heights, scans: readonly Scan[], top: Peak): boolean {
  const { floor } = density;
  const substantial = density.lower(top.height, FAINT);
  for (const { height } of scans) {
    for (let i = 1; i < height.length; i++) {
      const before = height[i - 1];
      if (height[i] === floor ? before > substantial : before === floor && height[i] > substantial) return true;
    }
  }
  return false;
}
