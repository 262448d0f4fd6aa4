// Readers for the text of an option. Each names the option when it refuses.
import { invalidArgument } from '../../core/errors.js';
import type { Seed } from '../../core/types.js';
import { readNumber, splitList } from '../frontend/numbers.js';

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

/** Commas or brackets make a list. The library reads text that spells a number as that number, however long. */
export function seedOption(text: string): Seed {
  const items = splitList(text).map((item) =>
    item
      .trim()
      .replace(/^(["'])(.*)\1$/s, '$2')
      .replace(/^−(?=\.?\d)/, '-'),
  );
  // These are what a variable that was never set leaves behind, and every run would then be the same.
  if (items.some((item) => /^(?:|nan|undefined|null|--\D.*)$/is.test(item))) {
    throw invalidArgument('--seed', 'a number, a word, or a list such as 42,arrivals', text);
  }
  return items.length > 1 || /^\s*\[.*\]\s*$/s.test(text) ? items : items[0];
}
