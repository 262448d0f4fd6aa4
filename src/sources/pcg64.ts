import type { Fields } from '../core/fields.js';
import { checkInteger } from '../core/arguments.js';
import { seal } from '../core/saved.js';
import type { Seed } from '../core/types.js';
import type { Heap } from '../kernels/loader.js';
import { MULTIPLIER, nextUniform, stageUniforms } from '../kernels/pcg64.js';
import { BaseResumable, type ResumableSource } from './resumable.js';
import { childEntropy, spreadEntropy } from './seed-sequence.js';
import { seedWords } from './seed.js';
import { readWords, type SourceState } from './state.js';

export interface SpawningSource extends ResumableSource {
  /** `n` new sources, independent of this one and of each other. Each call gives new ones, as in NumPy. */
  spawn(n: number): SpawningSource[];
}

/** Some hundreds of megabytes of sources. */
const MAX_SPAWN = 1e6;
/** Where the two 128-bit numbers stand among the limbs. */
const STATE = 0;
const INCREMENT = 4;

function wrap(x: bigint): bigint {
  return BigInt.asUintN(128, x);
}

function fromHighest(...words: number[]): bigint {
  return words.reduce((sum, word) => (sum << 32n) | BigInt(word), 0n);
}

function read(limbs: Uint32Array, at: number): bigint {
  return fromHighest(limbs[at + 3], limbs[at + 2], limbs[at + 1], limbs[at]);
}

function write(limbs: Uint32Array, at: number, value: bigint): void {
  for (let i = 0; i < 4; i++, value >>= 32n) limbs[at + i] = Number(BigInt.asUintN(32, value));
}

function seededLimbs(entropy: readonly number[]): Uint32Array {
  // NumPy pairs the words into 64-bit halves, the low word first, and takes the high half first.
  const [a, b, c, d, e, f, g, h] = spreadEntropy(entropy, 8);
  const increment = 2n * fromHighest(f, e, h, g) + 1n;
  const limbs = new Uint32Array(8);
  write(limbs, STATE, (fromHighest(b, a, d, c) + increment) * MULTIPLIER + increment);
  write(limbs, INCREMENT, increment);
  return limbs;
}

class Pcg64 extends BaseResumable implements SpawningSource {
  readonly dimension = 1;
  readonly kind = 'pseudo';
  private readonly limbs: Uint32Array;
  private readonly entropy: readonly number[];
  private spawned: number;

  constructor(entropy: readonly number[], limbs = seededLimbs(entropy), spawned = 0) {
    super();
    this.limbs = limbs;
    this.entropy = entropy;
    this.spawned = spawned;
  }

  readonly spawn = (n: number): SpawningSource[] => {
    const length = checkInteger('The number of sources to spawn', n, 0, MAX_SPAWN);
    return Array.from({ length }, () => new Pcg64(childEntropy(this.entropy, this.spawned++)));
  };

  protected generate(out: Float64Array, start: number, end: number): void {
    for (let i = start; i < end; i++) out[i] = nextUniform(this.limbs);
  }

  protected override generateOnKernel(target: number, count: number): Heap | undefined {
    return stageUniforms(this.limbs, target, count);
  }

  /**
   * A step is an affine map, and so is any number of steps: square the map for each bit of that number.
   * The period is 2^128, so going back is going nearly all the way round.
   */
  protected move(unread: number, points: bigint): void {
    let state = read(this.limbs, STATE);
    let [factor, addend] = [MULTIPLIER, read(this.limbs, INCREMENT)];
    for (let steps = wrap(points - BigInt(unread)); steps > 0n; steps >>= 1n) {
      if (steps & 1n) state = wrap(state * factor + addend);
      [factor, addend] = [wrap(factor * factor), wrap(addend * factor + addend)];
    }
    write(this.limbs, STATE, state);
  }

  protected save(): SourceState {
    return seal('variates/pcg64', 1, { limbs: [...this.limbs], entropy: [...this.entropy], spawned: this.spawned });
  }
}

/** PCG64, equal to NumPy's `default_rng(seed).random()`. */
export function pcg64(seed?: Seed): SpawningSource {
  return new Pcg64(seedWords(seed));
}

export function restorePcg64(fields: Fields): BaseResumable {
  const limbs = Uint32Array.from(readWords(fields, 'limbs', 8));
  fields.check('limbs', limbs[INCREMENT] % 2 === 1);
  const spawned = fields.integer('spawned', 0);
  return new Pcg64(readWords(fields, 'entropy', 1, Infinity), limbs, spawned);
}
