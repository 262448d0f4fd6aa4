import { checkInteger, checkRange } from '../../core/arguments.js';
import { invalidArgument, VariatesError } from '../../core/errors.js';
import type { RealFunction } from '../../core/types.js';
import { NO_WARNINGS } from '../doubts.js';
import { sumError } from '../../special/double-double.js';

/** The most weights in a table, and the most cells: an alias table of this size takes 512 MiB. */
export const MAX_WEIGHTS = 2 ** 25;

/** Below this total, dividing a count of cells by it could overflow. */
const SMALLEST_TOTAL = 2 ** -900;
/** Powers of two, so that scaling rounds nothing. They bring any sum that is too small or too large into range. */
const ENLARGE = 2 ** 512;
const SHRINK = 2 ** -32;

/** What a table's indices stand for: the integers from `low` up, or else those listed in `outcomes`. */
export interface Labels {
  readonly low: number;
  readonly outcomes: Float64Array | undefined;
}

/** Checked weights: `length` of `values`, from `start` on. The first and the last are positive. */
export interface Weights extends Labels {
  readonly values: ArrayLike<number>;
  readonly start: number;
  readonly length: number;
  /** Their sum, which is far from underflow and finite. */
  readonly total: number;
  readonly warnings: readonly string[];
  /** The distribution's own CDF, where it has one and is not truncated. */
  readonly cdf?: RealFunction;
  /** The cumulative probabilities, where they are known exactly. */
  readonly cumulative?: Float64Array;
}

function badWeight(index: number, weight: unknown): VariatesError {
  return invalidArgument(`weights[${index}]`, 'a finite number, 0 or above', weight);
}

/** Checks and sums the values from `start` to before `end`. The sum is NaN if it overflows. */
function checkedSum(values: ArrayLike<unknown>, start: number, end: number): number {
  let sum = 0;
  let lost = 0;
  for (let i = start; i < end; i++) {
    const weight = values[i];
    if (typeof weight !== 'number' || !(weight >= 0 && weight < Infinity)) throw badWeight(i, weight);
    const next = sum + weight;
    lost += sumError(sum, weight, next);
    sum = next;
  }
  return sum + lost;
}

/** Checks the first `count` values, scales them if their sum needs it, and drops the zeros at both ends. */
export function weigh(list: ArrayLike<unknown>, count: number, labels: Labels): Weights {
  let total = checkedSum(list, 0, count);
  let values = list as ArrayLike<number>;
  if (total === 0) {
    const where = count < list.length ? ' inside the domain' : '';
    throw new VariatesError(
      'INVALID_ARGUMENT',
      `Every weight${where} is 0, from weights[0] to weights[${count - 1}]. At least one must be positive.`,
    );
  }
  if (!(total >= SMALLEST_TOTAL && total < Infinity)) {
    const factor = total < 1 ? ENLARGE : SHRINK;
    // A positive weight stays positive, so that it keeps its place.
    values = Float64Array.from(values).map((weight) => weight && Math.max(weight * factor, Number.MIN_VALUE));
    total = checkedSum(values, 0, count);
  }
  let start = 0;
  let end = count;
  while (values[start] === 0) start++;
  while (values[end - 1] === 0) end--;
  return {
    values,
    start,
    length: end - start,
    total,
    low: labels.low + start,
    outcomes: labels.outcomes,
    warnings: NO_WARNINGS,
  };
}

/** Weights from the user. They are indexed from the low end of `domain`, and its high end truncates them. */
export function listedWeights(list: ArrayLike<unknown>, domain: unknown): Weights {
  if (list.length === 0 || list.length > MAX_WEIGHTS) {
    throw new VariatesError('INVALID_ARGUMENT', `There are ${list.length} weights. Give from 1 to ${MAX_WEIGHTS}.`);
  }
  let low = 0;
  let count = list.length;
  if (domain !== undefined) {
    const [from, to] = checkRange('domain', domain, true);
    const highest = Number.MAX_SAFE_INTEGER - count + 1;
    low = checkInteger('With weights, the low end of domain', from, Number.MIN_SAFE_INTEGER, highest);
    count = Math.min(count, Math.floor(to) - low + 1);
    // Those that are cut off must be weights too.
    checkedSum(list, count, list.length);
  }
  return weigh(list, count, { low, outcomes: undefined });
}

/** Replaces each index by its outcome, where the outcomes are listed. NaN stays NaN. */
export function relabel(values: Float64Array, outcomes: Float64Array | undefined): void {
  if (!outcomes) return;
  for (let i = 0; i < values.length; i++) if (values[i] >= 0) values[i] = outcomes[values[i]];
}
