import { checkInteger, isList } from '../core/arguments.js';
import { invalidArgument } from '../core/errors.js';
import type { Seed, Source } from '../core/types.js';
import type { Heap } from '../kernels/loader.js';
import { STATE_WORDS, Twister } from '../kernels/mt19937.js';
import { BaseSource } from './base.js';

const MAX_WORD = 2 ** 32 - 1;

class Mt19937 extends BaseSource {
  readonly dimension = 1;
  readonly kind = 'pseudo';
  private readonly twister: Twister;

  constructor(twister: Twister) {
    super();
    this.twister = twister;
  }

  next(): number {
    return this.twister.next();
  }

  override stage(count: number): Heap | undefined {
    return this.twister.stage(count);
  }

  protected override fillWithoutKernel(out: Float64Array): void {
    this.twister.fill(out);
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

function seededState(seed: Seed | undefined): Int32Array {
  if (seed === undefined) return stateFromKey(crypto.getRandomValues(new Uint32Array(8)));
  if (!isList(seed))
    return stateFromWord(checkInteger('seed', typeof seed === 'bigint' ? Number(seed) : seed, 0, MAX_WORD));
  if (seed.length === 0) throw invalidArgument('seed', 'a whole number, or an array of them', seed);
  return stateFromKey(Array.from(seed, (word, i) => checkInteger(`seed[${i}]`, word, 0, MAX_WORD)));
}

/** The Mersenne Twister, equal to NumPy's `RandomState(seed).random_sample()`. */
export function mt19937(seed?: Seed): Source {
  return new Mt19937(new Twister(seededState(seed)));
}
