import { describe, expect, test } from 'vitest';

import { measureUError, uErrorChart, xErrorChart } from '../../../src/app/charts/accuracy.js';
import { scaleOf, ticksFor, widestLabel } from '../../../src/app/charts/axis.js';
import type { Chart, Layer } from '../../../src/app/charts/chart.js';
import { CHART_BINS, histogramCharter } from '../../../src/app/charts/density.js';
import { inversionDiagram } from '../../../src/app/charts/diagram.js';
import { Histogram } from '../../../src/app/charts/histogram.js';
import { referenceOf } from '../../../src/app/charts/reference.js';
import { chartsAsSvg } from '../../../src/app/charts/svg.js';
import { viewOf } from '../../../src/app/charts/view.js';
import type { Description } from '../../../src/app/frontend/description.js';
import type { Settings } from '../../../src/app/frontend/methods.js';
import { buildModel } from '../../../src/app/frontend/model.js';
import { sobol } from '../../../src/sources/index.js';

const pdf = (formula: string): Description => ({ kind: 'pdf', formula });
const family = (name: string, parameters = {}): Description => ({ kind: 'family', name, parameters });

function study(description: Description, settings?: Settings) {
  const model = buildModel(description, settings);
  const reference = referenceOf(model);
  const histogram = new Histogram(reference, viewOf(reference), CHART_BINS);
  histogram.add(model.sampler.sample(2 ** 14, sobol({ seed: 1 })));
  return { sampler: model.sampler, reference, histogram, chart: histogramCharter(reference, histogram)() };
}

function layerOf<Mark extends Layer['mark']>({ layers }: Chart, mark: Mark) {
  return layers.find((layer) => layer.mark === mark) as Layer & { mark: Mark };
}

describe.each<[Description, scale: string, gaps: number]>([
  [family('normal'), 'linear', 0],
  [family('normal', { mean: 1e9, sd: 1e-3 }), 'linear', 0],
  [family('normal', { sd: 1e-200 }), 'linear', 0],
  [family('normal', { sd: 1e200 }), 'linear', 0],
  [family('normal', { sd: 1e-310 }), 'linear', 0],
  [family('cauchy'), 'linear', 0],
  [family('studentT', { df: 0.3 }), 'linear', 0],
  [family('gamma', { shape: 0.5 }), 'linear', 0],
  [family('beta', { a: 0.05, b: 0.05 }), 'linear', 0],
  [family('gamma', { shape: 0.05 }), 'log', 0],
  [family('lognormal', { sigma: 3 }), 'log', 0],
  [family('pareto', { shape: 0.5 }), 'log', 0],
  [pdf('exp(-x^2/2) + exp(-(x - 8)^2/2)'), 'linear', 0],
  [pdf('exp(-x^2/2) + exp(-(x - 1000)^2/2) / 9'), 'linear', 1],
  [pdf('1/(1 + x^2) + 1/(1 + (x - 500)^2)'), 'linear', 1],
  [pdf('exp(-x^2) + exp(-(x - 100)^2) + exp(-(x + 300)^2)'), 'linear', 2],
  [family('poisson', { mean: 1e6 }), 'whole', 0],
  [family('binomial', { n: 10, p: 1 }), 'whole', 0],
  [{ kind: 'pmf', formula: '0.5^abs(x - 5) + 0.5^abs(x - 300)' }, 'whole', 1],
])('%j', (description, scale, gaps) => {
  test(`is charted on a ${scale} axis with ${gaps} gaps, and its labels never meet`, () => {
    const { sampler, reference, histogram, chart } = study(description);
    expect([chart.x.scale, chart.x.gaps?.length]).toEqual([scale, gaps]);
    expect(histogram.edges.every((x, i, edges) => i === 0 || x > edges[i - 1])).toBe(true);
    expect((histogram.below + histogram.above) / histogram.total).toBeLessThan(0.21);
    for (const { height } of layerOf(chart, 'bars').bars) expect(height).toBeLessThan(chart.y.range[1]);

    for (const pixels of [240, 600]) {
      const [ticks, place] = [ticksFor(chart.x, 'x', pixels), scaleOf(chart.x, [0, pixels])];
      expect(ticks.length).toBeGreaterThan(gaps);
      ticks.forEach((tick, i) => {
        expect(Number(tick.label.replace('−', '-'))).toBe(tick.value);
        if (i === 0) return;
        const room = (widestLabel([tick]) + widestLabel([ticks[i - 1]])) / 2;
        expect(place(tick.value) - place(ticks[i - 1].value)).toBeGreaterThan(room);
      });
    }
    const charts = [
      chart,
      inversionDiagram(reference, chart.x, [0, 0.5, 1]),
      uErrorChart(sampler, reference),
      xErrorChart(sampler, reference),
    ];
    expect(
      chartsAsSvg(
        '',
        '',
        charts.filter((each) => each !== undefined),
      ),
    ).not.toMatch(/NaN|Infinity/);
  });
});

