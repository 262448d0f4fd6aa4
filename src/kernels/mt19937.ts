// MT19937 (Matsumoto and Nishimura 1998): the twin of assembly/mt19937.ts, and the calls into that kernel.
import { binary } from './generated/mt19937.js';
import { SCRATCH_ADDRESS } from './layout.js';
import { type Heap, lazyKernel } from './loader.js';
import { jump } from './mt19937-jump.js';

export const STATE_WORDS = 624;
/** The uniforms that one state gives, at two words each. */
export const STATE_UNIFORMS = 312;
const SHIFT = 397;
/** An engine swaps in a kernel's optimised code only between calls, so a long skip is made in several. */
const TWISTS_PER_CALL = 4096;
/** From about here on, a jump is quicker than twisting. */
const MIN_JUMP_TWISTS = 2 ** 16;

interface Exports {
  generate(state: number, used: number, count: number, target: number, asWords: number): number;
  twistMany(state: number, times: number): void;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);
let stateView: Int32Array | undefined;

/** Where the kernel keeps a state. The view is made once, as it costs as much as a copy. */
function stateIn(heap: Heap): Int32Array {
  return (stateView ??= heap.words.subarray(SCRATCH_ADDRESS / 4, SCRATCH_ADDRESS / 4 + STATE_WORDS));
}

// V8 folds a private constant into a loop, but loads an exported or imported one at each use, at twice the cost.
const LAST = STATE_WORDS - 1;
const BACK = STATE_WORDS - SHIFT;

const mix = (word: number, next: number, partner: number): number =>
  partner ^ (((word & 0x80000000) | (next & 0x7fffffff)) >>> 1) ^ (((next << 31) >> 31) & 0x9908b0df);

const temper = (word: number): number => {
  word ^= word >>> 11;
  word ^= (word << 7) & 0x9d2c5680;
  word ^= (word << 15) & 0xefc60000;
  return word ^ (word >>> 18);
};

/** Writes 53-bit uniforms to `out`, each made of two words, from the pair `first` on. */
function toUniforms(words: Int32Array, first: number, out: Float64Array, start: number, end: number): void {
  for (let i = start | 0, at = first << 1; i < (end | 0); i++, at = (at + 2) | 0) {
    out[i] = (temper(words[at]) >>> 5) * 2 ** -27 + (temper(words[at | 1]) >>> 6) * 2 ** -53;
  }
}

/** Two words a turn, to halve the checks on the array. */
const twistRange = (words: Int32Array, from: number, to: number, partner: number): void => {
  for (let i = from, word = words[from]; i < to; i += 2) {
    const next = words[i + 1];
    words[i] = mix(word, next, words[i + partner]);
    word = words[i + 2];
    words[i + 1] = mix(next, word, words[i + partner + 1]);
  }
};

function twist(words: Int32Array): void {
  twistRange(words, 0, BACK - 1, SHIFT);
  words[BACK - 1] = mix(words[BACK - 1], words[BACK], words[LAST]);
  twistRange(words, BACK, LAST, -BACK);
  words[LAST] = mix(words[LAST], words[0], words[SHIFT - 1]);
}

function twistMany(words: Int32Array, times: number): void {
  const loaded = kernel();
  if (!loaded) {
    for (let i = 0; i < times; i++) twist(words);
    return;
  }
  const state = stateIn(loaded.heap);
  state.set(words);
  for (let left = times; left > 0; left -= TWISTS_PER_CALL) {
    loaded.twistMany(SCRATCH_ADDRESS, Math.min(left, TWISTS_PER_CALL));
  }
  words.set(state);
}

export class Twister {
  readonly words: Int32Array;
  /** How many of the uniforms in `words` have been drawn. The next twist waits until one more is needed. */
  used: number;

  constructor(words: Int32Array, used = STATE_UNIFORMS) {
    this.words = words;
    this.used = used;
  }

  /** The twin: writes the next uniforms to `out`, from `start` up to `end`. */
  fill(out: Float64Array, start: number, end: number): void {
    for (let done = start; done < end;) {
      if (this.used === STATE_UNIFORMS) {
        twist(this.words);
        this.used = 0;
      }
      const count = Math.min(end - done, STATE_UNIFORMS - this.used);
      toUniforms(this.words, this.used, out, done, done + count);
      this.used += count;
      done += count;
    }
  }

  /** The kernel: writes the next `count` uniforms at the address `target`, or the two tempered words of each. */
  stage(target: number, count: number, asWords = false): Heap | undefined {
    const loaded = kernel();
    if (!loaded) return undefined;
    const state = stateIn(loaded.heap);
    const twists = this.used + count > STATE_UNIFORMS;
    state.set(this.words);
    this.used = loaded.generate(SCRATCH_ADDRESS, this.used, count, target, +asWords);
    if (twists) this.words.set(state);
    return loaded.heap;
  }

  /** A negative `count` steps back, which it can do only among the uniforms in `words`. */
  skip(count: bigint): void {
    const place = BigInt(this.used) + count;
    const twists = (place - 1n) / BigInt(STATE_UNIFORMS);
    this.used = Number(place - twists * BigInt(STATE_UNIFORMS));
    if (twists >= MIN_JUMP_TWISTS) jump(this.words, twists, twist);
    else if (twists > 0) twistMany(this.words, Number(twists));
  }
}
