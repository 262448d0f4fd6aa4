// MT19937 (Matsumoto and Nishimura 1998): the twin of assembly/mt19937.ts, and the calls into that kernel.
import { GRID } from '../core/doubles.js';
import { binary } from './generated/mt19937.js';
import { type Heap, lazyKernel, SCRATCH_ADDRESS } from './loader.js';

export const STATE_WORDS = 624;
/** The uniforms that one state gives, at two words each. */
export const STATE_UNIFORMS = 312;
const SHIFT = 397;
/** An engine swaps in a kernel's optimised code only between calls, so a long skip is made in several. */
const TWISTS_PER_CALL = 4096;
const BLOCK_ADDRESS = 0;
/** Single draws have their own place, after the state and a spare vector, so that they leave the block alone. */
const SINGLES_ADDRESS = SCRATCH_ADDRESS + STATE_WORDS * 4 + 64;

interface Exports {
  generate(state: number, used: number, count: number, target: number): number;
  twistMany(state: number, times: number): void;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);
const NONE = /* @__PURE__ */ new Float64Array(0);
let views: { state: Int32Array; uniforms: Float64Array } | undefined;

/** Where the kernel keeps a state, and writes its uniforms. They are made once, as each costs as much as a copy. */
function viewsOf(heap: Heap): NonNullable<typeof views> {
  return (views ??= {
    state: heap.words.subarray(SCRATCH_ADDRESS / 4, SCRATCH_ADDRESS / 4 + STATE_WORDS),
    uniforms: heap.doubles.subarray(SINGLES_ADDRESS / 8, SINGLES_ADDRESS / 8 + STATE_UNIFORMS),
  });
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

export class Twister {
  readonly words: Int32Array;
  /** How many of the uniforms in `words` have been drawn. */
  used: number;
  /** All the uniforms in `words`, for single draws. It is empty until one needs it, and again after a twist. */
  private ready: Float64Array = NONE;
  private storage: Float64Array | undefined = undefined;

  constructor(words: Int32Array, used = STATE_UNIFORMS) {
    this.words = words;
    this.used = used;
  }

  next(): number {
    if (this.used >= this.ready.length) this.prepare();
    return this.ready[this.used++];
  }

  fill(out: Float64Array): void {
    for (let done = 0; done < out.length;) {
      if (this.used >= this.ready.length) this.prepare();
      const { ready } = this;
      let { used } = this;
      const end = Math.min(out.length, done + STATE_UNIFORMS - used);
      while (done < end) out[done++] = ready[used++];
      this.used = used;
    }
  }

  /** Writes `count` uniforms to the kernels' memory. */
  stage(count: number, target = BLOCK_ADDRESS): Heap | undefined {
    const loaded = kernel();
    if (!loaded) return undefined;
    const { state } = viewsOf(loaded.heap);
    const twists = this.used + count > STATE_UNIFORMS;
    state.set(this.words);
    this.used = loaded.generate(SCRATCH_ADDRESS, this.used, count, target);
    if (twists) {
      this.words.set(state);
      this.ready = NONE;
    }
    return loaded.heap;
  }

  skip(count: number): void {
    const twists = Math.max(0, Math.ceil((this.used + count) / STATE_UNIFORMS) - 1);
    this.used += count - twists * STATE_UNIFORMS;
    if (twists === 0) return;
    this.ready = NONE;
    const loaded = kernel();
    if (!loaded) {
      for (let i = 0; i < twists; i++) twist(this.words);
      return;
    }
    const { state } = viewsOf(loaded.heap);
    state.set(this.words);
    for (let left = twists; left > 0; left -= TWISTS_PER_CALL) {
      loaded.twistMany(SCRATCH_ADDRESS, Math.min(left, TWISTS_PER_CALL));
    }
    this.words.set(state);
  }

  /** Makes `ready` hold the next uniform. */
  private prepare(): void {
    const spent = this.used === STATE_UNIFORMS;
    const resumeAt = spent ? 0 : this.used;
    const storage = (this.storage ??= new Float64Array(STATE_UNIFORMS));
    this.used = spent ? STATE_UNIFORMS : 0;
    const heap = this.stage(STATE_UNIFORMS, SINGLES_ADDRESS);
    if (heap) {
      storage.set(viewsOf(heap).uniforms);
    } else {
      if (spent) twist(this.words);
      for (let i = 0; i < STATE_UNIFORMS; i++) storage[i] = uniformAt(this.words, 2 * i);
    }
    this.ready = storage;
    this.used = resumeAt;
  }
}
