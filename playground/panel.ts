// Draws a chart with Observable Plot.
import * as Plot from '@observablehq/plot';

import { CHARACTER_WIDTH, stopsOf, type Tick, ticksFor, widestLabel } from '../src/app/charts/axis.js';
import { type Axis, type Chart, COLORS, DOT_RADIUS, GAP_SIGN, type Layer, STROKES } from '../src/app/charts/chart.js';
import { create } from './dom.js';

const MARGIN = { top: 14, bottom: 38 };
/** Room for the y-axis's title and the gaps round its labels. */
const AXIS_TITLE_WIDTH = 28;

/** A figure that shows one chart at a time, at whatever size the page gives it. */
export class Panel {
  private readonly figure: HTMLElement;
  private readonly caption = create('figcaption', {});
  private readonly canvas = create('div', {});
  private chart: Chart | undefined;

  constructor(figure: HTMLElement) {
    this.figure = figure;
    figure.append(this.caption, this.canvas);
    new ResizeObserver(() => this.show(this.chart)).observe(this.canvas);
  }

  /** With no chart, the figure is hidden. */
  show(chart: Chart | undefined): void {
    this.chart = chart;
    this.figure.hidden = !chart;
    if (!chart) return;
    const legend = create('span', { className: 'legend' }, ...chart.layers.flatMap(legendEntry));
    this.caption.replaceChildren(create('h2', {}, chart.title), legend, create('p', {}, chart.caption));
    this.canvas.replaceChildren(plot(chart, this.canvas.clientWidth, this.canvas.clientHeight));
  }
}

function legendEntry({ mark, color, label }: Layer): HTMLElement[] {
  const swatch = create('i', { className: mark });
  swatch.style.color = color;
  return label ? [create('span', {}, swatch, label)] : [];
}

function plot(chart: Chart, width: number, height: number): Element {
  const yTicks = ticksFor(chart.y, 'y', height - MARGIN.top - MARGIN.bottom);
  const marginLeft = AXIS_TITLE_WIDTH + widestLabel(yTicks);
  const xTicks = ticksFor(chart.x, 'x', width - marginLeft);
  const marginRight = (widestLabel(xTicks) + CHARACTER_WIDTH) / 2;
  const { values, pixels } = stopsOf(chart.x, [marginLeft, width - marginRight]);
  return Plot.plot({
    width,
    height,
    marginLeft,
    marginRight,
    marginTop: MARGIN.top,
    marginBottom: MARGIN.bottom,
    ariaLabel: chart.title,
    style: { color: COLORS.muted, fontFamily: 'inherit', fontSize: '12px' },
    x: { ...scaleOf(chart.x, xTicks), domain: values, range: pixels, tickSize: 5 },
    y: { ...scaleOf(chart.y, yTicks), tickSize: 0, tickPadding: 7 },
    marks: [
      Plot.ruleY(yTicks, { y: 'value', stroke: COLORS.grid }),
      gapMarks(chart.x),
      Plot.frame({ anchor: 'bottom' }),
      chart.layers.map((layer) => marksOf(layer, chart.y)),
    ],
  });
}

function scaleOf({ label, range, scale }: Axis, ticks: Tick[]): Plot.ScaleOptions {
  return {
    type: scale === 'log' ? 'log' : 'linear',
    domain: range,
    ticks: ticks.map(({ value }) => value),
    tickFormat: (value: number) => ticks.find((tick) => tick.value === value)?.label ?? '',
    label,
    labelAnchor: 'center',
    labelArrow: 'none',
  };
}

function gapMarks({ gaps = [] }: Axis): Plot.Markish {
  return gaps.map(([from, to]) => [
    Plot.rectX([0], { x1: from, x2: to, fill: COLORS.gap }),
    Plot.text([GAP_SIGN], { x: from + (to - from) / 2, frameAnchor: 'bottom', dy: -6 }),
  ]);
}

function marksOf(layer: Layer, { range }: Axis): Plot.Markish {
  if (layer.mark === 'bars') {
    const channels = { x1: 'from', x2: 'to', y: 'height' };
    return Plot.rectY(layer.bars, { ...channels, fill: layer.color, insetLeft: 0.25, insetRight: 0.25, clip: true });
  }
  if (layer.mark === 'dots') return Plot.dot(layer.points, { fill: layer.color, r: DOT_RADIUS });
  const { width, dashes } = STROKES[layer.mark];
  // Clipping halves a line that runs along the frame, so only one that leaves it is clipped.
  const clip = layer.paths.some((path) => path.some(([, y]) => y > range[1]));
  const style = { stroke: layer.color, strokeWidth: width, strokeDasharray: dashes, clip };
  return layer.paths.map((path) => Plot.line(path, style));
}
