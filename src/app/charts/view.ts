// Chooses the stretches of x that show a distribution best, and their scale.
import { clamp } from '../../numerics/doubles.js';
import type { Range, RealFunction } from '../../core/types.js';
import { type Axis, spread, widthOf } from './chart.js';
import type { Reference } from './reference.js';

export interface View {
  readonly scale: Axis['scale'];
  /** From left to right. There are several if the mass lies in clumps that are far apart. */
  readonly windows: readonly Range[];
}

/** The shares of its mass that a window may leave out of a tail, from the least to the most. */
const TAIL_CUTS = [0.0005, 0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.2];
/** A window reaches at most this many widths of its middle 60% from its median, so a long tail can't squash it. */
const MOST_WIDTHS = 6;
/** So many whole values always fit. */
const FEW_VALUES = 20;
/** Clumps are looked for between this many quantiles, and must hold at least the share below. */
const SEARCH_POINTS = 400;
const LEAST_CLUMP = 0.01;
const MOST_WINDOWS = 4;
/** A gap is cut out of the axis only if it is this many times as wide as all the windows, and holds little mass. */
const LEAST_GAP = 1.5;
const MOST_GAP_MASS = 0.05;
/** A window goes on to an end of the distribution that is within this share of its width. */
const NEAR_END = 0.15;
/** A view is poor if one of this many bins, and what lies out of view, hold the share below between them. */
const TRIAL_BINS = 60;
const POOR_SHARE = 1 / 3;
/** Beyond this, or its reciprocal on a logarithmic axis, a width or a density would overflow. */
export const FARTHEST = 1e300;

export function viewOf(original: Reference): View {
  const reference = { ...original, quantile: (u: number) => clamp(original.quantile(u), -FARTHEST, FARTHEST) };
  const { quantile, support, isWhole } = reference;
  if (isWhole && widthOf(support) <= FEW_VALUES) return { scale: 'whole', windows: [support] };
  if (widthOf(support) === 0) return { scale: 'linear', windows: [around(quantile(0))] };
  // There is a gap between any two of a few measurements, so those are not parted into clumps.
  const most = reference.density || isWhole ? MOST_WINDOWS : 1;
  const windows = windowsOf(reference, [0, 1], most).map((window) => toNearEnds(window, [quantile(0), quantile(1)]));
  const linear: View = { scale: isWhole ? 'whole' : 'linear', windows };
  const isPositive = quantile(TAIL_CUTS[0]) > 0 || (quantile(TAIL_CUTS[0]) === 0 && reference.density);
  if (isWhole || windows.length > 1 || !isPositive) return linear;

  const logarithms = trimmed((u) => Math.log(Math.max(quantile(u), 1 / FARTHEST)), [0, 1], 0);
  if (logarithms[0] === logarithms[1]) return linear;
  const linearShare = worstShare(spread(windows[0], TRIAL_BINS + 1).map((x) => reference.cdf(x)));
  const logShare = worstShare(spread(logarithms, TRIAL_BINS + 1).map((t) => reference.cdf(Math.exp(t))));
  if (!(linearShare > POOR_SHARE && logShare < (3 / 4) * linearShare)) return linear;
  return { scale: 'log', windows: [[Math.exp(logarithms[0]), Math.exp(logarithms[1])]] };
}

/** A window on a single value. */
function around(x: number): Range {
  return [x - (Math.abs(x) || 1) / 4, x + (Math.abs(x) || 1) / 4];
}

/** How far a window may always reach from its median. Data may be mostly one value, with no width to their middle. */
function leastReachOf({ density, isWhole, quantile }: Reference): number {
  if (density) return 0;
  return isWhole ? FEW_VALUES : quantile(0.95) - quantile(0.05) || quantile(1) - quantile(0);
}

function toNearEnds([low, high]: Range, [first, last]: Range): Range {
  const near = NEAR_END * (high - low);
  return [low - first <= near ? first : low, last - high <= near ? last : high];
}

/** The mass in the fullest bin and out of view, from the CDF at the bins' edges. */
function worstShare(cdf: readonly number[]): number {
  return Math.max(...cdf.slice(1).map((u, i) => u - cdf[i])) + cdf[0] + 1 - cdf[cdf.length - 1];
}

/** One window on the mass between two values of u. */
function trimmed(quantile: RealFunction, [from, to]: Range, leastReach: number): Range {
  const at: RealFunction = (share) => quantile(from + share * (to - from));
  const median = at(0.5);
  const reach = Math.max(MOST_WIDTHS * (at(0.8) - at(0.2)), leastReach);
  const end = (candidates: number[]): number => candidates.find((x) => Math.abs(x - median) <= reach) ?? median;
  return [end(TAIL_CUTS.map(at)), end(TAIL_CUTS.map((cut) => at(1 - cut)))];
}

/** Parts the mass where it is thinnest, and keeps the parts if an empty stretch then lies between their windows. */
function windowsOf(reference: Reference, mass: Range, most: number): Range[] {
  const { quantile, cdf } = reference;
  const leastReach = leastReachOf(reference);
  const whole = [trimmed(quantile, mass, leastReach)];
  if (most === 1 || widthOf(mass) < 3 * LEAST_CLUMP) return whole;
  const [before, after] = thinnestPlace(quantile, [mass[0] + LEAST_CLUMP, mass[1] - LEAST_CLUMP]);
  const left = windowsOf(reference, [mass[0], before], most - 1);
  const right = windowsOf(reference, [after, mass[1]], most - left.length);
  const windows = [...left, ...right];
  const [from, to] = [left[left.length - 1][1], right[0][0]];
  const between = cdf(reference.density ? to : to - 1) - cdf(from);
  const shown = windows.reduce((sum, window) => sum + widthOf(window), 0);
  return to - from > LEAST_GAP * Math.max(shown, leastReach) && between < MOST_GAP_MASS ? windows : whole;
}

/** A very short range of u, across which the quantile rises fastest. */
function thinnestPlace(quantile: RealFunction, range: Range): Range {
  const steepest = (within: Range): Range => {
    const us = spread(within, SEARCH_POINTS);
    const xs = us.map((u) => quantile(u));
    const rises = xs.slice(1).map((x, i) => x - xs[i]);
    const i = rises.indexOf(Math.max(...rises));
    return [us[i], us[i + 1]];
  };
  return steepest(steepest(range));
}
