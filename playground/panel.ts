// Draws a chart with Observable Plot.
import * as Plot from '@observablehq/plot';

import { CHARACTER_WIDTH, scaleOf, stopsOf, type Tick, ticksFor, widestLabel } from '../src/app/charts/axis.js';
import { type Axis, type Chart, GAP_SIGN, type Layer, SPOTS, STROKES } from '../src/app/charts/chart.js';
import type { Range } from '../src/core/types.js';
import { create } from './dom.js';
import { paint } from './theme.js';

const MARGIN = { top: 14, bottom: 38 };
/** A narrower figure has no room between its margins. It is drawn when it has grown. */
const LEAST_WIDTH = 160;
/** Room for the y-axis's title and the gaps round its labels. */
const AXIS_TITLE_WIDTH = 28;
/** The room for a marginal histogram, and the space between it and the frame. */
const MARGINAL = { size: 48, gap: 5 };

/** A figure that shows one chart at a time, at whatever size the page gives it. */
export class Panel {
  private readonly figure: HTMLElement;
  private readonly caption = create('figcaption', {});
  private readonly canvas = create('div', {});
  private chart: Chart | undefined;

  constructor(figure: HTMLElement) {
    this.figure = figure;
    figure.append(this.caption, this.canvas);
    new ResizeObserver(() => this.chart && this.show(this.chart)).observe(this.canvas);
  }

  /** With no chart, the figure is hidden. */
  show(chart: Chart | undefined): void {
    this.chart = chart;
    this.figure.hidden = !chart;
    if (!chart || this.canvas.clientWidth < LEAST_WIDTH) return;
    const legend = create('span', { className: 'legend' }, ...chart.layers.flatMap(legendEntry));
    this.caption.replaceChildren(create('h2', {}, chart.title), legend, create('p', {}, chart.caption));
    this.canvas.replaceChildren(plot(chart, this.canvas.clientWidth, this.canvas.clientHeight));
  }
}

function legendEntry({ mark, color, label }: Layer): HTMLElement[] {
  const swatch = create('i', { className: mark });
  swatch.style.color = paint(color);
  return label ? [create('span', {}, swatch, label)] : [];
}

function plot(chart: Chart, width: number, height: number): Element {
  const extra = chart.margins ? MARGINAL.size + MARGINAL.gap : 0;
  const up: Range = [height - MARGIN.bottom, MARGIN.top + extra];
  const yTicks = ticksFor(chart.y, 'y', up[0] - up[1]);
  const marginLeft = AXIS_TITLE_WIDTH + widestLabel(yTicks);
  const xTicks = ticksFor(chart.x, 'x', width - marginLeft - extra);
  const across: Range = [marginLeft, width - Math.max((widestLabel(xTicks) + CHARACTER_WIDTH) / 2, extra)];
  return Plot.plot({
    width,
    height,
    marginLeft,
    marginRight: width - across[1],
    marginTop: up[1],
    marginBottom: MARGIN.bottom,
    ariaLabel: chart.title,
    style: { color: paint('muted'), fontFamily: 'inherit', fontSize: '12px' },
    x: { ...scaleOptions(chart.x, xTicks, across), tickSize: 5 },
    y: { ...scaleOptions(chart.y, yTicks, up), tickSize: 0, tickPadding: 7 },
    marks: [
      Plot.ruleY(yTicks, { y: 'value', stroke: paint('grid') }),
      gapMarks(chart),
      Plot.frame({ anchor: 'bottom' }),
      chart.layers.map((layer) => marksOf(layer, chart.y)),
      chart.margins && (() => marginals(chart, across, up)),
    ],
  });
}

function scaleOptions(axis: Axis, ticks: Tick[], extent: Range): Plot.ScaleOptions {
  const { label, scale } = axis;
  const { values, pixels } = stopsOf(axis, extent);
  return {
    type: scale === 'log' ? 'log' : 'linear',
    domain: values,
    range: pixels,
    ticks: ticks.map(({ value }) => value),
    tickFormat: (value: number) => ticks.find((tick) => tick.value === value)?.label ?? '',
    label,
    labelAnchor: 'center',
    labelArrow: 'none',
  };
}

function gapMarks({ x, y }: Chart): Plot.Markish {
  const columns = (x.gaps ?? []).map(([from, to]) => [
    Plot.rectX([0], { x1: from, x2: to, fill: paint('gap') }),
    Plot.text([GAP_SIGN], { x: from + (to - from) / 2, frameAnchor: 'bottom', dy: -6 }),
  ]);
  return [columns, (y.gaps ?? []).map(([from, to]) => Plot.rectY([0], { y1: from, y2: to, fill: paint('gap') }))];
}

/** They stand outside the frame, where Plot has no scales. */
function marginals(chart: Chart, across: Range, up: Range): SVGElement {
  const [x, y] = [scaleOf(chart.x, across), scaleOf(chart.y, up)];
  const { size, gap } = MARGINAL;
  const top = chart.margins!.x.map(
    ({ from, to, height }) => `M${x(from)},${up[1] - gap}v${-size * height}H${x(to)}V${up[1] - gap}Z`,
  );
  const side = chart.margins!.y.map(
    ({ from, to, height }) => `M${across[1] + gap},${y(from)}h${size * height}V${y(to)}H${across[1] + gap}Z`,
  );
  const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  path.setAttribute('d', [...top, ...side].join(''));
  path.setAttribute('aria-label', 'marginals');
  path.style.fill = paint('variates');
  return path;
}

function marksOf(layer: Layer, { range }: Axis): Plot.Markish {
  if (layer.mark === 'bars') {
    const channels = { x1: 'from', x2: 'to', y: 'height' };
    return Plot.rectY(layer.bars, {
      ...channels,
      fill: paint(layer.color),
      insetLeft: 0.25,
      insetRight: 0.25,
      clip: true,
    });
  }
  if ('points' in layer) {
    const { radius, opacity } = SPOTS[layer.mark];
    return Plot.dot(layer.points, { fill: paint(layer.color), fillOpacity: opacity, r: radius });
  }
  const { width, dashes } = STROKES[layer.mark];
  // Clipping halves a line that runs along the frame, so only one that leaves it is clipped.
  const clip = layer.paths.some((path) => path.some(([, y]) => y > range[1]));
  const style = { stroke: paint(layer.color), strokeWidth: width, strokeDasharray: dashes, clip };
  return layer.paths.map((path) => Plot.line(path, style));
}
