import { type Chart, type Layer, type Point } from '../src/app/charts/chart.js';
import { CHUNK_SIZE, MOST_VARIATES, type Traces } from './run.js';

/** The decade below 1 / MOST_VARIATES, which is about the best that any source can do. */
const LEAST_ERROR = 1e-7;

/** The pace of independent draws. */
const CHANCE: Layer = {
  mark: 'dashes',
  color: 'muted',
  label: '1/√n',
  paths: [[CHUNK_SIZE, MOST_VARIATES].map((n): Point => [n, 1 / Math.sqrt(n)])],
};

export function convergenceChart(traces: Traces): Chart {
  const layers = [...traces].map(([name, trace]): Layer => {
    const path = trace.map(([n, error]): Point => [n, Math.max(error, LEAST_ERROR)]);
    return { mark: 'line', color: name, label: name, paths: [path] };
  });
  return {
    title: 'Convergence',
    caption: `The error of the sample's CDF.${traces.size > 1 ? '' : ' Swap the source to compare.'}`,
    x: { label: 'n, the number of variates', range: [CHUNK_SIZE, MOST_VARIATES], scale: 'log' },
    y: { label: 'error', range: [LEAST_ERROR, 1], scale: 'log' },
    layers: [CHANCE, ...layers],
  };
}
