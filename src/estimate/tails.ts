// What the furthest values say about the tails of a model.
import { deviationOf, meanOf } from './moments.js';
import { valueAtRank } from './ranks.js';
import { largestStepIn } from './steps.js';
import type { Tally } from './tally.js';

/** A tail that falls as x^(−1/index) has a variance only if its index is below this. */
export const INDEX_LIMIT = 0.5;
/** How many of the furthest values the index is taken from. Few show where a tail ends, and many are precise. */
const TAIL_LENGTHS = [32, 128, 512];
/** A tail is at most this share of the values. */
const TAIL_SHARE = 1 / 32;
/** How many values at each end show how far apart they lie there. */
const END_LENGTH = 16;
/** An event should be seen this often before its variance is believed: the usual rule for a proportion. */
const FEWEST_OUTLIERS = 10;
/** Values this many times further out than the rest stand alone. A tail with a variance seldom has any. */
const OUTLYING = 10;

/** Half of the distance, which cannot overflow. */
function halfDistance(a: number, b: number): number {
  return Math.abs(a / 2 - b / 2);
}

/** The logarithms of the `length` greatest distances from the mean, on either side, in falling order. */
function logDistances({ moments, ranks }: Tally, length: number): number[] {
  const mean = meanOf(moments);
  const logs = [];
  for (let first = 1, last = moments.count; logs.length < length;) {
    const below = halfDistance(valueAtRank(ranks, first), mean);
    const above = halfDistance(valueAtRank(ranks, last), mean);
    if (below > above) first++;
    else last--;
    logs.push(Math.log(Math.max(below, above, Number.MIN_VALUE)));
  }
  return logs;
}

/**
 * The share of the variance that belongs to the furthest value, if that value is one of too few to be believed. In a
 * long run they must also stand alone, since to doubt every large value would favour the runs that met none.
 */
export function outlierShare(tally: Tally): number | undefined {
  const { moments } = tally;
  const logs = logDistances(tally, Math.min(FEWEST_OUTLIERS, moments.count));
  const share = Math.exp(2 * (logs[0] - Math.log(deviationOf(moments, 4)))) / (moments.count - 1);
  const standsAlone = logs[0] - logs[logs.length - 1] > Math.log(OUTLYING);
  const isShortRun = TAIL_SHARE * moments.count < TAIL_LENGTHS[0];
  return share > 1 / FEWEST_OUTLIERS && (standsAlone || isShortRun) ? share : undefined;
}

/**
 * Hill's estimate of the heavier tail's index, raised by `margin` of its standard errors, at the length that gives the
 * least. It is undefined if there are too few values to have a tail. The furthest few count as if they lay no further
 * than the next: they decide the error of the mean, so a rule that read them would stop the runs that came out low.
 */
export function tailIndex(tally: Tally, margin: number): number | undefined {
  const lengths = TAIL_LENGTHS.filter((length) => length <= TAIL_SHARE * tally.moments.count);
  const longest = lengths.at(-1);
  if (longest === undefined) return undefined;
  const logs = logDistances(tally, longest + 1);
  const indices = lengths.map((length) => {
    const total = logs
      .slice(0, length)
      .reduce((sum, log) => sum + Math.min(log, logs[FEWEST_OUTLIERS]) - logs[length], 0);
    const used = length - FEWEST_OUTLIERS;
    // A shorter length should overrule the longest only where the tail plainly ends, and not by luck.
    const errors = length === longest ? margin : 2 * margin;
    return (total / used) * (1 + errors / Math.sqrt(used));
  });
  return Math.min(...indices);
}

/** How many values make up each end. */
function endLength(count: number): number {
  return Math.min(END_LENGTH, Math.floor(TAIL_SHARE * count));
}

/**
 * The widest gap between neighbouring kept values, which is taken for a step of the model. Too few values lie beyond a
 * gap in an end for all the replicates to agree on it, so their spread already shows it.
 */
export function widestGap({ moments, ranks }: Tally): number {
  const length = endLength(moments.count);
  const [low, high] = [valueAtRank(ranks, 1 + length), valueAtRank(ranks, moments.count - length)];
  return largestStepIn(ranks.values.filter((value) => value >= low && value <= high));
}

/**
 * How much further apart values lie beyond the least and the greatest than those at each end show. The mean excess over
 * the kth furthest value goes as k^(−index), so this is next to nothing for a light tail.
 *
 * Values that came by luck add several times their mean excess to `errorOfTotal`, the standard error of the sum of all
 * values. Where they have not, as in a sum of bounded terms, other points have made up for them.
 */
export function hiddenExcess(
  { moments, ranks }: Tally,
  errorOfTotal: number,
  index = INDEX_LIMIT,
): [below: number, above: number] {
  const growth = END_LENGTH ** Math.min(INDEX_LIMIT, index) - 1;
  const length = endLength(moments.count);
  const excess = (end: number, inwards: number): number => {
    const threshold = valueAtRank(ranks, end + inwards * length);
    let mean = 0;
    for (let k = 0; k < length; k++) mean += halfDistance(valueAtRank(ranks, end + inwards * k), threshold) / length;
    return Math.min(2 * growth * Math.min(mean, errorOfTotal / 4), Number.MAX_VALUE);
  };
  return [excess(1, 1), excess(moments.count, -1)];
}
