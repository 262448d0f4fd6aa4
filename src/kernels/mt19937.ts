// MT19937 (Matsumoto and Nishimura 1998): the twin of assembly/mt19937.ts, and the calls into that kernel.
import { GRID } from '../core/doubles.js';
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
  generate(state: number, used: number, count: number, target: number): number;
  twistMany(state: number, times: number): void;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);
let stateView: Int32Array | undefined;

/** Where the kernel keeps a state. The view is made once, as it costs as much as a copy. */
function stateIn(heap: Heap): Int32Array {
  return (stateView ??= heap.words.subarray(SCRATCH_ADDRESS / 4, SCRATCH_ADDRESS / 4 + STATE_WORDS));
}

function mix(word: number, next: number, partner: number): number {
  return partner ^ (((word & 0x80000000) | (next & 0x7fffffff)) >>> 1) ^ (-(next & 1) & 0x9908b0df);
}

function temper(word: number): number {
  word ^= word >>> 11;
  word ^= (word << 7) & 0x9d2c5680;
  word ^= (word << 15) & 0xefc60000;
  return word ^ (word >>> 18);
}

/** The 53-bit uniform made of the two words at `index`. */
function uniformAt(words: Int32Array, index: number): number {
  return ((temper(words[index]) >>> 5) * 2 ** 26 + (temper(words[index + 1]) >>> 6)) * GRID;
}

function twist(words: Int32Array): void {
  const last = STATE_WORDS - 1;
  let i = 0;
  for (; i < STATE_WORDS - SHIFT; i++) words[i] = mix(words[i], words[i + 1], words[i + SHIFT]);
  for (; i < last; i++) words[i] = mix(words[i], words[i + 1], words[i + SHIFT - STATE_WORDS]);
  words[last] = mix(words[last], words[0], words[SHIFT - 1]);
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
    const { words } = this;
    let { used } = this;
    for (let i = start; i < end; i++) {
      if (used === STATE_UNIFORMS) {
        twist(words);
        used = 0;
      }
      out[i] = uniformAt(words, 2 * used++);
    }
    this.used = used;
  }

  /** The kernel: writes the next `count` uniforms at the address `target`. */
  stage(target: number, count: number): Heap | undefined {
    const loaded = kernel();
    if (!loaded) return undefined;
    const state = stateIn(loaded.heap);
    const twists = this.used + count > STATE_UNIFORMS;
    state.set(this.words);
    this.used = loaded.generate(SCRATCH_ADDRESS, this.used, count, target);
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
