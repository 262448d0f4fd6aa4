import { type Bar, type Chart, COLORS, type Layer, type Point } from './chart.js';
import { tracePoints } from './curve.js';
import type { Histogram } from './histogram.js';
import type { Law } from './law.js';

export const CHART_BINS = 90;
/** A pole or a needle is cut off at this multiple of the tallest bar. */
const MOST_OVERSHOOT = 1.4;
const HEADROOM = 1.1;
/** The share of a discrete bin left blank on each side of its bar. */
const BAR_MARGIN = 0.1;
/** Less mass than this may lie out of view without a word. */
const LEAST_NOTED = 0.002;

/**
 * Gives a function that charts the histogram as it then stands, under the true density. All but the bars depends on the
 * law alone, so the axes hold still as the counts grow.
 */
export function histogramCharter(law: Law, histogram: Histogram): () => Chart {
  const { axis, edges, cdf, counts } = histogram;
  const isLog = axis.scale === 'log';
  const shown = [...counts.keys()].filter((i) => !histogram.isGap(i));
  const widths = edges.slice(1).map((to, i) => (isLog ? Math.log10(to / edges[i]) : to - edges[i]));
  const expected = shown.map((i): Point => [
    edges[i] + (edges[i + 1] - edges[i]) / 2,
    (cdf[i + 1] - cdf[i]) / widths[i],
  ]);
  const { truth, top } = truthOf(law, histogram, expected);
  const hidden = shown.reduce((rest, i) => rest - (cdf[i + 1] - cdf[i]), 1);
  const note = hidden >= LEAST_NOTED ? ` ${Number((100 * hidden).toPrecision(2))}% of the mass is out of view.` : '';
  const label = !law.density ? 'probability' : isLog ? 'density per decade' : 'density';

  return () => {
    const { total } = histogram;
    const bars = shown.map((i): Bar => {
      const margin = law.density ? 0 : BAR_MARGIN * widths[i];
      return { from: edges[i] + margin, to: edges[i + 1] - margin, height: counts[i] / (total || 1) / widths[i] };
    });
    return {
      title: 'Histogram',
      caption: `${total.toLocaleString('en')} variates.${note}`,
      x: axis,
      y: { label, range: [0, top], scale: 'linear' },
      layers: [{ mark: 'bars', color: COLORS.bars, label: 'variates', bars }, truth],
    };
  };
}

/** What the bars should rise to, and the height of the chart that shows it. */
function truthOf(law: Law, { axis }: Histogram, expected: readonly Point[]): { truth: Layer; top: number } {
  const { density } = law;
  const tallest = (points: readonly Point[]): number => Math.max(...points.map(([, y]) => y));
  if (!density) {
    const points = expected.filter(([, y]) => y > 0);
    return {
      truth: { mark: 'dots', color: COLORS.ink, label: 'true probability', points },
      top: HEADROOM * tallest(points),
    };
  }
  const pointAt = (x: number): Point => [x, axis.scale === 'log' ? Math.LN10 * x * density(x) : density(x)];
  // A formula may have no value at a single point, as sin(x)/x has none at 0.
  const curves = tracePoints(law, axis).map((xs) => xs.map(pointAt).filter(([, y]) => y >= 0));
  const top = HEADROOM * (Math.min(tallest([...curves.flat(), ...expected]), MOST_OVERSHOOT * tallest(expected)) || 1);
  // The frame clips the curve, and a finite height above it keeps the way out steep.
  const paths = curves.map((curve) => curve.map(([x, y]): Point => [x, Math.min(y, 10 * top)]));
  return { truth: { mark: 'line', color: COLORS.ink, label: 'true density', paths }, top };
}
