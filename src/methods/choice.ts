import { checkInteger, isList } from '../core/arguments.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import type { Seed, Source } from '../core/types.js';
import { resolveSource } from '../sources/resolve.js';
import { guideInverter } from './dgt/dgt.js';
import { listedWeights } from '../law/pmf/weights.js';

export interface Choice<Item> {
  /** `n` points, so n × dimension items. A seed means `mt19937(seed)`, and none means fresh entropy. */
  sample(n: number, source?: Source | Seed): Item[];
  draw(source: Source): Item;
}

/** V8 turns a longer new array into a slow dictionary. */
const MAX_SAMPLE = 2 ** 25;

/**
 * Draws the items themselves, with replacement, in proportion to their weights. It is `dgt` on their indices.
 *
 * @example
 * choice(['rain', 'sun'], [1, 3]).sample(7, 42);
 */
export function choice<Item>(items: ArrayLike<Item>, weights: ArrayLike<number>): Choice<Item> {
  if (!isList(items)) throw invalidArgument('items', 'an array', items);
  if (!isList(weights)) throw invalidArgument('weights', 'an array with a number for each item', weights);
  if (items.length !== weights.length) {
    throw new VariatesError(
      'INVALID_ARGUMENT',
      `There are ${items.length} items and ${weights.length} weights. Give one weight for each item.`,
    );
  }
  const indices = guideInverter(listedWeights(weights, undefined));
  const kept = Array.from<Item>(items);
  return {
    sample(n, source) {
      const resolved = resolveSource(source);
      const drawn = indices.sample(checkInteger('n', n, 0, Math.floor(MAX_SAMPLE / resolved.dimension)), resolved);
      const chosen = new Array<Item>(drawn.length);
      for (let i = 0; i < drawn.length; i++) chosen[i] = kept[drawn[i]];
      return chosen;
    },
    draw: (source) => kept[indices.draw(source)],
  };
}
