import { checkFinite, isList } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import type { Range } from '../../core/types.js';
import { runningTotals } from '../../numerics/sums.js';
import { readWeights } from '../../law/weights.js';
import { lastAtMost, REAL_LINE, ulp } from '../../numerics/doubles.js';

/** Each value costs about ten doubles, with its running totals and a table, so this many need over a gigabyte. */
const MAX_DATA = 2 ** 24;

/** Data as the distribution that they make by themselves. */
export interface Observations {
  /** Rising, each once, and only those whose weight is above 0. */
  readonly values: Float64Array;
  /** The share of the whole weight that each value has. */
  readonly shares: Float64Array;
  /** `below[i]` is the share of the values before `values[i]`, and `above[i]` of the others. */
  readonly below: Float64Array;
  readonly above: Float64Array;
  /** The number of data. With weights it is Kish's effective size, (Σ w)² / Σ w². */
  readonly size: number;
}

/** Checks and sorts the data given to `owner`. They must lie `within` a range, which a message calls by its name. */
export function readObservations(
  owner: string,
  data: unknown,
  givenWeights: unknown,
  within?: { name: string; range: Range },
): Observations {
  if (!isList(data) || data.length === 0 || data.length > MAX_DATA) {
    throw invalidArgument(`The data of ${owner}`, `an array of 1 to ${MAX_DATA} numbers`, data);
  }
  const weights = givenWeights === undefined ? undefined : weightsFor(owner, givenWeights, data.length);
  const [low, high] = within?.range ?? REAL_LINE;
  const kept = new Float64Array(data.length);
  let count = 0;
  for (let i = 0; i < data.length; i++) {
    const x = data[i] as number;
    if (!Number.isFinite(x)) checkFinite(`data[${i}] of ${owner}`, x);
    if (weights?.[i] === 0) continue;
    if (x < low || x > high)
      throw invalidArgument(`data[${i}] of ${owner}`, `in ${within?.name}, ${low} to ${high}`, x);
    // Adding 0 turns −0 into 0.
    kept[count++] = x + 0;
  }
  const sorted = kept.subarray(0, count).sort();
  const { values, masses } = weights ? sumWeights(sorted, data as ArrayLike<number>, weights) : countTies(sorted);
  const { before, after } = runningTotals(masses);
  const total = before[masses.length];
  return {
    values,
    shares: masses.map((mass) => mass / total),
    below: before.map((mass) => mass / total),
    above: after.map((mass) => mass / after[0]),
    size: weights ? total ** 2 / weights.reduce((sum, weight) => sum + weight * weight, 0) : count,
  };
}

function weightsFor(owner: string, weights: unknown, length: number): number[] {
  const name = `The weights of ${owner}`;
  if (isList(weights) && weights.length === length) {
    return readWeights(name, Array.from(weights), (i) => `weights[${i}] of ${owner}`);
  }
  if (!isList(weights)) throw invalidArgument(name, `an array of ${length} numbers, one for each of the data`, weights);
  throw invalidArgument(`The length of the weights of ${owner}`, `that of the data, ${length}`, weights.length);
}

interface DistinctValues {
  values: Float64Array;
  masses: Float64Array;
}

/** Overwrites `sorted`. */
function countTies(sorted: Float64Array): DistinctValues {
  const masses = new Float64Array(sorted.length);
  let size = 0;
  for (let i = 0; i < sorted.length; i++) {
    if (size === 0 || sorted[i] !== sorted[size - 1]) sorted[size++] = sorted[i];
    masses[size - 1]++;
  }
  return { values: sorted.slice(0, size), masses: masses.subarray(0, size) };
}

function sumWeights(sorted: Float64Array, data: ArrayLike<number>, weights: readonly number[]): DistinctValues {
  const { values, masses } = countTies(sorted);
  masses.fill(0);
  weights.forEach((weight, i) => {
    if (weight > 0) masses[lastAtMost(values, data[i])] += weight;
  });
  return { values, masses };
}

/** The mean, and the standard deviation with no correction for the size of the sample. */
export function meanAndSd({ values, shares, below }: Observations): { mean: number; sd: number } {
  // Distances from the median, in a unit that is a power of two, neither cancel nor overflow.
  const median = values[lastAtMost(below, 0.5)];
  const unit = ulp(Math.max(-values[0], values[values.length - 1])) / Number.EPSILON;
  const distance = (i: number): number => values[i] / unit - median / unit;
  let [offset, squares] = [0, 0];
  for (let i = 0; i < values.length; i++) offset += shares[i] * distance(i);
  for (let i = 0; i < values.length; i++) squares += shares[i] * (distance(i) - offset) ** 2;
  return { mean: (median / unit + offset) * unit, sd: Math.sqrt(squares) * unit };
}

/** The distance between the quartiles, as NumPy interpolates them by default. */
export function interquartileRange(observations: Observations): number {
  return interpolatedQuantile(observations, 0.75) - interpolatedQuantile(observations, 0.25);
}

/** That interpolation is the mean of the step quantiles over a window 1 / size wide, which suits weights too. */
function interpolatedQuantile({ values, below, size }: Observations, p: number): number {
  const from = (p * (size - 1)) / size;
  const first = Math.max(lastAtMost(below, from), 0);
  let quantile = values[first];
  for (let i = first + 1; i < values.length; i++) {
    const shareOfWindow = 1 - (below[i] - from) * size;
    // A share that is only the rounding of `below` would give tied quartiles a distance.
    if (shareOfWindow <= 4 * Number.EPSILON * size) break;
    quantile += shareOfWindow * values[i] - shareOfWindow * values[i - 1];
  }
  return quantile;
}
