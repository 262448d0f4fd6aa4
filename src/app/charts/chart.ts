// A chart as plain data. The command draws it as SVG, and the playground with Observable Plot.
import type { Range } from '../../core/types.js';

export type Point = readonly [x: number, y: number];

export interface Axis {
  readonly label: string;
  readonly range: Range;
  /** On `whole` the ticks are whole numbers, and on `log` they are powers of ten. */
  readonly scale: 'linear' | 'whole' | 'log';
  /** Empty stretches of the range, from left to right, which are drawn as narrow grey bands. */
  readonly gaps?: readonly Range[];
}

export interface Bar {
  readonly from: number;
  readonly to: number;
  readonly height: number;
}

export type Layer = {
  readonly color: string;
  /** Its name in the legend, if it has a place there. */
  readonly label?: string;
} & (
  | { readonly mark: 'bars'; readonly bars: readonly Bar[] }
  | { readonly mark: 'dots'; readonly points: readonly Point[] }
  | { readonly mark: Stroke; readonly paths: readonly (readonly Point[])[] }
);

export interface Chart {
  readonly title: string;
  readonly caption: string;
  readonly x: Axis;
  readonly y: Axis;
  /** From the back to the front. */
  readonly layers: readonly Layer[];
}

export const STROKES = {
  line: { width: 2, dashes: 'none' },
  hairline: { width: 1, dashes: 'none' },
  dashes: { width: 1.25, dashes: '5 4' },
};
export type Stroke = keyof typeof STROKES;

export const DOT_RADIUS = 2.75;
export const GAP_SIGN = '…';

export const COLORS = {
  ink: '#1c2433',
  muted: '#5f6b7c',
  grid: '#e6e9ef',
  gap: '#eef0f4',
  bars: '#9dbdf0',
  blue: '#2f66d0',
  orange: '#e07020',
  green: '#17936b',
  purple: '#9350c8',
};

export function widthOf([low, high]: Range): number {
  return high - low;
}

/** `count` evenly spaced numbers, from one end of a range to the other. */
export function spread([low, high]: Range, count: number): number[] {
  return Array.from({ length: count }, (_, i) => (i === count - 1 ? high : low + ((high - low) / (count - 1)) * i));
}
