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
  readonly color: Color;
  /** Its name in the legend, if it has a place there. */
  readonly label?: string;
} & (
  | { readonly mark: 'bars'; readonly bars: readonly Bar[] }
  | { readonly mark: Spot; readonly points: readonly Point[] }
  | { readonly mark: Stroke; readonly paths: readonly (readonly Point[])[] }
);

export interface Chart {
  readonly title: string;
  readonly caption: string;
  readonly x: Axis;
  readonly y: Axis;
  /** From the back to the front. */
  readonly layers: readonly Layer[];
  /** Histograms to draw along the top and the right side. Their heights are shares of the room there. */
  readonly margins?: { readonly x: readonly Bar[]; readonly y: readonly Bar[] };
}

export const STROKES = {
  line: { width: 2, dashes: 'none' },
  thin: { width: 1.25, dashes: 'none' },
  hairline: { width: 1, dashes: 'none' },
  dashes: { width: 1.25, dashes: '5 4' },
};
export type Stroke = keyof typeof STROKES;

export const SPOTS = {
  dots: { radius: 2.75, opacity: 1 },
  cloud: { radius: 1.6, opacity: 0.45 },
};
export type Spot = keyof typeof SPOTS;

export const GAP_SIGN = '…';

/** Each colour means one thing, in every chart. The playground has a darker page too, so layers give only the name. */
export const COLORS = {
  ink: '#1c2433',
  muted: '#5f6b7c',
  grid: '#e6e9ef',
  gap: '#eef0f4',
  variates: '#9dbdf0',
  sampler: '#2f66d0',
  uniforms: '#e07020',
  data: '#0f8a5f',
  mt19937: '#9350c8',
  pcg64: '#8a6248',
  sfc64: '#9a9412',
  sobol: '#d6337f',
  halton: '#1597b5',
};
export type Color = keyof typeof COLORS;

export function widthOf([low, high]: Range): number {
  return high - low;
}

/** `count` evenly spaced numbers, from one end of a range to the other. */
export function spread([low, high]: Range, count: number): number[] {
  return Array.from({ length: count }, (_, i) => (i === count - 1 ? high : low + ((high - low) / (count - 1)) * i));
}