test('the curve is the normalised density, and the bars rise to it', () => {
  const { chart } = study({ kind: 'logpdf', formula: '900 + log(x)' }, { domain: [0, 2] });
  for (const [x, y] of layerOf(chart, 'line').paths[0]) expect(y).toBeCloseTo(x / 2, 5);
  for (const { from, to, height } of layerOf(chart, 'bars').bars) expect(height).toBeCloseTo((from + to) / 4, 2);
});

test('a step of a CDF counts in its bin, and leaves the rest of the density to the curve', () => {
  const { chart, histogram } = study({ kind: 'cdf', formula: '(x >= 1) / 2 + x / 4' }, { domain: [0, 2] });
  for (const [, y] of layerOf(chart, 'line').paths[0]) expect(y).toBeCloseTo(0.25, 9);
  expect(histogram.cdfError()).toBeLessThan(1e-3);
});

test('on a logarithmic axis, both are a density per decade', () => {
  const { chart } = study(pdf('1/x'), { domain: [1e-5, 1e5] });
  expect(chart.x).toMatchObject({ scale: 'log', range: [1e-5, 1e5] });
  for (const [, y] of layerOf(chart, 'line').paths[0]) expect(y).toBeCloseTo(0.1, 5);
  for (const { height } of layerOf(chart, 'bars').bars) expect(height).toBeCloseTo(0.1, 2);
});

test('weights are shown whole, with a dot at each probability', () => {
  const { chart } = study({ kind: 'weights', weights: [1, 0, 3] });
  expect(layerOf(chart, 'dots').points).toEqual([
    [0, 0.25],
    [2, 0.75],
  ]);
  expect(layerOf(chart, 'bars').bars.map(({ height }) => height)).toEqual([0.25, 0, 0.75]);
});

test('the caption says how much of a heavy tail is out of view', () => {
  const { chart } = study(family('cauchy'));
  const [low, high] = chart.x.range;
  const percent = 100 * (1 - (Math.atan(high) - Math.atan(low)) / Math.PI);
  expect(chart.caption).toBe(`16,384 variates. ${percent.toPrecision(2)}% of the mass is out of view.`);
});

test('a uniform goes across to the CDF and down, unless its x is out of view', () => {
  const { reference } = study(family('exponential'));
  const diagram = inversionDiagram(reference, { label: 'x', scale: 'linear', range: [0, 2] }, [0.5, 0.99]);
  const x = expect.closeTo(Math.LN2, 12);
  expect(layerOf(diagram, 'hairline').paths).toEqual([
    [
      [0, 0.5],
      [x, 0.5],
      [x, 0],
    ],
    [
      [0, 0.99],
      [2, 0.99],
    ],
  ]);
});

test('the errors shown are those of the sampler', () => {
  const { reference, sampler } = study(family('uniform'));
  const shifted = Object.assign(Object.create(null), sampler, { ppf: (u: number) => u * (1 - 1e-4), knots: () => {} });
  expect(measureUError(shifted, reference)).toEqual({ max: expect.closeTo(1e-4, 7), mean: expect.closeTo(5e-5, 6) });
  for (const chart of [uErrorChart(shifted, reference)!, xErrorChart(shifted, reference)!]) {
    for (const [u, error] of layerOf(chart, 'line').paths[0]) expect(error).toBeCloseTo(1e-4 * u, 6);
  }
});

test("a histogram's CDF error is the largest over its edges", () => {
  const { histogram } = study(family('uniform'));
  histogram.clear();
  histogram.add(Float64Array.of(-1, 0.51, 0.51, 1));
  expect([histogram.below, histogram.above, histogram.counts.at(-1)]).toEqual([1, 0, 1]);
  expect(histogram.cdfError()).toBeCloseTo(0.25, 12);
});
