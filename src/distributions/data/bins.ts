import { clamp, lastAtMost, nextDown, nextUp } from '../../numerics/doubles.js';
import { interquartileRange, type Observations } from './observations.js';

/** Freedman and Diaconis's number of equal bins, or Sturges's if that is more or the quartiles are tied. */
export function defaultBinCount(observations: Observations): number {
  const { values, size } = observations;
  const width = (2 * interquartileRange(observations)) / Math.cbrt(size);
  const count = width > 0 ? (values[values.length - 1] - values[0]) / width : 0;
  return Math.ceil(clamp(count, Math.log2(size) + 1, Number.MAX_VALUE));
}

/**
 * The edges of `count` equal bins from the least value to the greatest, with each run of empty bins joined into one.
 * So an outlier may call for any number of bins, and the other values still get narrow ones.
 */
export function equalEdges(values: Float64Array, count: number): number[] {
  const [low, high] = [values[0], values[values.length - 1]];
  const width = (high - low) / count;
  const edge = (i: number): number => (i >= count ? high : low + i * width);
  const edges = [low];
  for (const value of values) {
    // The last bin includes its upper edge.
    const x = Math.min(value, nextDown(high));
    const last = edges[edges.length - 1];
    if (x < last) continue;
    const rough = Math.floor((x - low) / width);
    const i = [rough, rough - 1, rough + 1].find((bin) => edge(bin) <= x && x < edge(bin + 1));
    // Where the doubles cannot number the bins, one follows the last, or starts at the value.
    const fits = i !== undefined && edge(i + 1) - edge(i) <= 2 * width;
    const start = x < last + width ? last : x;
    const [from, to] = fits ? [edge(i), edge(i + 1)] : [start, clamp(start + width, nextUp(x), high)];
    if (from > last) edges.push(from);
    edges.push(to);
  }
  return edges;
}

/** The share of the data in each bin. A bin includes its lower edge, and the last one its upper edge too. */
export function sharesOfBins({ values, shares }: Observations, edges: readonly number[]): number[] {
  const totals = new Array<number>(edges.length - 1).fill(0);
  values.forEach((x, i) => (totals[Math.min(lastAtMost(edges, x), totals.length - 1)] += shares[i]));
  return totals;
}
