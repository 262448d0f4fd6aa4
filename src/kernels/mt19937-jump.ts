// A jump of MT19937 in logarithmic time (Haramoto, Matsumoto, Nishimura, Panneton and L'Ecuyer 2008).
//
// Its words x₀, x₁, … obey a linear recurrence over GF(2), with characteristic polynomial p. So if tⁿ mod p is the sum
// of some powers tʲ, then xₙ₊ᵢ is the XOR of the words xⱼ₊ᵢ. Polynomials are held as bits, from the lowest power up.
import { DEGREE, LOWER_POWERS } from './mt19937-polynomial.generated.js';

/** The words in a remainder. */
const WORDS = Math.ceil(DEGREE / 32);

/** Moves each of 16 bits to twice its place, which squares them as a polynomial. */
function spreadBits(x: number): number {
  x = (x | (x << 8)) & 0x00ff00ff;
  x = (x | (x << 4)) & 0x0f0f0f0f;
  x = (x | (x << 2)) & 0x33333333;
  return (x | (x << 1)) & 0x55555555;
}

/** Replaces t^DEGREE by the lower powers, a word at a time. They lie far enough below it never to touch that word. */
function reduce(polynomial: Int32Array): void {
  for (let i = polynomial.length - 1; i >= WORDS - 1; i--) {
    const kept = Math.max(0, DEGREE - 32 * i);
    const excess = polynomial[i] >>> kept;
    if (excess === 0) continue;
    polynomial[i] ^= excess << kept;
    for (let k = 0; k < LOWER_POWERS.length; k++) {
      const power = 32 * i + kept - DEGREE + LOWER_POWERS[k];
      polynomial[power >> 5] ^= excess << (power & 31);
      polynomial[(power >> 5) + 1] ^= (excess >>> 1) >>> (31 - (power & 31));
    }
  }
}

/** tⁿ mod p, by squaring. */
function remainderOfPower(n: bigint): Int32Array {
  const polynomial = new Int32Array(2 * WORDS);
  polynomial[0] = 1;
  for (const digit of n.toString(2)) {
    const timesT = Number(digit);
    for (let i = WORDS - 1; i >= 0; i--) {
      polynomial[2 * i + 1] = spreadBits(polynomial[i] >>> 16) << timesT;
      polynomial[2 * i] = spreadBits(polynomial[i] & 0xffff) << timesT;
    }
    reduce(polynomial);
  }
  return polynomial;
}

/** Does to `words` what `times` calls of `twist` would, for `times` from 1 up. */
export function jump(words: Int32Array, times: bigint, twist: (words: Int32Array) => void): void {
  const { length } = words;
  // The sequence starts after one twist, because the low bits of a seeded state's first word obey no recurrence.
  const sequence = new Int32Array((Math.ceil(DEGREE / length) + 1) * length);
  for (let start = 0; start < sequence.length; start += length) {
    twist(words);
    sequence.set(words, start);
  }
  const remainder = remainderOfPower((times - 1n) * BigInt(length));
  words.fill(0);
  for (let power = 0; power < DEGREE; power++) {
    if (((remainder[power >> 5] >>> (power & 31)) & 1) === 0) continue;
    for (let i = 0; i < length; i++) words[i] ^= sequence[power + i];
  }
}
