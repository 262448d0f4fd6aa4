import { clamp, findBoundary } from '../../numerics/doubles.js';
import type { Range, RealFunction } from '../../core/types.js';
import type { ContinuousWith } from '../../law/types.js';
import { pinv } from '../../methods/pinv/pinv.js';
import { logDensityOf } from './description.js';

/** A rough table is enough to put knots on both sides of the peak. */
const PILOT_RESOLUTION = 1e-6;

/** The highest point of a density that comes without a mode, as a formula does. `slope` need only have the right sign. */
export function findMode(distribution: ContinuousWith<'pdf'>, slope: RealFunction, domain: Range | undefined): number {
  const logDensity = logDensityOf(distribution);
  const higher = (a: number, b: number): number =>
    logDensity(b) > logDensity(a) || Number.isNaN(logDensity(a)) ? b : a;
  const knots = Array.from(pinv(distribution, { domain, uResolution: PILOT_RESOLUTION }).knots().x);
  const best = knots.reduce(higher);

  // The table stops just short of a step, so an end knot looks as far outward as its neighbour lies inward.
  const [low, high] = domain ?? distribution.support ?? [-Infinity, Infinity];
  const before = knots.findLast((x) => x < best);
  const after = knots.find((x) => x > best);
  const left = clamp(before ?? 2 * best - (after ?? best), low, high);
  const right = clamp(after ?? 2 * best - (before ?? best), low, high);
  const isLeftOfPeak = (x: number): boolean => (logDensity(x) > -Infinity ? slope(x) > 0 : x < best);
  return [...findBoundary(left, right, isLeftOfPeak), best].reduce(higher);
}
