// A marginal as a staircase: a function of u that is flat between steps. It is built from `ppf` alone, so it suits any
// inverter. A quantile function never falls, so nothing can hide between two places at which it is equal.
// The loops are plain, since a callback would box each of several million numbers in a set-up of many marginals.
import { VariatesError } from '../../core/errors.js';
import { ndtr } from '../../special/normal.js';
import type { Coordinate } from '../marginals.js';

/** A law of mean 0 and variance 1, which takes `values[i]` for u up to `ends[i]`. The last end is 1. */
export interface Staircase {
  readonly ends: Float64Array;
  readonly values: Float64Array;
}

/** What is to be correlated, from the quantiles `x` that stand for u up to each of `ends`. */
export type Score = (x: Float64Array, ends: Float64Array) => Float64Array;

/** The first places are the normal CDF at these steps of z, out to where the doubles below 1 run out. */
const FIRST_SPACING = 0.25;
const MOST_Z = 8;
/**
 * A gap is halved while its width times its rise squared exceeds this share of the variance. A smooth law then has
 * about 2,000 steps, and its correlations are out by a few millionths.
 */
const MOST_ERROR = 1e-8;
/** A gap runs out of doubles after 53 halvings. The heaviest tails take about 5,000 places. */
const MAX_ROUNDS = 60;
const MAX_PLACES = 2 ** 16;

/** The values themselves, scaled so that no square overflows or underflows. */
export const VALUES: Score = (x) => {
  const middle = x[x.length >> 1] / 2;
  const scale = Math.max(x[x.length - 1] / 2 - middle, middle - x[0] / 2);
  const values = x.slice();
  for (let i = 0; i < x.length; i++) values[i] = (x[i] / 2 - middle) / scale;
  return values;
};

/** Ranks on a scale of 0 to 1. Equal values share their mean rank. */
export const RANKS: Score = (x, ends) => {
  const ranks = new Float64Array(x.length);
  for (let first = 0, last = 0; first < x.length; first = ++last) {
    while (x[last + 1] === x[first]) last++;
    ranks.fill(((first > 0 ? ends[first - 1] : 0) + ends[last]) / 2, first, last + 1);
  }
  return ranks;
};

function firstPlaces(): Float64Array {
  return new Float64Array((2 * MOST_Z) / FIRST_SPACING + 1).map((_, i) => ndtr(i * FIRST_SPACING - MOST_Z));
}

/** The quantiles of a marginal at rising places. They are checked, since the inverter may be a user's. */
export function quantilesAt({ inverter, index }: Coordinate, places: ArrayLike<number>): Float64Array {
  const u = new Float64Array(places);
  const x = new Float64Array(inverter.ppf(u, u));
  let bad = 0;
  while (bad < places.length && Number.isFinite(x[bad])) bad++;
  if (bad === places.length) return x;
  throw new VariatesError(
    'INVALID_DISTRIBUTION',
    `Marginal ${index} has the quantile ${x[bad]} at u = ${places[bad]}. It must be a finite number.`,
    { marginal: index, value: x[bad] },
  );
}

/** Whether a marginal takes one value, but for a chance that no uniform resolves. */
export function isConstant(coordinate: Coordinate): boolean {
  const [low, high] = quantilesAt(coordinate, [ndtr(-MOST_Z), ndtr(MOST_Z)]);
  return low === high;
}

/** The staircase of a marginal that is not constant. */
export function staircaseOf(coordinate: Coordinate, score: Score): Staircase {
  let places = firstPlaces();
  let x = quantilesAt(coordinate, places);
  for (let round = 0; ; round++) {
    const ends = new Float64Array(places.length).fill(1);
    for (let i = 0; i + 1 < places.length; i++) ends[i] = (places[i] + places[i + 1]) / 2;
    const values = standardize(score(x, ends), ends);
    const rough = roughGaps(places, { ends, values });
    if (rough.length === 0 || round === MAX_ROUNDS || places.length > MAX_PLACES) return joinEqual({ ends, values });
    const middles = rough.map((i) => ends[i]);
    x = insertAfter(x, rough, quantilesAt(coordinate, middles));
    places = insertAfter(places, rough, middles);
  }
}

/** Works in place. */
function standardize(values: Float64Array, ends: Float64Array): Float64Array {
  let mean = 0;
  let variance = 0;
  for (let i = 0, u = 0; i < ends.length; u = ends[i++]) mean += (ends[i] - u) * values[i];
  for (let i = 0, u = 0; i < ends.length; u = ends[i++]) variance += (ends[i] - u) * (values[i] - mean) ** 2;
  const sd = Math.sqrt(variance);
  for (let i = 0; i < ends.length; i++) values[i] = (values[i] - mean) / sd;
  return values;
}

/** The indices of the places after which a gap should be halved, and can be. */
function roughGaps(places: Float64Array, { ends, values }: Staircase): number[] {
  const rough = [];
  for (let i = 0; i + 1 < places.length; i++) {
    const error = (places[i + 1] - places[i]) * (values[i + 1] - values[i]) ** 2;
    if (error > MOST_ERROR && ends[i] > places[i] && ends[i] < places[i + 1]) rough.push(i);
  }
  return rough;
}

function insertAfter(list: Float64Array, indices: readonly number[], items: ArrayLike<number>): Float64Array {
  const merged = new Float64Array(list.length + items.length);
  for (let i = 0, next = 0; i < list.length; i++) {
    merged[i + next] = list[i];
    if (next < indices.length && indices[next] === i) merged[i + next + 1] = items[next++];
  }
  return merged;
}

/** Works in place. */
function joinEqual({ ends, values }: Staircase): Staircase {
  let last = 0;
  for (let i = 1; i < ends.length; i++) {
    if (values[i] !== values[last]) values[++last] = values[i];
    ends[last] = ends[i];
  }
  return { ends: ends.slice(0, last + 1), values: values.slice(0, last + 1) };
}

/** The correlation of two laws when one uniform drives both: the most that they can have. */
export function greatestCorrelation(a: Staircase, b: Staircase): number {
  let sum = 0;
  for (let i = 0, j = 0, u = 0; u < 1;) {
    const end = Math.min(a.ends[i], b.ends[j]);
    sum += (end - u) * a.values[i] * b.values[j];
    u = end;
    if (a.ends[i] === end) i++;
    if (b.ends[j] === end) j++;
  }
  return sum;
}

/** The law of −X. */
export function mirror({ ends, values }: Staircase): Staircase {
  const last = ends.length - 1;
  return {
    ends: ends.map((_, i) => (i < last ? 1 - ends[last - 1 - i] : 1)),
    values: values.map((_, i) => -values[last - i]),
  };
}
