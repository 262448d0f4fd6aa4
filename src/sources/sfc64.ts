import { VariatesError } from '../core/errors.js';
import type { Fields } from '../core/fields.js';
import { type Saved, seal } from '../core/saved.js';
import type { Seed, Source } from '../core/types.js';
import type { Heap } from '../kernels/loader.js';
import type { Lookup } from '../kernels/lookup.js';
import { fillUniforms, stageUniforms } from '../kernels/sfc64.js';
import { readLimbs, writeLimbs } from './limbs.js';
import { Lineage, readLineage } from './lineage.js';
import { ReadAheadSource } from './read-ahead.js';
import type { ResumableSource } from './resumable.js';
import { spreadEntropy } from './seed-sequence.js';
import { readSeed } from './seed.js';
import { readWords } from './state.js';

export type Sfc64State = Saved<'variates/sfc64'>;

/** A source that can be saved and can spawn, but cannot jump ahead. */
export interface Sfc64Source extends Source {
  /** A copy of where the source stands, which later draws do not change. */
  state(): Sfc64State;
  /** `n` new sources, independent of this one and of each other. Each call gives new ones, as in NumPy. */
  spawn(n: number): Sfc64Source[];
}

/** The draws that NumPy throws away, to mix a seed in. */
const WARM_UP = 12;
/** 9 × this is 1, modulo 2^64. */
const NINTH = 0x8e38e38e38e38e39n;

function seededLimbs(entropy: readonly number[]): Uint32Array {
  const limbs = new Uint32Array([...spreadEntropy(entropy, 6), 1, 0]);
  fillUniforms(limbs, new Float64Array(WARM_UP), 0, WARM_UP);
  return limbs;
}

/** Undoes `steps` steps, one by one. */
function stepBack(limbs: Uint32Array, steps: number): void {
  let [a, b, c, counter] = [0, 2, 4, 6].map((at) => readLimbs(limbs, at, 2));
  for (let i = 0; i < steps; i++) {
    const oldC = BigInt.asUintN(64, b * NINTH);
    const sum = c - ((oldC << 24n) | (oldC >> 40n));
    b = a ^ (a >> 11n);
    b ^= b >> 22n;
    b ^= b >> 44n;
    a = BigInt.asUintN(64, sum - b - --counter);
    c = oldC;
  }
  [a, b, c, counter].forEach((word, i) => writeLimbs(limbs, 2 * i, 2, word));
}

class Sfc64 extends ReadAheadSource implements Sfc64Source {
  readonly dimension = 1;
  readonly kind = 'pseudo';
  private readonly limbs: Uint32Array;
  private readonly lineage: Lineage;

  constructor(lineage: Lineage, limbs = seededLimbs(lineage.entropy)) {
    super();
    this.limbs = limbs;
    this.lineage = lineage;
  }

  readonly spawn = (n: number): Sfc64Source[] => this.lineage.children(n).map((child) => new Sfc64(child));

  readonly state = (): Sfc64State => {
    stepBack(this.limbs, this.dropUnread());
    return seal('variates/sfc64', 1, { limbs: [...this.limbs], ...this.lineage.savedFields() });
  };

  override stageThrough(lookup: Lookup, count: number): boolean {
    return this.unread === 0 && (lookup.mapGenerator?.('sfc64', this.limbs, count) ?? false);
  }

  protected generate(out: Float64Array, start: number, end: number): void {
    fillUniforms(this.limbs, out, start, end);
  }

  protected override generateOnKernel(target: number, count: number): Heap | undefined {
    return stageUniforms(this.limbs, target, count);
  }
}

/**
 * SFC64 (Doty-Humphrey), the quickest source, equal to NumPy's `Generator(SFC64(seed)).random()`. Its period is at
 * least 2^64. It has no `skip`, so share out its work with `spawn`, and not with `partition`.
 *
 * @example
 * sampler.sample(1e6, sfc64(42));
 */
export function sfc64(seed?: Seed): Sfc64Source {
  return new Sfc64(new Lineage(readSeed(seed).words));
}

function refuseSkip(): never {
  throw new VariatesError('INVALID_SOURCE', 'sfc64 cannot skip. Use pcg64, or spawn a source for each job.');
}

/** The type of JSON text can't tell which source it holds, so this one has a `skip` too, which says why it fails. */
export function restoreSfc64(fields: Fields): ResumableSource {
  const source = new Sfc64(readLineage(fields), Uint32Array.from(readWords(fields, 'limbs', 8)));
  return Object.assign(source, { skip: refuseSkip });
}
