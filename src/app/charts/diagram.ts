import { clamp } from '../../numerics/doubles.js';
import { type Axis, type Chart, COLORS, type Point } from './chart.js';
import { tracePoints } from './curve.js';
import type { Law } from './law.js';

/** As many as can be told apart. It is a power of two, at which Sobol's points are at their most even. */
export const DIAGRAM_UNIFORMS = 16;

/** Each uniform, carried across to the CDF and down to its x. */
export function inversionDiagram(law: Law, axis: Axis, uniforms: Iterable<number>): Chart {
  const [low, high] = axis.range;
  const hits = Array.from(uniforms, (u): Point => [law.quantile(u), u]);
  const inView = ([x]: Point): boolean => x >= low && x <= high;
  const routes = hits.map((hit): Point[] => {
    const [x, u] = hit;
    return inView(hit)
      ? [[low, u], hit, [x, 0]]
      : [
          [low, u],
          [clamp(x, low, high), u],
        ];
  });
  return {
    title: 'Inversion',
    caption: 'Each u goes across to the CDF, and down to its x.',
    x: axis,
    y: { label: 'u', range: [0, 1], scale: 'linear' },
    layers: [
      { mark: 'hairline', color: COLORS.orange, label: 'uniforms', paths: routes },
      { mark: 'line', color: COLORS.ink, label: 'CDF', paths: [cdfPath(law, axis)] },
      { mark: 'dots', color: COLORS.orange, points: hits.filter(inView).map(([x]) => [x, 0]) },
    ],
  };
}

function cdfPath(law: Law, axis: Axis): Point[] {
  const { cdf, density } = law;
  const { range } = axis;
  const grid = tracePoints(law, axis).flat();
  if (density) return grid.map((x) => [x, cdf(x)]);
  const values = [...new Set(grid.map(Math.round))].filter((k) => k <= range[1]);
  const steps = values.flatMap((k): Point[] => [
    [k, cdf(k - 1)],
    [k, cdf(k)],
  ]);
  return [[range[0], cdf(range[0])], ...steps, [range[1], cdf(range[1])]];
}
