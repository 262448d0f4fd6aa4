import { checkBoolean, checkInteger, checkOptions, isList, MAX_ARRAY_LENGTH } from '../core/arguments.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import { hasMethods } from '../core/has-methods.js';
import type { Seed, Source, SourceLike } from '../core/types.js';
import { asSource } from '../sources/base.js';
import { mt19937 } from '../sources/mt19937.js';

/** The streams take a function as `source` too. To hold one in these options, write `StreamOptions<SourceLike>`. */
export interface StreamOptions<From extends SourceLike = Source> {
  /** The stream goes on from where this source stands. */
  source?: From;
  /** Each run replays `mt19937(seed)`. With neither this nor a source, each run takes fresh entropy. */
  seed?: Seed;
  /** The number of points. Default: Infinity. */
  count?: number;
  /** The points in a chunk. Default: 8192. */
  chunkSize?: number;
  /** Ends the stream, with the signal's reason as its error. */
  signal?: AbortSignal;
  /** Refills one buffer, so that a chunk is valid only until the next is asked for. Default: false. */
  reuse?: boolean;
}

type AnySourceOptions = Omit<StreamOptions, 'source'> & { source?: unknown };

export interface StreamSettings {
  readonly count: number;
  readonly chunkSize: number;
  readonly signal: AbortSignal | undefined;
  readonly reuse: boolean;
}

/** 64 kB: large enough to hide the cost of a promise, and small enough to stay in the L2 cache. */
const DEFAULT_CHUNK_SIZE = 8192;

/** Checks all the options but `source` and `seed`. `extra` names those that `owner` adds to the common ones. */
export function readSettings(owner: string, options: AnySourceOptions, ...extra: string[]): StreamSettings {
  checkOptions(owner, options, ['source', 'seed', 'count', 'chunkSize', 'signal', 'reuse', ...extra]);
  const { count = Infinity, chunkSize = DEFAULT_CHUNK_SIZE, signal, reuse = false } = options;
  checkSourceOrSeed(owner, options);
  return {
    count: checkCount('count', count),
    chunkSize: checkInteger('chunkSize', chunkSize, 1, MAX_ARRAY_LENGTH),
    signal: checkSignal(signal),
    reuse: checkBoolean('reuse', reuse),
  };
}

export function checkSourceOrSeed(owner: string, { source, seed }: AnySourceOptions): void {
  if (source === undefined || seed === undefined) return;
  throw new VariatesError('INVALID_ARGUMENT', `${owner} was given both a source and a seed. Give only one.`);
}

/** A whole number, or Infinity. */
export function checkCount(name: string, value: unknown, min = 0): number {
  return value === Infinity ? value : checkInteger(name, value, min);
}

export function checkSignal(signal: AbortSignal | undefined): AbortSignal | undefined {
  if (signal === undefined || (hasMethods(signal, 'addEventListener') && 'aborted' in signal)) return signal;
  throw invalidArgument('signal', "an AbortSignal, such as an AbortController's signal", signal);
}

/** Checks the source or the seed now, and returns what gives each run of a stream its source. */
export function sourceOpener(source: SourceLike | undefined, seed: Seed | undefined): () => Source {
  if (source !== undefined) {
    const checked = asSource(source);
    return () => checked;
  }
  if (seed !== undefined) mt19937(seed);
  // A copy, so that the stream replays whatever becomes of the caller's array.
  const kept = isList(seed) ? Array.from(seed) : seed;
  return () => mt19937(kept);
}
