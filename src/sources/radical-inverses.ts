import { GRID } from '../numerics/doubles.js';
import type { Source } from '../core/types.js';

/** A tail stays this far below one unit of its wheel, so that no rounding lifts a value to 1. */
const TAIL_MARGIN = 4 * GRID;
/** The most values in a wheel of several digits: 4 kB, and enough to make carries rare. */
const LONGEST_WHEEL = 512;

function firstPrimes(count: number): Int32Array {
  const primes = new Int32Array(count);
  for (let found = 0, candidate = 2; found < count; candidate++) {
    let i = 0;
    while (i < found && primes[i] * primes[i] <= candidate && candidate % primes[i] !== 0) i++;
    if (i === found || primes[i] * primes[i] > candidate) primes[found++] = candidate;
  }
  return primes;
}

/** The digits that any index below `limit` needs. Those below 2^53 also resolve a double. */
function digitCount(base: number, limit = 2 ** 53): number {
  let digits = 0;
  for (let reach = 1; reach < limit; reach *= base) digits++;
  return digits;
}

/** By a mask, because a branch on a random step could not be predicted. */
function addModulo(digit: number, step: number, base: number): number {
  const excess = (digit + step - base) | 0;
  return (excess + (base & (excess >> 31))) | 0;
}

/** The values that the lowest digits of a counter run through. */
function wheelLength(base: number): number {
  let length = base;
  while (length * base <= LONGEST_WHEEL) length *= base;
  return length;
}

/**
 * For each of the first primes, a counter in that base whose digits are read backwards, as a fraction.
 *
 * Scrambling sends digit d of each place to (step × d + start) mod base, with a random step and start for that place
 * (Matoušek 1998). Any two digits then have the joint law that a random permutation gives them, without its table.
 * A counter keeps only the scrambled digits, and a place has come round when it is back at its start.
 *
 * A value is that of the wheel, which is the lowest digits, plus the tail, which changes once a turn of the wheel.
 * A small base has a wheel of several digits, in a table. A large base has a wheel of one.
 */
export class RadicalInverses {
  private readonly bases: Int32Array;
  private readonly wheels: readonly Float64Array[];
  /** The place of each counter on its wheel. */
  private readonly phases: Int32Array;
  /** Where each counter's places begin in the arrays below. After its last place comes one whose tail stays 0. */
  private readonly firsts: Int32Array;
  /** The first place of each counter that is not on its wheel. */
  private readonly tailPlaces: Int32Array;
  private readonly starts: Int32Array;
  private readonly steps: Int32Array;
  private readonly digits: Int32Array;
  private readonly weights: Float64Array;
  /** The value of the digits from each place on. It is summed afresh, so a value never depends on the way to it. */
  private readonly tails: Float64Array;

  /** Without `random`, the digits are not scrambled. Each counter needs a `seek` before it counts. */
  constructor(count: number, random: Source | null) {
    this.bases = firstPrimes(count);
    this.phases = new Int32Array(count);
    this.firsts = new Int32Array(count + 1);
    this.bases.forEach((base, axis) => (this.firsts[axis + 1] = this.firsts[axis] + digitCount(base) + 1));
    this.tailPlaces = this.bases.map((base, axis) => this.firsts[axis] + digitCount(base, wheelLength(base)));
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
    const smallBases = this.bases.filter((base) => wheelLength(base) > base);
    this.wheels = Array.from(smallBases, (_, axis) => this.tabulateWheel(axis));
  }

  seek(axis: number, index: number): void {
    const base = this.bases[axis];
    for (let place = this.firsts[axis], rest = index; place <= this.lastPlace(axis); place++) {
      const digit = rest % base;
      this.digits[place] = this.scrambled(place, digit, base);
      rest = (rest - digit) / base;
    }
    this.phases[axis] = index % wheelLength(base);
    this.sumTails(axis, this.lastPlace(axis));
  }

  /** Writes a counter's next `count` values to every `stride`th element of `out`, from `start` on. */
  write(axis: number, out: Float64Array, start: number, stride: number, count: number): void {
    const hasTable = axis < this.wheels.length;
    const length = hasTable ? this.wheels[axis].length : this.bases[axis];
    for (let at = start, left = count; left > 0;) {
      const run = Math.min(left, length - this.phases[axis]);
      const end = at + run * stride;
      if (hasTable) this.writeByTable(axis, out, at, end, stride);
      else this.writeByDigit(axis, out, at, end, stride);
      if ((this.phases[axis] += run) === length) this.carry(axis);
      at = end;
      left -= run;
    }
  }

  private writeByTable(axis: number, out: Float64Array, start: number, end: number, stride: number): void {
    const wheel = this.wheels[axis];
    const tail = this.tails[this.tailPlaces[axis]];
    for (let at = start, phase = this.phases[axis]; at < end; at += stride) out[at] = wheel[phase++] + tail;
  }

  private writeByDigit(axis: number, out: Float64Array, start: number, end: number, stride: number): void {
    const base = this.bases[axis];
    const place = this.firsts[axis];
    const step = this.steps[place];
    const weight = this.weights[place];
    const tail = this.tails[place + 1];
    let digit = this.digits[place];
    for (let at = start; at < end; at += stride) {
      out[at] = digit * weight + tail;
      digit = addModulo(digit, step, base);
    }
    this.digits[place] = digit;
  }

  /** Starts a new turn of the wheel, and adds one to the places above it. */
  private carry(axis: number): void {
    this.phases[axis] = 0;
    const { digits, steps, starts } = this;
    let place = this.tailPlaces[axis] - 1;
    do {
      place++;
      digits[place] = addModulo(digits[place], steps[place], this.bases[axis]);
    } while (digits[place] === starts[place]);
    this.sumTails(axis, place);
  }

  /** Sums the tails anew from the place `last` down to the wheel. */
  private sumTails(axis: number, last: number): void {
    const { tails, digits, weights } = this;
    const first = this.tailPlaces[axis];
    let tail = tails[last + 1];
    for (let place = last; place >= first; place--) tails[place] = tail += digits[place] * weights[place];
    tails[first] = Math.min(tail, weights[first - 1] - TAIL_MARGIN);
  }

  private tabulateWheel(axis: number): Float64Array {
    const base = this.bases[axis];
    const wheel = new Float64Array(wheelLength(base));
    // Each digit in turn joins the reversed digits below it, as a whole number.
    for (let place = this.firsts[axis], known = 1; known < wheel.length; place++, known *= base) {
      for (let digit = base - 1; digit >= 0; digit--) {
        const scrambled = this.scrambled(place, digit, base);
        for (let i = 0; i < known; i++) wheel[digit * known + i] = wheel[i] * base + scrambled;
      }
    }
    for (let i = 0; i < wheel.length; i++) wheel[i] /= wheel.length;
    return wheel;
  }

  private scrambled(place: number, digit: number, base: number): number {
    return (this.steps[place] * digit + this.starts[place]) % base;
  }

  private lastPlace(axis: number): number {
    return this.firsts[axis + 1] - 2;
  }
}
