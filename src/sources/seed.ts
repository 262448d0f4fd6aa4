import { isList } from '../core/arguments.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import type { Seed } from '../core/types.js';
import { spreadEntropy } from './seed-sequence.js';

/** Over six times the largest state that a seed can fill, the 624 words of mt19937. */
const MAX_SEED_WORDS = 4096;
/** The characters in all the text of one seed. Hashing takes some tens of bytes for each. */
const MAX_SEED_TEXT = 2 ** 20;
/** The words of fresh entropy, and of a hashed seed. */
const KEY_WORDS = 8;

const WHOLE_TEXT = /^([+-]?\d+|0x[\da-f]+)$/i;
const DECIMAL_TEXT = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** One item of a seed, in the one form that all its spellings share: a whole number, a fraction, or other text. */
type Part = bigint | number | string;

export function isWord(value: unknown): value is number {
  return typeof value === 'number' && value >>> 0 === value;
}

/** The 32-bit words of a whole number, from the lowest up. */
export function wordsOf(whole: number | bigint): number[] {
  const words: number[] = [];
  let rest = BigInt(whole);
  do words.push(Number(BigInt.asUintN(32, rest)));
  while ((rest >>= 32n) > 0n);
  return words;
}

function tooLong(limit: string): VariatesError {
  return new VariatesError('INVALID_ARGUMENT', `seed has over ${limit}. Use a shorter one.`);
}

function readPart(name: string, value: unknown): Part {
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return Number.isInteger(value) ? BigInt(value) : value;
  if (typeof value !== 'string') throw invalidArgument(name, 'a finite number, a bigint or a string', value);
  if (value.length > MAX_SEED_TEXT) throw tooLong('2^20 characters');
  // A double would round a long whole number, such as NumPy's 128 bits of entropy.
  if (WHOLE_TEXT.test(value)) return BigInt(value);
  return DECIMAL_TEXT.test(value) && Number.isFinite(+value) ? readPart(name, +value) : value;
}

/** A part's kind, and then its content. */
function encode(part: Part): number[] {
  if (typeof part === 'bigint') return part < 0n ? [1, ...wordsOf(-part)] : [0, ...wordsOf(part)];
  if (typeof part === 'string') return [3].concat(part.split('').map((unit) => unit.charCodeAt(0)));
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, part);
  return [2, bits.getUint32(4), bits.getUint32(0)];
}

function readParts(seed: Seed): Part[] {
  if (isList(seed) && seed.length === 0) throw invalidArgument('seed', 'an array of at least one item', seed);
  const items: ArrayLike<unknown> = isList(seed) ? seed : [seed];
  const parts: Part[] = [];
  for (let i = 0, words = 0, characters = 0; i < items.length; i++) {
    const part = (parts[i] = readPart(isList(seed) ? `seed[${i}]` : 'seed', items[i]));
    if (typeof part === 'string') characters += part.length;
    words += typeof part === 'bigint' ? Math.ceil((part < 0n ? -part : part).toString(16).length / 8) : 1;
    if (words > MAX_SEED_WORDS) throw tooLong(`${MAX_SEED_WORDS} words of 32 bits`);
    if (characters > MAX_SEED_TEXT) throw tooLong('2^20 characters');
  }
  return parts;
}

/** A seed as the generators take it. */
export interface SeedKey {
  readonly words: number[];
  /** Whether the seed is one whole number below 2^32, and not in an array. */
  readonly isOneWord: boolean;
}

/**
 * Whole numbers from 0 up give their own words, as NumPy reads them, unless an item of an array is above `largestItem`.
 * Any other seed is hashed, with the number of its items and the length and kind of each, so no two seeds read alike.
 * No seed means 256 bits from the platform's secure generator.
 */
export function readSeed(seed: Seed | undefined, largestItem = Infinity): SeedKey {
  if (isWord(seed)) return { words: [seed >>> 0], isOneWord: true };
  if (seed === undefined) return { words: [...crypto.getRandomValues(new Uint32Array(KEY_WORDS))], isOneWord: false };
  const parts = readParts(seed);
  const largest = isList(seed) ? largestItem : Infinity;
  if (parts.every((part) => typeof part === 'bigint' && part >= 0n && part <= largest)) {
    const words = (parts as bigint[]).flatMap(wordsOf);
    return { words, isOneWord: words.length === 1 && !isList(seed) };
  }
  const encoded = parts.map(encode).map((words) => [words.length].concat(words));
  return { words: spreadEntropy([isList(seed) ? parts.length : 0].concat(...encoded), KEY_WORDS), isOneWord: false };
}
