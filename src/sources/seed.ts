import { isList } from '../core/arguments.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import type { Seed } from '../core/types.js';

/** Over six times the largest state that a seed can fill, the 624 words of mt19937. */
const MAX_SEED_WORDS = 4096;

/** 256 bits from the platform's secure generator. */
function freshEntropy(): number[] {
  return Array.from(crypto.getRandomValues(new Uint32Array(8)));
}

export function isWord(value: unknown): value is number {
  return typeof value === 'number' && value >>> 0 === value;
}

/** The 32-bit words of a whole number, from the lowest up. */
export function wordsOf(whole: number | bigint): number[] {
  const words: number[] = [];
  let rest = BigInt(whole);
  do words.push(Number(BigInt.asUintN(32, rest)));
  while ((rest >>= 32n) > 0n && words.length <= MAX_SEED_WORDS);
  return words;
}

function checkWhole(name: string, value: unknown): number | bigint {
  if ((typeof value === 'bigint' || Number.isSafeInteger(value)) && (value as number) >= 0) return value as number;
  throw invalidArgument(name, 'a whole number from 0 up, and a bigint if it is 2^53 or more', value);
}

/** The words of a seed, as NumPy reads them. No seed means fresh entropy. */
export function seedWords(seed: Seed | undefined): number[] {
  if (seed === undefined) return freshEntropy();
  const words = isList(seed) ? [] : wordsOf(checkWhole('seed', seed));
  for (let i = 0; isList(seed) && i < seed.length && words.length <= MAX_SEED_WORDS; i++) {
    words.push(...wordsOf(checkWhole(`seed[${i}]`, seed[i])));
  }
  if (words.length === 0) throw invalidArgument('seed', 'a whole number, or an array of at least one', seed);
  if (words.length <= MAX_SEED_WORDS) return words;
  throw new VariatesError('INVALID_ARGUMENT', `seed has over ${MAX_SEED_WORDS} words of 32 bits. Use a shorter one.`);
}
