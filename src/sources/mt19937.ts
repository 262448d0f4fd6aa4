import type { Fields } from '../core/fields.js';
import { seal } from '../core/saved.js';
import type { Seed } from '../core/types.js';
import { WORDS_ADDRESS } from '../kernels/layout.js';
import type { Heap } from '../kernels/loader.js';
import type { Lookup } from '../kernels/lookup.js';
import { STATE_UNIFORMS, STATE_WORDS, Twister } from '../kernels/mt19937.js';
import { BaseResumable, type ResumableSource } from './resumable.js';
import { readSeed } from './seed.js';
import { readWords, type SourceState } from './state.js';

class Mt19937 extends BaseResumable {
  readonly dimension = 1;
  readonly kind = 'pseudo';
  private readonly twister: Twister;

  constructor(twister: Twister) {
    super();
    this.twister = twister;
  }

  override stageThrough(lookup: Lookup, count: number): boolean {
    if (this.unread > 0 || !lookup.mapTwisterWords || !this.twister.stage(WORDS_ADDRESS, count, true)) return false;
    lookup.mapTwisterWords(count);
    return true;
  }

  protected generate(out: Float64Array, start: number, end: number): void {
    this.twister.fill(out, start, end);
  }

  protected override generateOnKernel(target: number, count: number): Heap | undefined {
    return this.twister.stage(target, count);
  }

  /** A batch ends with the state that it came from, because a twist is not undone. */
  protected override readAheadLimit(): number {
    return STATE_UNIFORMS - (this.twister.used % STATE_UNIFORMS);
  }

  protected move(unread: number, points: bigint): void {
    this.twister.skip(points - BigInt(unread));
  }

  protected save(): SourceState {
    const { words, used } = this.twister;
    return seal('variates/mt19937', 1, { words: Array.from(new Uint32Array(words.buffer)), used });
  }
}

function spread(word: number): number {
  return word ^ (word >>> 30);
}

function stateFromWord(seed: number): Int32Array {
  const words = new Int32Array(STATE_WORDS);
  words[0] = seed;
  for (let i = 1; i < STATE_WORDS; i++) words[i] = Math.imul(1812433253, spread(words[i - 1])) + i;
  return words;
}

function stateFromKey(key: ArrayLike<number>): Int32Array {
  const words = stateFromWord(19650218);
  let i = 1;
  const stir = (multiplier: number, addend: number): void => {
    words[i] = (words[i] ^ Math.imul(spread(words[i - 1]), multiplier)) + addend;
    if (++i < STATE_WORDS) return;
    words[0] = words[STATE_WORDS - 1];
    i = 1;
  };
  for (let k = 0; k < Math.max(STATE_WORDS, key.length); k++) stir(1664525, key[k % key.length] + (k % key.length));
  for (let k = 1; k < STATE_WORDS; k++) stir(1566083941, -i);
  words[0] = 0x80000000;
  return words;
}

/**
 * The Mersenne Twister (Matsumoto and Nishimura 1998), equal to NumPy's `RandomState(seed).random_sample()`. NumPy
 * takes no whole number from 2^32 up, and for those it equals Python's `random.Random(seed)`.
 *
 * @example
 * mt19937([42, 'arrivals']).next();
 */
export function mt19937(seed?: Seed): ResumableSource {
  // Cut into words, a larger item would make [2^32, 1] the same seed as [0, 1, 1].
  const { words, isOneWord } = readSeed(seed, 0xffffffff);
  return new Mt19937(new Twister(isOneWord ? stateFromWord(words[0]) : stateFromKey(words)));
}

export function restoreMt19937(fields: Fields): BaseResumable {
  const words = readWords(fields, 'words', STATE_WORDS);
  // Of the first word only the top bit carries on, and a state of zeros would give zeros for ever.
  fields.check(
    'words',
    words.some((word, i) => (i === 0 ? word >>> 31 : word) !== 0),
  );
  return new Mt19937(new Twister(Int32Array.from(words), fields.integer('used', 0, STATE_UNIFORMS)));
}
