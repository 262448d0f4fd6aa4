// The draws from lists: their checks, and the step from indices to items.
import { checkInteger, isList } from '../core/arguments.js';
import { invalidArgument, show, VariatesError } from '../core/errors.js';
import { categorical } from './algorithms/categorical.js';
import { integer } from './algorithms/integer.js';
import { shuffle } from './algorithms/shuffle.js';
import { subset } from './algorithms/subset.js';
import type { Uniforms } from './algorithms/uniforms.js';
import { weightedSubset } from './algorithms/weighted-subset.js';
import { isIn, NOT_NEGATIVE } from './domains.js';

/** The most entries that V8 allows in a Map. */
const MAX_SUBSET = 2 ** 24;

function checkList(name: string, list: unknown): void {
  if (!isList(list)) throw invalidArgument(name, 'an array', list);
}

/** Weights or an option would be ignored, and give another law than was meant. A number is the index of a `map`. */
function refuseExtra(call: string, extra: unknown): void {
  if (extra === undefined || typeof extra === 'number') return;
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `${call} takes nothing more, but got ${show(extra)}. choice(items, weights) draws by weight, with replacement.`,
  );
}

/** Checks the weights, and counts those above 0. */
function countPositive(weights: ArrayLike<number>): number {
  checkList('weights', weights);
  let count = 0;
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i];
    if (!isIn(NOT_NEGATIVE, weight)) throw invalidArgument(`weights[${i}]`, NOT_NEGATIVE.text, weight);
    if (weight > 0) count++;
  }
  return count;
}

export function drawIndex(source: Uniforms, weights: ArrayLike<number>, extra: unknown): number {
  refuseExtra('categorical(weights)', extra);
  if (countPositive(weights) > 0) return categorical(source, weights);
  throw invalidArgument('weights', 'an array with a number above 0', weights);
}

export function pickItem<Item>(source: Uniforms, items: ArrayLike<Item>, extra: unknown): Item {
  refuseExtra('pick(items)', extra);
  if (isList(items) && items.length > 0) return items[integer(source, 0, items.length - 1)];
  throw invalidArgument('items', 'an array of at least one item', items);
}

export function shuffleItems<Items extends ArrayLike<unknown>>(source: Uniforms, items: Items, extra: unknown): Items {
  refuseExtra('shuffle(items)', extra);
  checkList('items', items);
  if (items.length > 1 && Object.isFrozen(items)) {
    throw new VariatesError('INVALID_ARGUMENT', 'items is frozen, and shuffle works in place. Shuffle a copy.');
  }
  shuffle(source, items);
  return items;
}

export function drawItems<Item>(
  source: Uniforms,
  items: ArrayLike<Item>,
  k: number,
  weights: ArrayLike<number> | undefined,
  extra: unknown,
): Item[] {
  refuseExtra('subset(items, k, weights)', extra);
  checkList('items', items);
  checkInteger('k', k, 0, Math.min(items.length, MAX_SUBSET));
  if (weights === undefined) return subset(source, items.length, k).map((index) => items[index]);
  const positive = countPositive(weights);
  if (weights.length !== items.length) {
    throw invalidArgument('weights.length', `${items.length}, the number of items`, weights.length);
  }
  if (k > positive) throw invalidArgument('k', `at most ${positive}, the number of weights above 0`, k);
  return weightedSubset(source, weights, k).map((index) => items[index]);
}
