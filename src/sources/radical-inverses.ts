import { GRID } from '../core/doubles.js';
import type { Source } from '../core/types.js';

const BELOW_ONE = 1 - GRID;

function firstPrimes(count: number): Int32Array {
  const primes = new Int32Array(count);
  for (let found = 0, candidate = 2; found < count; candidate++) {
    let i = 0;
    while (i < found && primes[i] * primes[i] <= candidate && candidate % primes[i] !== 0) i++;
    if (i === found || primes[i] * primes[i] > candidate) primes[found++] = candidate;
  }
  return primes;
}

/** The digits that any index below 2^53 needs. They also resolve a double. */
function digitCount(base: number): number {
  let digits = 0;
  for (let reach = 1; reach < 2 ** 53; reach *= base) digits++;
  return digits;
}

/**
 * For each of the first primes, a counter in that base whose digits are read backwards, as a fraction.
 *
 * Scrambling sends digit d of each place to (step × d + start) mod base, with a random step and start for that place
 * (Matoušek 1998). Any two digits then have the joint law that a random permutation gives them, without its table.
 * A counter keeps only the scrambled digits, and a place has come round when it is back at its start.
 */
export class RadicalInverses {
  private readonly bases: Int32Array;
  /** Where each counter's places begin in the arrays below. After its last place comes one whose tail stays 0. */
  private readonly firsts: Int32Array;
  private readonly starts: Int32Array;
  private readonly steps: Int32Array;
  private readonly digits: Int32Array;
  private readonly weights: Float64Array;
  /** The value of the digits from each place on. It is summed afresh, so a value never depends on the way to it. */
  private readonly tails: Float64Array;

  /** Without `random`, the digits are not scrambled. Each counter needs a `seek` before its first `take`. */
  constructor(count: number, random: Source | null) {
    this.bases = firstPrimes(count);
    this.firsts = new Int32Array(count + 1);
    this.bases.forEach((base, axis) => (this.firsts[axis + 1] = this.firsts[axis] + digitCount(base) + 1));
    const places = this.firsts[count];
    this.starts = new Int32Array(places);
    this.steps = new Int32Array(places).fill(1);
    this.digits = new Int32Array(places);
    this.weights = new Float64Array(places);
    this.tails = new Float64Array(places);
    this.bases.forEach((base, axis) => {
      for (let place = this.firsts[axis], power = base; place <= this.lastPlace(axis); place++, power *= base) {
        this.weights[place] = 1 / power;
        if (!random) continue;
        this.starts[place] = Math.floor(random.next() * base);
        this.steps[place] = 1 + Math.floor(random.next() * (base - 1));
      }
    });
  }

  seek(axis: number, index: number): void {
    const base = this.bases[axis];
    for (let place = this.firsts[axis], rest = index; place <= this.lastPlace(axis); place++) {
      const digit = rest % base;
      this.digits[place] = (this.steps[place] * digit + this.starts[place]) % base;
      rest = (rest - digit) / base;
    }
    this.sumTails(this.firsts[axis], this.lastPlace(axis));
  }

  /** Gives a counter's value, and adds one to it. */
  take(axis: number): number {
    const { digits, steps, starts } = this;
    const base = this.bases[axis];
    const first = this.firsts[axis];
    const value = this.tails[first];
    let place = first - 1;
    do {
      const excess = digits[++place] + steps[place] - base;
      // The remainder by a mask, because a branch on a random step could not be predicted.
      digits[place] = excess + (base & (excess >> 31));
    } while (digits[place] === starts[place]);
    this.sumTails(first, place);
    return value < 1 ? value : BELOW_ONE;
  }

  private lastPlace(axis: number): number {
    return this.firsts[axis + 1] - 2;
  }

  private sumTails(first: number, last: number): void {
    const { tails, digits, weights } = this;
    let tail = tails[last + 1];
    for (let place = last; place >= first; place--) tails[place] = tail += digits[place] * weights[place];
  }
}
