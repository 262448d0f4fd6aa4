import { expect, test } from 'vitest';

import { measureUError, uErrorChart, xErrorChart } from '../../../src/app/charts/accuracy.js';
import { inversionDiagram } from '../../../src/app/charts/diagram.js';
import { family, layerOf, pdf, study } from './study.js';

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
