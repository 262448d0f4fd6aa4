// Readers for the text of an option. Each names the option when it refuses.
import { invalidArgument } from '../../core/errors.js';
import type { Seed } from '../../core/types.js';
import { readNumber, readNumbers } from '../frontend/numbers.js';

/** Each option as commander hands it over: its text, if it was given. */
export type Options = Readonly<Partial<Record<string, string>>>;

export function wholeOption(flag: string, text: string, min: number, max: number): number {
  const value = readNumber(text);
  if (value >= min && value <= max && Math.floor(value) === value) return value;
  throw invalidArgument(
    flag,
    `a whole number${max === Infinity ? `, ${min} or more` : ` from ${min} to ${max}`}`,
    text,
  );
}

/** As many as the largest table of Sobol directions has. */
const MAX_DIMENSION = 21201;

export function dimensionOption(text: string): number {
  return wholeOption('--dimension', text, 1, MAX_DIMENSION);
}

export function seedOption(text: string): Seed {
  // A double would round a long seed, such as NumPy's 128 bits of entropy.
  if (/^\d+$/.test(text) && !Number.isSafeInteger(Number(text))) return BigInt(text);
  const words = readNumbers(text);
  if (!words.every((word) => Number.isSafeInteger(word) && word >= 0)) {
    throw invalidArgument('--seed', 'a whole number, 0 or more, or a list such as 1,2,3', text);
  }
  return /[,[]/.test(text) ? words : words[0];
}
