import { isList } from '../core/arguments.js';
import { invalidArgument } from '../core/errors.js';
import type { Seed, Source, SourceLike } from '../core/types.js';
import { BaseSource, checkSource } from './base.js';
import { mt19937 } from './mt19937.js';

function isSeed(given: SourceLike | Seed): given is Seed {
  return typeof given !== 'function' && (typeof given !== 'object' || isList(given));
}

/** A seed means `mt19937(seed)`, and nothing means a new source with fresh entropy. */
export function resolveSource(source: SourceLike | Seed | undefined): BaseSource {
  return checkSource(source === undefined || isSeed(source) ? mt19937(source) : source);
}

/** Seeding costs as much as a thousand draws, so the calls that name no source share one, which no user can reach. */
let entropy: Source | undefined;

/** The source of `draw` or `fill`. A seed is refused, because each call would repeat the last. */
export function sourceOrEntropy(source: SourceLike | undefined): BaseSource {
  // Asked first, so that V8 knows the source's shape in the usual case. It saves a third of a draw's time.
  return source instanceof BaseSource ? source : otherSource(source);
}

function otherSource(source: SourceLike | undefined): BaseSource {
  if (source === undefined) return checkSource((entropy ??= mt19937()));
  if (!isSeed(source)) return checkSource(source);
  const expected =
    'a source such as mt19937(seed), made once and kept, since a seed would make each call repeat the last';
  throw invalidArgument('source', expected, source);
}
