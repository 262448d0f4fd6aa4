// MT19937 (Matsumoto and Nishimura 1998): the twin of assembly/mt19937.ts, and the call into that kernel.
import { GRID } from '../core/doubles.js';
import { binary } from './generated/mt19937.js';
import { type Heap, lazyKernel, SCRATCH_ADDRESS } from './loader.js';

export const STATE_WORDS = 624;
const SHIFT = 397;

const kernel = /* @__PURE__ */ lazyKernel<{ generate(state: number, index: number, count: number): number }>(binary);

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
  /** The next word to use. It is even, because each uniform takes two. */
  index: number;

  constructor(words: Int32Array, index = STATE_WORDS) {
    this.words = words;
    this.index = index;
  }

  next(): number {
    if (this.index === STATE_WORDS) this.renew();
    this.index += 2;
    return uniformAt(this.words, this.index - 2);
  }

  /** The twin. */
  fill(out: Float64Array): void {
    const { words } = this;
    for (let done = 0; done < out.length;) {
      if (this.index === STATE_WORDS) this.renew();
      let { index } = this;
      const end = Math.min(out.length, done + (STATE_WORDS - index) / 2);
      for (; done < end; done++, index += 2) out[done] = uniformAt(words, index);
      this.index = index;
    }
  }

  /** The kernel: writes `count` uniforms to the block. */
  stage(count: number): Heap | undefined {
    const loaded = kernel();
    if (!loaded) return undefined;
    const start = SCRATCH_ADDRESS / 4;
    const { words } = loaded.heap;
    const twists = this.index + 2 * count > STATE_WORDS;
    words.set(this.words, start);
    this.index = loaded.generate(SCRATCH_ADDRESS, this.index, count);
    if (twists) this.words.set(words.subarray(start, start + STATE_WORDS));
    return loaded.heap;
  }

  skip(count: number): void {
    let index = this.index + 2 * count;
    for (; index > STATE_WORDS; index -= STATE_WORDS) twist(this.words);
    this.index = index;
  }

  private renew(): void {
    twist(this.words);
    this.index = 0;
  }
}
