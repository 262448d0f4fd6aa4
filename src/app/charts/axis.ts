// Where values stand along an axis, and which of them get a label.
import { clamp, lastAtMost } from '../../numerics/doubles.js';
import type { Range, RealFunction } from '../../core/types.js';
import { type Axis, widthOf } from './chart.js';
import { labelFor, multipleOf, roundStep } from './steps.js';

export interface Tick {
  readonly value: number;
  readonly label: string;
}

/** The width of a digit in the charts' 12-pixel type, with a little to spare. */
export const CHARACTER_WIDTH = 7.5;
const SPACING = { x: 52, y: 32 };
const LABEL_GAP = 12;
/** The share of an axis that each gap takes, however wide it really is. */
const GAP_SHARE = 0.04;

/** The parts of an axis that lie between its gaps. */
export function stretchesOf({ range, gaps = [] }: Axis): Range[] {
  const ends = [range[0], ...gaps.flat(), range[1]];
  return Array.from({ length: gaps.length + 1 }, (_, i) => [ends[2 * i], ends[2 * i + 1]]);
}

/** The ends of the stretches, and the pixel at which each stands. Between two of them the scale is even. */
export function stopsOf(axis: Axis, [from, to]: Range): { values: number[]; pixels: number[] } {
  const stretches = stretchesOf(axis);
  const perUnit = (1 - GAP_SHARE * (stretches.length - 1)) / shownWidth(stretches);
  let share = -GAP_SHARE;
  const shares = stretches.flatMap((stretch) => [(share += GAP_SHARE), (share += perUnit * widthOf(stretch))]);
  return { values: stretches.flat(), pixels: shares.map((at) => from + at * (to - from)) };
}

/** Maps a value to its pixel. */
export function scaleOf(axis: Axis, extent: Range): RealFunction {
  const { values, pixels } = stopsOf(axis, extent);
  const warp: RealFunction = axis.scale === 'log' ? Math.log : (value) => value;
  return (value) => {
    const i = clamp(lastAtMost(values, value), 0, values.length - 2);
    const share = (warp(value) - warp(values[i])) / (warp(values[i + 1]) - warp(values[i]));
    return pixels[i] + share * (pixels[i + 1] - pixels[i]);
  };
}

/** Ticks at round values, as many as fit `pixels` along the x or the y direction. */
export function ticksFor(axis: Axis, direction: 'x' | 'y', pixels: number): Tick[] {
  const ticks = ticksUpTo(axis, pixels / SPACING[direction]);
  if (direction === 'y') return ticks;
  const needed = widestLabel(ticks) + LABEL_GAP;
  const place = scaleOf(axis, [0, pixels]);
  let taken = -Infinity;
  return (needed > SPACING.x ? ticksUpTo(axis, pixels / needed) : ticks).filter((tick) => {
    // Labels on the two sides of a gap may still meet.
    const half = widestLabel([tick]) / 2;
    if (place(tick.value) - half < taken) return false;
    taken = place(tick.value) + half + LABEL_GAP / 2;
    return true;
  });
}

export function widestLabel(ticks: readonly Tick[]): number {
  return CHARACTER_WIDTH * Math.max(0, ...ticks.map(({ label }) => label.length));
}

function shownWidth(stretches: readonly Range[]): number {
  return stretches.reduce((sum, stretch) => sum + widthOf(stretch), 0);
}

function ticksUpTo(axis: Axis, most: number): Tick[] {
  if (axis.scale === 'log') return powersOfTen(axis.range, most);
  const stretches = stretchesOf(axis);
  const stepFor = (rough: number): number => roundStep(axis.scale === 'whole' ? Math.max(1, rough) : rough);
  const common = stepFor(shownWidth(stretches) / Math.max(2, most));
  return stretches.flatMap((stretch) => {
    const ticks = multiplesIn(stretch, common);
    // Two labels are the least that show a scale. A stretch beside others needs only one.
    const step = ticks.length >= (stretches.length > 1 ? 1 : 2) ? common : stepFor(widthOf(stretch) / 5);
    return multiplesIn(stretch, step).map((value) => ({ value, label: labelFor(value, step).replace(/^-/, '−') }));
  });
}

function powersOfTen([low, high]: Range, most: number): Tick[] {
  const decades: Range = [Math.log10(low), Math.log10(high)];
  const rough = Math.max(1, widthOf(decades) / Math.max(2, most));
  const exponents = multiplesIn(decades, rough > 5 ? roundStep(rough) : Math.ceil(rough));
  const arePlain = exponents.every((exponent) => Math.abs(exponent) <= 4);
  return exponents.map((exponent) => {
    const value = Number(`1e${exponent}`);
    return { value, label: arePlain || exponent === 0 ? `${value}` : `1e${exponent}` };
  });
}

function multiplesIn([low, high]: Range, step: number): number[] {
  // The slack keeps a tick at an end that rounding has put just outside.
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, i) => multipleOf(step, first + i));
}
