import { clamp, nextDown } from '../../numerics/doubles.js';
import { type Axis, type Chart, type Point } from './chart.js';
import { tracePoints } from './curve.js';
import type { Reference } from './reference.js';

/** As many as can be told apart. It is a power of two, at which Sobol's points are at their most even. */
export const DIAGRAM_UNIFORMS = 16;

/** Each uniform, carried across to the CDF and down to its x. */
export function inversionDiagram(reference: Reference, axis: Axis, uniforms: Iterable<number>): Chart {
  const [low, high] = axis.range;
  const hits = Array.from(uniforms, (u): Point => [reference.quantile(u), u]);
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
      { mark: 'hairline', color: 'uniforms', label: 'uniforms', paths: routes },
      { mark: 'line', color: 'ink', label: 'CDF', paths: [cdfPath(reference, axis)] },
      { mark: 'dots', color: 'uniforms', points: hits.filter(inView).map(([x]) => [x, 0]) },
    ],
  };
}

function cdfPath(reference: Reference, axis: Axis): Point[] {
  const { cdf, density, isWhole } = reference;
  const { range } = axis;
  const grid = tracePoints(reference, axis).flat();
  if (density) return grid.map((x) => [x, cdf(x)]);
  // The grid holds quantiles, so it has each value whose step is large enough to see.
  const values = [...new Set(isWhole ? grid.map(Math.round) : grid)].filter((k) => k <= range[1]);
  const steps = values.flatMap((k): Point[] => [
    [k, cdf(isWhole ? k - 1 : nextDown(k))],
    [k, cdf(k)],
  ]);
  return [[range[0], cdf(range[0])], ...steps, [range[1], cdf(range[1])]];
}
