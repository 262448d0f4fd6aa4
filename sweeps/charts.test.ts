// The charts of awkward distributions.
import { describe, expect, test } from 'vitest';

import { uErrorChart, xErrorChart } from '../src/app/charts/accuracy.js';
import { scaleOf, ticksFor, widestLabel } from '../src/app/charts/axis.js';
import { inversionDiagram } from '../src/app/charts/diagram.js';
import { chartsAsSvg } from '../src/app/charts/svg.js';
import type { Description } from '../src/app/frontend/description.js';
import { family, layerOf, pdf, study } from '../test/app/charts/study.js';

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
