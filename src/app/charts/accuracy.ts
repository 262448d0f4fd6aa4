import type { Inverter, RealFunction, Sampler } from '../../core/types.js';
import { maxOf, sumOf } from '../../numerics/sums.js';
import { isInverter, isTable } from '../frontend/model.js';
import { nextDown } from '../../numerics/doubles.js';
import { mt19937 } from '../../sources/mt19937.js';
import { type Chart, type Layer, type Point, spread } from './chart.js';
import type { Reference } from './reference.js';
import { FARTHEST } from './view.js';

const MEASURED_UNIFORMS = 1e5;
const SLICES = 200;
const UNIFORMS_PER_SLICE = 25;
/** Errors further below the largest are drawn on the floor of the chart. */
const MOST_DECADES = 8;

/** Only the inversion of a continuous distribution has a u-error. */
function hasUError(sampler: Sampler, reference: Reference): sampler is Inverter {
  return isInverter(sampler) && reference.density !== undefined;
}

function uErrorOf(inverter: Inverter, reference: Reference): RealFunction {
  return (u) => {
    const x = inverter.ppf(u);
    const excess = reference.cdf(x) - u;
    // Where the CDF jumps, every u within the jump has that x.
    return excess > 0 ? Math.max(0, reference.cdf(nextDown(x)) - u) : Math.abs(excess);
  };
}

export function measureUError(sampler: Sampler, reference: Reference): { max: number; mean: number } | undefined {
  if (!hasUError(sampler, reference)) return undefined;
  const errors = mt19937(0).fill(new Float64Array(MEASURED_UNIFORMS)).map(uErrorOf(sampler, reference));
  return { max: maxOf(errors), mean: sumOf(errors) / errors.length };
}

/** One line, such as `pinv · 124 intervals · u-error 8.1e-11`. */
export function summaryOf(sampler: Sampler, uError: { max: number } | undefined | null): string {
  const facts = [sampler.method];
  if (isTable(sampler)) facts.push(`${sampler.intervals} ${sampler.intervals === 1 ? 'interval' : 'intervals'}`);
  if (uError) facts.push(`u-error ${uError.max.toExponential(1)}`);
  return facts.join(' · ');
}

export function uErrorChart(sampler: Sampler, reference: Reference): Chart | undefined {
  if (!hasUError(sampler, reference)) return undefined;
  const bound = isTable(sampler) ? sampler.uResolution : undefined;
  return errorChart('u-error', '|F(x) − u|', uErrorOf(sampler, reference), bound);
}

export function xErrorChart(sampler: Sampler, reference: Reference): Chart | undefined {
  if (!isTable(sampler) || !reference.hasExactQuantile) return undefined;
  return errorChart('x-error', '|x − exact quantile|', (u) => Math.abs(sampler.ppf(u) - reference.quantile(u)));
}

function errorChart(title: string, formula: string, errorAt: RealFunction, bound?: number): Chart {
  // The error swings through 0 several times in each interval of a table, so only its envelope can be seen.
  const offsets = spread([0.5, UNIFORMS_PER_SLICE - 0.5], UNIFORMS_PER_SLICE).map((i) => i / UNIFORMS_PER_SLICE);
  const errors = Array.from({ length: SLICES }, (_, i) => Math.max(...offsets.map((t) => errorAt((i + t) / SLICES))));
  const largest = Math.max(Math.max(...errors, bound ?? 0) || Number.EPSILON, 1 / FARTHEST);
  const top = Math.floor(Math.log10(largest)) + 1;
  const least = Math.max(Math.min(...errors, 10 ** (top - 3)), 10 ** (top - MOST_DECADES));
  const bottom = Math.floor(Math.log10(Math.min(least, bound ?? Infinity)));
  const range = [Number(`1e${bottom}`), Number(`1e${top}`)] as const;
  const path = errors.map((error, i): Point => [(i + 0.5) / SLICES, Math.max(error, range[0])]);
  const layers: Layer[] = [{ mark: 'line', color: 'sampler', paths: [path] }];
  if (bound)
    layers.push({
      mark: 'dashes',
      color: 'ink',
      label: 'u-resolution',
      paths: [
        [
          [0, bound],
          [1, bound],
        ],
      ],
    });
  return {
    title,
    caption: `The largest ${formula} in each slice of u.`,
    x: { label: 'u', range: [0, 1], scale: 'linear' },
    y: { label: 'error', range, scale: 'log' },
    layers,
  };
}
