import type { Bar, Chart, Point } from '../src/app/charts/chart.js';
import { Histogram } from '../src/app/charts/histogram.js';
import type { Reference } from '../src/app/charts/reference.js';
import { viewOf } from '../src/app/charts/view.js';

/** The dots that can be told apart. The marginals count all the pairs that are given. */
const MOST_DOTS = 2048;
const MARGINAL_BINS = 48;
/** Whole values are spread over this much of their unit, so that dots do not hide each other. */
const JITTER = 0.6;
/** Multiples of these fill the unit square evenly: they are 1/g and 1/g², where g³ = g + 1. */
const JITTER_STEPS = [0.7548776662466927, 0.5698402909980532];

/** `pairs` holds x and y by turns. */
export function scatterChart(references: readonly [Reference, Reference], pairs: Float64Array): Chart {
  const histograms = references.map((reference, axis) => {
    const histogram = new Histogram(reference, viewOf(reference), MARGINAL_BINS);
    histogram.add(pairs.filter((_, i) => i % 2 === axis));
    return histogram;
  });
  const count = Math.min(MOST_DOTS, pairs.length / 2);
  const coordinate = (i: number, axis: number): number =>
    pairs[2 * i + axis] + (references[axis].isWhole ? JITTER * (((i * JITTER_STEPS[axis]) % 1) - 0.5) : 0);
  const points = Array.from({ length: count }, (_, i): Point => [coordinate(i, 0), coordinate(i, 1)]).filter((point) =>
    histograms.every(({ axis: { range } }, axis) => point[axis] >= range[0] && point[axis] <= range[1]),
  );
  const [x, y] = histograms;
  const hidden = points.length < count ? ` Out of view: ${count - points.length}.` : '';
  const jittered = references.some(({ isWhole }) => isWhole) ? ' Whole values are spread a little.' : '';
  return {
    title: 'A correlated pair',
    caption: `${count.toLocaleString('en')} pairs, with x from above. Each keeps its own distribution.${hidden}${jittered}`,
    x: x.axis,
    y: { ...y.axis, label: y.axis.label.replace('x', 'y') },
    layers: [{ mark: 'cloud', color: 'sampler', points }],
    margins: { x: barsOf(x), y: barsOf(y) },
  };
}

function barsOf(histogram: Histogram): Bar[] {
  const shown = histogram.heights().flatMap((height, i) => (histogram.isGap(i) ? [] : [{ i, height }]));
  const tallest = Math.max(...shown.map(({ height }) => height)) || 1;
  return shown.map(({ i, height }) => ({
    from: histogram.edges[i],
    to: histogram.edges[i + 1],
    height: height / tallest,
  }));
}
