import type { Fields } from '../core/fields.js';
import { seal } from '../core/saved.js';
import type { Seed } from '../core/types.js';
import type { Heap } from '../kernels/loader.js';
import type { Lookup } from '../kernels/lookup.js';
import { MULTIPLIER, nextUniform, stageUniforms } from '../kernels/pcg64.js';
import { readLimbs, writeLimbs } from './limbs.js';
import { Lineage, readLineage } from './lineage.js';
import { BaseResumable, type ResumableSource } from './resumable.js';
import { spreadEntropy } from './seed-sequence.js';
import { readSeed } from './seed.js';
import { readWords, type SourceState } from './state.js';

export interface SpawningSource extends ResumableSource {
  /** `n` new sources, independent of this one and of each other. Each call gives new ones, as in NumPy. */
  spawn(n: number): SpawningSource[];
}

/** The limbs in 128 bits. */
const LIMBS = 4;
/** Where the two 128-bit numbers stand among the limbs. */
const STATE = 0;
const INCREMENT = 4;

function wrap(x: bigint): bigint {
  return BigInt.asUintN(128, x);
}

function seededLimbs(entropy: readonly number[]): Uint32Array {
  // NumPy pairs the words into 64-bit halves, the low word first, and takes the high half first.
  const [a, b, c, d, e, f, g, h] = spreadEntropy(entropy, 8);
  const increment = 2n * readLimbs([g, h, e, f], 0, LIMBS) + 1n;
  const limbs = new Uint32Array(8);
  writeLimbs(limbs, STATE, LIMBS, (readLimbs([c, d, a, b], 0, LIMBS) + increment) * MULTIPLIER + increment);
  writeLimbs(limbs, INCREMENT, LIMBS, increment);
  return limbs;
}

class Pcg64 extends BaseResumable implements SpawningSource {
  readonly dimension = 1;
  readonly kind = 'pseudo';
  private readonly limbs: Uint32Array;
  private readonly lineage: Lineage;

  constructor(lineage: Lineage, limbs = seededLimbs(lineage.entropy)) {
    super();
    this.limbs = limbs;
    this.lineage = lineage;
  }

  readonly spawn = (n: number): SpawningSource[] => this.lineage.children(n).map((child) => new Pcg64(child));

  override stageThrough(lookup: Lookup, count: number): boolean {
    return this.unread === 0 && (lookup.mapGenerator?.('pcg64', this.limbs, count) ?? false);
  }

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
    let state = readLimbs(this.limbs, STATE, LIMBS);
    let [factor, addend] = [MULTIPLIER, readLimbs(this.limbs, INCREMENT, LIMBS)];
    for (let steps = wrap(points - BigInt(unread)); steps > 0n; steps >>= 1n) {
      if (steps & 1n) state = wrap(state * factor + addend);
      [factor, addend] = [wrap(factor * factor), wrap(addend * factor + addend)];
    }
    writeLimbs(this.limbs, STATE, LIMBS, state);
  }

  protected save(): SourceState {
    return seal('variates/pcg64', 1, { limbs: [...this.limbs], ...this.lineage.savedFields() });
  }
}

/**
 * PCG64, equal to NumPy's `default_rng(seed).random()`.
 *
 * @example
 * const [arrivals, service] = pcg64(42).spawn(2);
 */
export function pcg64(seed?: Seed): SpawningSource {
  return new Pcg64(new Lineage(readSeed(seed).words));
}

export function restorePcg64(fields: Fields): BaseResumable {
  const limbs = Uint32Array.from(readWords(fields, 'limbs', 8));
  fields.check('limbs', limbs[INCREMENT] % 2 === 1);
  return new Pcg64(readLineage(fields), limbs);
}
