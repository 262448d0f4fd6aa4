import type { Range } from '../../core/types.js';
import { stretchesOf } from './axis.js';
import { type Axis, spread } from './chart.js';
import type { Reference } from './reference.js';

const EVEN_POINTS = 601;
const QUANTILE_POINTS = 199;

/** The x at which to trace a curve, for each stretch of an axis. Its quantiles join in, so no needle is stepped over. */
export function tracePoints({ quantile }: Reference, axis: Axis): number[][] {
  const levels = spread([0, 1], QUANTILE_POINTS + 2).slice(1, -1);
  const quantiles = levels.map((u) => quantile(u));
  const evenly = ([low, high]: Range): number[] =>
    axis.scale === 'log'
      ? spread([Math.log(low), Math.log(high)], EVEN_POINTS).map(Math.exp)
      : spread([low, high], EVEN_POINTS);
  return stretchesOf(axis).map(([low, high]) => {
    const inside = [...evenly([low, high]), ...quantiles].filter((x) => x > low && x < high);
    return [low, ...inside.sort((a, b) => a - b), high];
  });
}
