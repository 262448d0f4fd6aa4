// One column of charts, narrow enough to stay legible when a phone or a README scales it down.
import type { RealFunction } from '../../core/types.js';
import { CHARACTER_WIDTH, scaleOf, ticksFor, widestLabel } from './axis.js';
import { type Chart, COLORS, GAP_SIGN, type Layer, type Point, SPOTS, STROKES } from './chart.js';

const WIDTH = 560;
const PADDING = 20;
const HEADER_HEIGHT = 76;
const PANEL_HEIGHT = 310;
/** The plot's frame within a panel. Its left edge depends on the labels. */
const FRAME = { top: 70, bottom: 256, right: WIDTH - PADDING - 8 };
/** A longer title is set in smaller type, and one over the second length is cut short. */
const LONG_TITLE = 44;
const LONGEST_TITLE = 58;

type Attributes = Record<string, string | number>;

function element(name: string, attributes: Attributes, ...children: string[]): string {
  const list = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? round(value) : value}"`,
  );
  return `<${name}${list.join('')}${children.length > 0 ? `>${children.join('\n')}</${name}>` : '/>'}`;
}

function round(pixels: number): number {
  return Math.round(pixels * 100) / 100;
}

function escape(content: string): string {
  return content.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function text(x: number, y: number, content: string, attributes: Attributes = {}): string {
  return element('text', { x, y, ...attributes }, escape(content));
}

function heading(y: number, content: string, size: number): string {
  return text(PADDING, y, content, { fill: COLORS.ink, 'font-size': size, 'font-weight': 600 });
}

function drawLayer(layer: Layer, x: RealFunction, y: RealFunction): string {
  if (layer.mark === 'bars') {
    const bars = layer.bars.map(({ from, to, height }) =>
      element('rect', { x: x(from), y: y(height), width: x(to) - x(from), height: y(0) - y(height) }),
    );
    return element('g', { fill: COLORS[layer.color], stroke: 'white', 'stroke-width': 0.5 }, ...bars);
  }
  if ('points' in layer) {
    const { radius, opacity } = SPOTS[layer.mark];
    const dots = layer.points.map((point) => element('circle', { cx: x(point[0]), cy: y(point[1]), r: radius }));
    return element('g', { fill: COLORS[layer.color], opacity }, ...dots);
  }
  const { width, dashes } = STROKES[layer.mark];
  const d = layer.paths.map(
    (path) => `M${path.map((point) => `${round(x(point[0]))},${round(y(point[1]))}`).join(' ')}`,
  );
  const style = { fill: 'none', stroke: COLORS[layer.color], 'stroke-width': width, 'stroke-dasharray': dashes };
  return element('path', { ...style, 'stroke-linejoin': 'round', d: d.join('') });
}

/** A small copy of a layer's mark, 16 pixels wide, with its left end at (left, middle). */
function swatch(layer: Layer, left: number, middle: number): string {
  const line: Point[] = [
    [0, 0.5],
    [1, 0.5],
  ];
  const sample: Layer =
    layer.mark === 'bars'
      ? { ...layer, bars: [{ from: 0.2, to: 0.8, height: 1 }] }
      : 'points' in layer
        ? { ...layer, points: [[0.5, 0.5]] }
        : { ...layer, paths: [line] };
  return drawLayer(
    sample,
    (x) => left + 16 * x,
    (y) => middle + 5 - 10 * y,
  );
}

function legend(layers: readonly Layer[], baseline: number): string[] {
  let right = WIDTH - PADDING;
  return layers.toReversed().flatMap((layer) => {
    if (!layer.label) return [];
    // Lower-case letters are narrower than digits.
    const left = right - (layer.label.length + 1) * (CHARACTER_WIDTH - 1);
    right = left - 30;
    return [swatch(layer, left - 21, baseline - 4), text(left, baseline, layer.label)];
  });
}

function drawPanel(chart: Chart, index: number, left: number): string {
  const { top, bottom, right } = FRAME;
  const x = scaleOf(chart.x, [left, right]);
  const y = scaleOf(chart.y, [bottom, top]);
  const rows = ticksFor(chart.y, 'y', bottom - top).flatMap(({ value, label }) => [
    element('path', { d: `M${left},${round(y(value))}H${right}`, stroke: COLORS.grid }),
    text(left - 8, y(value) + 4, label, { 'text-anchor': 'end' }),
  ]);
  const columns = ticksFor(chart.x, 'x', right - left).flatMap(({ value, label }) => [
    element('path', { d: `M${round(x(value))},${bottom}v5`, stroke: COLORS.muted }),
    text(Math.min(x(value), WIDTH - (label.length * CHARACTER_WIDTH) / 2), bottom + 19, label, {
      'text-anchor': 'middle',
    }),
  ]);
  const gaps = (chart.x.gaps ?? []).map(
    ([from, to]) =>
      element('rect', { x: x(from), y: top, width: x(to) - x(from), height: bottom - top, fill: COLORS.gap }) +
      text((x(from) + x(to)) / 2, bottom - 8, GAP_SIGN, { 'text-anchor': 'middle' }),
  );
  return element(
    'g',
    { transform: `translate(0 ${HEADER_HEIGHT + index * PANEL_HEIGHT})` },
    element('path', { d: `M${PADDING},0H${WIDTH - PADDING}`, stroke: COLORS.grid }),
    heading(26, chart.title, 15),
    ...legend(chart.layers, 26),
    text(PADDING, 45, chart.caption),
    text(0, 0, chart.y.label, {
      'text-anchor': 'middle',
      transform: `translate(${PADDING + 9} ${(top + bottom) / 2}) rotate(-90)`,
    }),
    text((left + right) / 2, bottom + 37, chart.x.label, { 'text-anchor': 'middle' }),
    ...rows,
    ...columns,
    ...gaps,
    element('g', { 'clip-path': 'url(#frame)' }, ...chart.layers.map((layer) => drawLayer(layer, x, y))),
    element('path', { d: `M${left},${bottom}H${right}`, stroke: COLORS.muted }),
  );
}

export function chartsAsSvg(title: string, subtitle: string, charts: readonly Chart[]): string {
  const { top, bottom, right } = FRAME;
  const height = HEADER_HEIGHT + charts.length * PANEL_HEIGHT;
  // One left edge for all, so that the histogram's x lines up with the diagram's.
  const left = PADDING + 26 + widestLabel(charts.flatMap((chart) => ticksFor(chart.y, 'y', bottom - top)));
  const bleed = SPOTS.dots.radius + 1;
  const frame = { x: left - bleed, y: top - bleed, width: right - left + 2 * bleed, height: bottom - top + 2 * bleed };
  const type = { 'font-family': 'system-ui, Helvetica, Arial, sans-serif', 'font-size': 12, fill: COLORS.muted };
  const svg = element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width: WIDTH,
      height,
      viewBox: `0 0 ${WIDTH} ${height}`,
      role: 'img',
      ...type,
    },
    element('title', {}, escape(title)),
    element('clipPath', { id: 'frame' }, element('rect', frame)),
    element('rect', { width: WIDTH, height, fill: 'white' }),
    heading(
      36,
      title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE - 1)}…` : title,
      title.length > LONG_TITLE ? 13 : 17,
    ),
    text(PADDING, 57, subtitle),
    ...charts.map((chart, index) => drawPanel(chart, index, left)),
  );
  return `${svg}\n`;
}
