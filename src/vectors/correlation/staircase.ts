// A marginal as a staircase: a function of u that is flat between steps. It is built from `ppf` alone, so it suits any
// inverter. A quantile function never falls, so nothing can hide between two places at which it is equal.
import { VariatesError } from '../../core/errors.js';
import { ndtr } from '../../special/normal.js';
import type { Coordinate } from '../marginals.js';

/** A law of mean 0 and variance 1, which takes `values[i]` for u up to `ends[i]`. The last end is 1. */
export interface Staircase {
  readonly ends: Float64Array;
  readonly values: Float64Array;
}

/** What is to be correlated, from the quantiles `x` that stand for u up to each of `ends`. */
export type Score = (x: readonly number[], ends: Float64Array) => Float64Array;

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
  return Float64Array.from(x, (value) => (value / 2 - middle) / scale);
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

function firstPlaces(): number[] {
  return Array.from({ length: (2 * MOST_Z) / FIRST_SPACING + 1 }, (_, i) => ndtr(i * FIRST_SPACING - MOST_Z));
}

/** The quantiles of a marginal at rising places. They are checked, since the inverter may be a user's. */
export function quantilesAt({ inverter, index }: Coordinate, places: readonly number[]): number[] {
  const u = Float64Array.from(places);
  const x = Array.from(inverter.ppf(u, u));
  const bad = places.findIndex((_, i) => !Number.isFinite(x[i]));
  if (bad < 0) return x;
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
    const ends = Float64Array.from(places, (u, i) => (i + 1 < places.length ? (u + places[i + 1]) / 2 : 1));
    const values = standardize(score(x, ends), ends);
    const rough = roughGaps(places, { ends, values });
    if (rough.length === 0 || round === MAX_ROUNDS || places.length > MAX_PLACES) return joinEqual({ ends, values });
    const middles = rough.map((i) => ends[i]);
    x = insertAfter(x, rough, quantilesAt(coordinate, middles));
    places = insertAfter(places, rough, middles);
  }
}

function standardize(values: Float64Array, ends: Float64Array): Float64Array {
  const average = (of: Float64Array): number =>
    of.reduce((sum, value, i) => sum + value * (ends[i] - (i > 0 ? ends[i - 1] : 0)), 0);
  const mean = average(values);
  const sd = Math.sqrt(average(values.map((value) => (value - mean) ** 2)));
  return values.map((value) => (value - mean) / sd);
}

/** The indices of the places after which a gap should be halved, and can be. */
function roughGaps(places: readonly number[], { ends, values }: Staircase): number[] {
  const rough = [];
  for (let i = 0; i + 1 < places.length; i++) {
    const error = (places[i + 1] - places[i]) * (values[i + 1] - values[i]) ** 2;
    if (error > MOST_ERROR && ends[i] > places[i] && ends[i] < places[i + 1]) rough.push(i);
  }
  return rough;
}

function insertAfter(list: readonly number[], indices: readonly number[], items: readonly number[]): number[] {
  const merged = [];
  for (let i = 0, next = 0; i < list.length; i++) {
    merged.push(list[i]);
    if (indices[next] === i) merged.push(items[next++]);
  }
  return merged;
}

function joinEqual({ ends, values }: Staircase): Staircase {
  const isLastOfRun = (_: number, i: number): boolean => values[i] !== values[i + 1];
  return { ends: ends.filter(isLastOfRun), values: values.filter(isLastOfRun) };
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
