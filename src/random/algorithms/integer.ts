// Whole numbers without bias. Only the top 32 bits of a uniform are used, since a user's function may have no more.
import { MAX_TRIALS, stuck, type Uniforms } from './uniforms.js';

const WORD = 2 ** 32;

/** A whole number from `min` to `max`, both included. They are safe integers, but their distance need not be one. */
export function integer(source: Uniforms, min: number, max: number): number {
  return max - min < WORD ? min + indexBelow(source, max - min + 1) : wideInteger(source, min, max);
}

/**
 * One of 0 … count − 1, for a count up to 2^32, by Lemire's multiplication: the high word of word × count. Dropping the
 * products whose low word is among the last 2^32 mod count leaves equally many for each result.
 */
export function indexBelow(source: Uniforms, count: number): number {
  for (let trial = 0; trial < MAX_TRIALS; trial++) {
    const word = (source.next() * WORD) >>> 0;
    const low = Math.imul(word, count) >>> 0;
    // The first test spares the division. The product is rounded, by far less than the half that is added.
    if (low < WORD - count || low < WORD - (WORD % count)) return ((word * count - low) / WORD + 0.5) >>> 0;
  }
  throw stuck();
}

/** Draws a block of 2^32 numbers and a place in it, until that lies in the range. */
function wideInteger(source: Uniforms, min: number, max: number): number {
  // The distance may be rounded up, which at worst adds a block that is always rejected.
  const blocks = Math.floor((max - min) / WORD) + 1;
  for (let trial = 0; trial < MAX_TRIALS; trial++) {
    // Each sum is exact, unless it lies beyond the safe integers, and so beyond `max`.
    const x = min + indexBelow(source, blocks) * WORD + indexBelow(source, WORD);
    if (x <= max) return x;
  }
  throw stuck();
}
