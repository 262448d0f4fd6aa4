import { isList } from '../core/arguments.js';
import type { Seed, Source, SourceLike } from '../core/types.js';
import { BaseSource, checkSource } from './base.js';
import { mt19937 } from './mt19937.js';

/** A seed means `mt19937(seed)`, and nothing means a new source with fresh entropy. */
export function resolveSource(source: SourceLike | Seed | undefined): BaseSource {
  const isSeed = typeof source !== 'function' && (typeof source !== 'object' || isList(source));
  return checkSource(isSeed ? mt19937(source as Seed | undefined) : source);
}

/** Seeding costs as much as a thousand draws, so the calls that name no source share one, which no user can reach. */
let entropy: Source | undefined;

/** The source of `draw` or `fill`. A seed is refused, because each call would repeat the last. */
export function sourceOrEntropy(source: SourceLike | undefined): BaseSource {
  // Asked first, so that V8 knows the source's shape in the usual case. It saves a third of a draw's time.
  if (source instanceof BaseSource) return source;
  return checkSource(source === undefined ? (entropy ??= mt19937()) : source);
}
