import { isList } from '../core/arguments.js';
import type { Seed, Source } from '../core/types.js';
import { type BaseSource, checkSource } from './base.js';
import { mt19937 } from './mt19937.js';

/** A seed means `mt19937(seed)`, and nothing means fresh entropy. */
export function resolveSource(source: Source | Seed | undefined): BaseSource {
  const isSeed = typeof source !== 'function' && (typeof source !== 'object' || isList(source));
  return checkSource(isSeed ? mt19937(source as Seed | undefined) : source);
}
