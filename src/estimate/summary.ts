import { checkBetween, checkFinite, isFloat64Array, isList } from '../core/arguments.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import { hasMethods } from '../core/has-methods.js';
import { deviationOf, meanOf, momentsOf } from './moments.js';
import { valueAtRank } from './ranks.js';
import { openTally, type SavedSummary, saveTally } from './saved.js';
import { Tally } from './tally.js';

/** The moments and quantiles of any number of values, in bounded memory. Its methods work apart from it. */
export interface Summary {
  readonly count: number;
  /** NaN while it is empty, as are `min`, `max` and every quantile. */
  readonly mean: number;
  /** The standard deviation, which divides by n − 1. NaN for fewer than two values. */
  readonly sd: number;
  readonly min: number;
  readonly max: number;
  /** Adds a finite number, or an array of them, and returns this summary. If one is refused, none is added. */
  add(values: number | ArrayLike<number>): Summary;
  /** Adds the values of `other`, which stays as it was, and returns this summary. */
  merge(other: Summary): Summary;
  /** One of the values, whose rank is within 1e-3 of `p`, and within a fifth of the lesser of `p` and 1 − `p`. */
  quantile(p: number): number;
  toJSON(): SavedSummary;
}

function checkEach(values: ArrayLike<unknown>): Float64Array {
  const checked = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    checked[i] = Number.isFinite(value) ? (value as number) : checkFinite(`values[${i}]`, value);
  }
  return checked;
}

/** Refuses `add(1, 2, 3)`, which would lose all but the first, and lets `forEach` pass its index and its list. */
function checkAlone(values: unknown, second: unknown, third: unknown): void {
  if (typeof values !== 'number' || typeof second !== 'number' || typeof third === 'object') return;
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `A summary takes several values as one array, [${values}, ${second}, …].`,
  );
}

function addTo(tally: Tally, values: unknown): void {
  if (Number.isFinite(values)) return tally.addOne(values as number);
  if (!isList(values)) throw invalidArgument('What a summary is given', 'a finite number or an array of them', values);
  const chunk = isFloat64Array(values) ? values : checkEach(values);
  const moments = momentsOf(chunk);
  if (!Number.isFinite(moments.sum)) checkEach(chunk);
  tally.addMany(chunk, moments);
}

function isSummary(value: unknown): boolean {
  return hasMethods(value, 'quantile', 'toJSON');
}

function mergeInto(tally: Tally, other: Summary): void {
  if (!isSummary(other)) {
    throw invalidArgument('The argument of merge', 'a summary, such as summary(values) or restoreSummary(json)', other);
  }
  // The saved form is all that another copy of the package is sure to share with this one.
  const opened = openTally(other.toJSON());
  if (!Number.isSafeInteger(tally.moments.count + opened.moments.count)) {
    throw new VariatesError('INVALID_ARGUMENT', 'These summaries hold 2^53 values or more, which one cannot count.');
  }
  tally.merge(opened);
}

/** The public face of a tally, which it then owns. */
export function summaryOf(tally: Tally): Summary {
  const self = {
    // Plain fields, and not getters, so that a log shows their values.
    count: 0,
    mean: NaN,
    sd: NaN,
    min: NaN,
    max: NaN,
    add(values: number | ArrayLike<number>, second?: unknown, third?: unknown): Summary {
      checkAlone(values, second, third);
      addTo(tally, values);
      return refresh();
    },
    merge(other: Summary, second?: unknown): Summary {
      // `forEach` passes an index here, and `new Set(parts).forEach` the summary again.
      if (second !== other && isSummary(second)) {
        throw new VariatesError('INVALID_ARGUMENT', 'merge takes one summary at a time: a.merge(b).merge(c).');
      }
      mergeInto(tally, other);
      return refresh();
    },
    quantile: (p: number) => valueAtRank(tally.ranks, checkBetween('p', p, 0, 1) * tally.moments.count),
    toJSON: () => saveTally(tally),
  };
  function refresh(): Summary {
    const { moments } = tally;
    self.count = moments.count;
    self.mean = meanOf(moments);
    self.sd = deviationOf(moments);
    self.min = moments.min;
    self.max = moments.max;
    return self;
  }
  return refresh();
}

/**
 * Summarises up to 2^53 − 1 finite numbers in bounded memory. The bound on a quantile's rank is certain, whatever the
 * offset, order and ties of the values, and however summaries are merged (after Greenwald and Khanna 2001).
 *
 * @example
 * const losses = summary();
 * for await (const chunk of variates(sampler, { count: 1e9 })) losses.add(chunk);
 * console.log(losses.mean, losses.quantile(0.99));
 */
export function summary(values?: number | ArrayLike<number>): Summary;
export function summary(values: number | ArrayLike<number> = [], second?: unknown, third?: unknown): Summary {
  checkAlone(values, second, third);
  return summaryOf(new Tally()).add(values);
}
