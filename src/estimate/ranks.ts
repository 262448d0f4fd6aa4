// A quantile sketch after Greenwald and Khanna (2001). It keeps some of the values, with bounds on their ranks that
// are certain, and only ever compares values, so neither offset nor scale can matter.

/**
 * m kept values, and the m + 1 gaps around them. Gap j lies just below `values[j]`. At least `lows[j]` values lie
 * below the gap, and at most `highs[j]` lie below its end, so it holds no more than the difference.
 * The arrays are never changed, and may be shared.
 */
export interface Ranks {
  /** Rising strictly. The least and the greatest value are always among them. */
  readonly values: Float64Array;
  readonly lows: Float64Array;
  readonly highs: Float64Array;
}

/** The promise: a quantile's rank is off by at most this share of all values, and this share of those in its tail. */
const RANK_ERROR = 1e-3;
const TAIL_ERROR = 0.2;

/** More values than this are pruned to `PRUNED_SIZE`. Their JSON is about 130 kB. */
export const MAX_SIZE = 5000;
const PRUNED_SIZE = 4500;
/** The range of levels that pruning searches. The highest leaves room for rounding. */
const LOWEST_LEVEL = 2 ** -7;
const HIGHEST_LEVEL = 0.99;
const SEARCH_STEPS = 8;
/** Each merge of equals uses up some of the error, for good. Beyond this level, keep more values and use less. */
const THRIFTY_FROM = 0.7;

/**
 * Whether a gap is narrow enough for a `level` from 0 to 1. Level 1 keeps the promise, since a quantile is at most half
 * a gap off. Lower levels favour the tails, where precision takes few values. The limit is concave and grows in
 * proportion to the counts, so two gaps that fit also fit once merged.
 */
export function fits(low: number, high: number, count: number, level: number): boolean {
  const width = (high - low) / 2;
  const ofTail = level * level * TAIL_ERROR;
  return width <= level * RANK_ERROR * count && width <= ofTail * low && width <= ofTail * (count - high);
}

export function countOf({ values, lows }: Ranks): number {
  return lows[values.length];
}

function allocate(size: number): Ranks {
  return { values: new Float64Array(size), lows: new Float64Array(size + 1), highs: new Float64Array(size + 1) };
}

function shorten({ values, lows, highs }: Ranks, size: number): Ranks {
  return { values: values.subarray(0, size), lows: lows.subarray(0, size + 1), highs: highs.subarray(0, size + 1) };
}

/** The exact ranks of `batch`, which it sorts in place and keeps. */
export function exactRanks(batch: Float64Array): Ranks {
  const values = batch.sort();
  const counts = new Float64Array(values.length + 1);
  let size = 0;
  for (let i = 0; i < values.length; i++) {
    // Adding 0 turns −0 into 0, as JSON would.
    if (i === 0 || values[i] !== values[size - 1]) values[size++] = values[i] + 0;
    counts[size] = i + 1;
  }
  return shorten({ values, lows: counts, highs: counts }, size);
}

/** The ranks of two sets of values together. Each new gap lies within one gap of each, and their bounds add up. */
export function mergeRanks(a: Ranks, b: Ranks): Ranks {
  const merged = allocate(a.values.length + b.values.length);
  const { values, lows, highs } = merged;
  let size = 0;
  for (let i = 0, j = 0; i < a.values.length || j < b.values.length;) {
    const nextOfA = i < a.values.length ? a.values[i] : Infinity;
    const nextOfB = j < b.values.length ? b.values[j] : Infinity;
    if (nextOfA <= nextOfB) i++;
    if (nextOfB <= nextOfA) j++;
    values[size++] = nextOfA < nextOfB ? nextOfA : nextOfB;
    lows[size] = a.lows[i] + b.lows[j];
    highs[size] = a.highs[i] + b.highs[j];
  }
  return size <= MAX_SIZE ? shorten(merged, size) : prune(shorten(merged, size));
}

/** Lists in `kept` the values that stay, once neighbouring gaps are joined as far as `level` allows. Gives how many. */
function select(ranks: Ranks, level: number, kept: Int32Array): number {
  const { lows, highs } = ranks;
  const count = countOf(ranks);
  let size = 0;
  for (let i = 0, low = 0; i < kept.length; i++) {
    if (fits(low, highs[i + 1], count, level)) continue;
    kept[size++] = i;
    low = lows[i + 1];
  }
  return size;
}

/** Drops values at the lowest level that leaves few enough. Where none does, the size gives way, and not the promise. */
function prune(ranks: Ranks): Ranks {
  const kept = new Int32Array(ranks.values.length);
  let [tooLow, level] = [LOWEST_LEVEL, HIGHEST_LEVEL];
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const middle = Math.sqrt(tooLow * level);
    const room = PRUNED_SIZE * Math.max(1, (1 - THRIFTY_FROM) / (1 - middle));
    if (select(ranks, middle, kept) <= room) level = middle;
    else tooLow = middle;
  }
  const pruned = allocate(select(ranks, level, kept));
  const { values, lows, highs } = pruned;
  for (let j = 0; j < values.length; j++) {
    values[j] = ranks.values[kept[j]];
    highs[j] = ranks.highs[kept[j]];
    lows[j + 1] = ranks.lows[kept[j] + 1];
  }
  highs[values.length] = countOf(ranks);
  return pruned;
}

/** The first kept value that has about `rank` values at or below it: the middle of the gap above it decides. */
export function valueAtRank({ values, lows, highs }: Ranks, rank: number): number {
  let [first, last] = [0, values.length - 1];
  while (first < last) {
    const middle = (first + last) >> 1;
    if (rank - lows[middle + 1] <= highs[middle + 1] - rank) last = middle;
    else first = middle + 1;
  }
  return values[first] ?? NaN;
}
