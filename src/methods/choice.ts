import { checkInteger, checkOptions, isList, isMapCall } from '../core/arguments.js';
import { invalidArgument, show, VariatesError } from '../core/errors.js';
import type { Seed, SourceLike } from '../core/types.js';
import { resolveSource } from '../sources/resolve.js';
import { guideInverter } from './dgt/dgt.js';
import { listedWeights } from '../law/pmf/weights.js';

export interface Choice<Item> {
  /** `n` points, so n × dimension items. A seed means `mt19937(seed)`, and none means fresh entropy. */
  sample(n: number, source?: SourceLike | Seed): Item[];
  /** One item. No source means fresh entropy. */
  draw(source?: SourceLike): Item;
}

/** V8 turns a longer new array into a slow dictionary. */
const MAX_SAMPLE = 2 ** 25;

/**
 * Draws the items themselves, with replacement, in proportion to their weights, which are equal by default. It is `dgt`
 * on their indices, so there may be 2^25 items.
 *
 * @example
 * choice(['rain', 'sun'], [1, 3]).sample(7, 42);
 */
export function choice<Item>(items: ArrayLike<Item>, weights?: ArrayLike<number>): Choice<Item>;
/** Draws the keys of a map, in proportion to their values. */
export function choice<Item>(table: ReadonlyMap<Item, number>): Choice<Item>;
/**
 * Draws the keys of an object, in proportion to their values.
 *
 * @example
 * choice({ common: 80, rare: 15 }).draw();
 */
export function choice<Table extends Record<keyof Table, number>>(
  table: Table,
): Choice<`${Exclude<keyof Table, symbol>}`>;
// TypeScript infers from the last signature where a function is passed as a value.
export function choice<Item>(items: ArrayLike<Item>, weights: ArrayLike<number>): Choice<Item>;
export function choice(...given: unknown[]): Choice<unknown> {
  const fromMap = isMapCall(given.at(-3), given.at(-2), given.at(-1));
  const [items, weights, options = {}] = fromMap ? given.slice(0, -2) : given;
  checkOptions('choice', options, []);
  if (!isList(items)) return chooseKeys(items, weights);
  if (weights === undefined) return choose(items, new Uint8Array(items.length).fill(1));
  if (!isList(weights)) throw invalidArgument('weights', 'an array with a number for each item', weights);
  if (items.length === weights.length) return choose(items, weights);
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `There are ${items.length} items and ${weights.length} weights. Give one weight for each item.`,
  );
}

function entriesOf(table: unknown): [unknown, unknown][] {
  // The tag also admits a table from another realm, and keeps out a set or a promise, which would seem empty.
  const tag = Object.prototype.toString.call(table);
  if (tag === '[object Map]') return [...(table as Map<unknown, unknown>)];
  if (tag === '[object Object]') return Object.entries(table as object);
  throw invalidArgument('items', 'an array, or an object or a Map from each item to its weight', table);
}

function chooseKeys(table: unknown, extra: unknown): Choice<unknown> {
  const entries = entriesOf(table);
  if (extra !== undefined) throw invalidArgument('The second argument of choice', 'absent beside a table', extra);
  const items = entries.map(([item]) => item);
  const weights = entries.map(([item, weight]) => {
    if (typeof weight === 'number' && weight >= 0 && weight < Infinity) return weight;
    throw invalidArgument(`The weight of ${show(item)}`, 'a finite number, 0 or above', weight);
  });
  return choose(items, weights);
}

function choose<Item>(items: ArrayLike<Item>, weights: ArrayLike<unknown>): Choice<Item> {
  if (items.length === 0) throw new VariatesError('INVALID_ARGUMENT', 'choice has no items. Give at least one.');
  const indices = guideInverter(listedWeights(weights, undefined));
  const kept = Array.from(items);
  return {
    sample(n, source, list?: unknown) {
      const resolved = resolveSource(isMapCall(n, source, list) ? undefined : source);
      const drawn = indices.sample(checkInteger('n', n, 0, Math.floor(MAX_SAMPLE / resolved.dimension)), resolved);
      const chosen = new Array<Item>(drawn.length);
      for (let i = 0; i < drawn.length; i++) chosen[i] = kept[drawn[i]];
      return chosen;
    },
    draw: (source) => kept[indices.draw(source)],
  };
}
