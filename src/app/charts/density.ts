import type { Range } from '../../core/types.js';
import { clamp } from '../../numerics/doubles.js';
import { type Bar, type Chart, type Layer, type Point } from './chart.js';
import { tracePoints } from './curve.js';
import { type Histogram, histogramOfData } from './histogram.js';
import type { Reference } from './reference.js';
import type { View } from './view.js';

export const CHART_BINS = 90;
const LEAST_DATA_BINS = 16;
/** A pole or a needle is cut off at this multiple of the tallest bar. */
const MOST_OVERSHOOT = 1.4;
const HEADROOM = 1.1;
/** The share of a discrete bin left blank on each side of its bar. */
const BAR_MARGIN = 0.1;
/** Less mass than this may lie out of view without a word. */
const LEAST_NOTED = 0.002;

/** The data for a chart. Beside a fitted curve, a few data get fewer bins, or they would show as noise. */
export function chartedData(reference: Reference, view: View): Histogram | undefined {
  const count = reference.density ? (reference.data?.length ?? 0) : Infinity;
  return histogramOfData(reference, view, clamp(Math.round(3 * Math.sqrt(count)), LEAST_DATA_BINS, CHART_BINS));
}

/**
 * Gives a function that charts the histogram as it then stands, under the true density and any `data`. Only the bars
 * depend on the counts, so the axes hold still as those grow.
 */
export function histogramCharter(reference: Reference, histogram: Histogram, data?: Histogram): () => Chart {
  const { axis, edges, widths, cdf, counts } = histogram;
  const isLog = axis.scale === 'log';
  const shown = [...counts.keys()].filter((i) => !histogram.isGap(i));
  const expected = shown.map((i): Point => [
    edges[i] + (edges[i + 1] - edges[i]) / 2,
    (cdf[i + 1] - cdf[i]) / widths[i],
  ]);
  const truth = truthOf(reference, histogram, expected);
  const outline = data && !reference.isWhole ? outlineOf(data, axis.range) : undefined;
  const top = Math.max(truth.top, HEADROOM * tallest(outline?.paths.flat() ?? []));
  const overlays = [outline, truth.layer].filter((layer) => layer !== undefined);
  const hidden = shown.reduce((rest, i) => rest - (cdf[i + 1] - cdf[i]), 1);
  const note = hidden >= LEAST_NOTED ? ` ${Number((100 * hidden).toPrecision(2))}% of the mass is out of view.` : '';
  const label = reference.isWhole ? 'probability' : isLog ? 'density per decade' : 'density';

  return () => {
    const { total } = histogram;
    const heights = histogram.heights();
    const bars = shown.map((i): Bar => {
      const margin = reference.isWhole ? BAR_MARGIN * widths[i] : 0;
      return { from: edges[i] + margin, to: edges[i + 1] - margin, height: heights[i] };
    });
    return {
      title: 'Histogram',
      caption: `${total.toLocaleString('en')} variates.${note}`,
      x: axis,
      y: { label, range: [0, top], scale: 'linear' },
      layers: [{ mark: 'bars', color: 'variates', label: 'variates', bars }, ...overlays],
    };
  };
}

function tallest(points: readonly Point[]): number {
  return Math.max(...points.map(([, y]) => y));
}

/** The tops of the data's own bars, as one line of steps. */
function outlineOf(data: Histogram, [low, high]: Range): Layer & { mark: 'thin' } {
  const path = data
    .heights()
    .flatMap((height, i) => [i, i + 1].map((end): Point => [clamp(data.edges[end], low, high), height]));
  return { mark: 'thin', color: 'data', label: 'data', paths: [path] };
}

/** What the bars should rise to, and the height of the chart that shows it. */
function truthOf(
  reference: Reference,
  { axis }: Histogram,
  expected: readonly Point[],
): { layer?: Layer; top: number } {
  const { density, data, isWhole } = reference;
  if (!density && !isWhole) return { top: HEADROOM * (tallest(expected) || 1) };
  if (!density) {
    const points = expected.filter(([, y]) => y > 0);
    return {
      layer: { mark: 'dots', color: data ? 'data' : 'ink', label: data ? 'data' : 'true probability', points },
      top: HEADROOM * tallest(points),
    };
  }
  const pointAt = (x: number): Point => [x, axis.scale === 'log' ? Math.LN10 * x * density(x) : density(x)];
  // A formula may have no value at a single point, as sin(x)/x has none at 0.
  const curves = tracePoints(reference, axis).map((xs) => xs.map(pointAt).filter(([, y]) => y >= 0));
  const top = HEADROOM * (Math.min(tallest([...curves.flat(), ...expected]), MOST_OVERSHOOT * tallest(expected)) || 1);
  // The frame clips the curve, and a finite height above it keeps the way out steep.
  const paths = curves.map((curve) => curve.map(([x, y]): Point => [x, Math.min(y, 10 * top)]));
  return { layer: { mark: 'line', color: 'ink', label: data ? 'fitted density' : 'true density', paths }, top };
}
