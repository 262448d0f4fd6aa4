import { checkInteger, checkOptions } from '../core/arguments.js';
import type { Fields } from '../core/fields.js';
import { seal } from '../core/saved.js';
import type { Seed } from '../core/types.js';
import { MAX_DIMENSION } from './base.js';
import type { BaseResumable, ResumableSource } from './resumable.js';
import { keyFromSeed, readKey, scrambleSource, Sequence } from './sequence.js';
import type { SourceState } from './state.js';

export interface LatinHypercubeOptions {
  /** The number of points, and of equal strata along each coordinate. At most 2^32. */
  count: number;
  /** The coordinates in a point. Default: 1. */
  dimension?: number;
  /** Picks the hypercube. Default: fresh entropy. */
  seed?: Seed;
}

const MAX_COUNT = 2 ** 32;
/**
 * Two indices in one row of the grid keep their distance through a pair of rounds with a chance of 1 / side. With four
 * pairs and sides of at least 16, that adds under 0.4% to the chance of any outcome, however small the count.
 */
const ROUNDS = 8;
const MIN_SIDE_BITS = 4;
/** Each coordinate has a key for each round, and two for the place within a stratum. */
const KEYS = ROUNDS + 2;

/** A one-to-one hash of 32 bits. Its multipliers are the fractional bits of √3 and of the golden ratio. */
function hash(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0xbb67ae85);
  word = Math.imul(word ^ (word >>> 15), 0x9e3779b9);
  return word ^ (word >>> 16);
}

/**
 * As in Kensler 2013, a point's stratum is a keyed permutation of its index, so no table is needed. The permutation
 * here is a Feistel network on a grid of at least `count` cells, which mixes well for small counts too.
 */
class LatinHypercube extends Sequence {
  protected readonly name = 'latinHypercube';
  protected readonly capacity: number;
  private readonly keys: Int32Array;
  private readonly columnBits: number;
  private readonly rows: number;
  /** The bits of the place within a stratum. With the stratum's own they are at most 50, so no rounding leaves it. */
  private readonly placeBits: number;

  constructor(count: number, dimension: number, key: readonly number[]) {
    super(dimension, key);
    const bits = 32 - Math.clz32(count - 1);
    const uniforms = scrambleSource(this.name, key).fill(new Float64Array(KEYS * dimension));
    this.capacity = count;
    this.keys = new Int32Array(uniforms.map((u) => u * 2 ** 32));
    this.columnBits = Math.max(MIN_SIDE_BITS, bits >> 1);
    this.rows = Math.max(1 << MIN_SIDE_BITS, Math.ceil(count / (1 << this.columnBits)));
    this.placeBits = Math.min(32, 50 - bits);
  }

  protected generate(out: Float64Array, start: number, end: number): void {
    const { capacity, dimension, keys, placeBits } = this;
    const step = 2 ** -placeBits;
    for (let i = start, { index, axis } = this; i < end; i++) {
      const first = axis * KEYS;
      const place = hash(hash(index ^ keys[first + ROUNDS]) ^ keys[first + ROUNDS + 1]) >>> (32 - placeBits);
      out[i] = (this.stratumOf(index, first) + (place + 0.5) * step) / capacity;
      if (++axis < dimension) continue;
      axis = 0;
      index++;
    }
    this.passOver(end - start);
  }

  protected save(): SourceState {
    return seal('variates/latin-hypercube', 1, { ...this.savedFields(), count: this.capacity });
  }

  /** Permutes the grid until the cell is a stratum again. That ends, at the latest where the cycle began. */
  private stratumOf(index: number, firstKey: number): number {
    const { capacity, columnBits, keys, rows } = this;
    const lastColumn = (1 << columnBits) - 1;
    let row = index >>> columnBits;
    let column = index & lastColumn;
    for (;;) {
      for (let key = firstKey; key < firstKey + ROUNDS; key += 2) {
        // Moves on by a share of the rows, and wraps round without a branch.
        row += (((hash(column ^ keys[key]) >>> 1) * 2 ** -31 * rows) | 0) - rows;
        row += (row >> 31) & rows;
        column = (column + hash(row ^ keys[key + 1])) & lastColumn;
      }
      const cell = row * (lastColumn + 1) + column;
      if (cell < capacity) return cell;
    }
  }
}

/**
 * A Latin hypercube of `count` points: along each coordinate, each of `count` equal strata holds exactly one, at a
 * random place. It needs no memory in proportion to `count` (Kensler 2013). Only the whole run is stratified.
 *
 * @example
 * joint(marginals).sample(1000, latinHypercube({ count: 1000, dimension: marginals.length, seed: 1 }));
 */
export function latinHypercube(options: LatinHypercubeOptions): ResumableSource {
  checkOptions('latinHypercube', options, ['count', 'dimension', 'seed']);
  const { count, dimension = 1, seed } = options;
  checkInteger('count', count, 1, MAX_COUNT);
  return new LatinHypercube(count, checkInteger('dimension', dimension, 1, MAX_DIMENSION), keyFromSeed(seed));
}

export function restoreLatinHypercube(fields: Fields): BaseResumable {
  const key = readKey(fields);
  fields.check('key', key !== null);
  const count = fields.integer('count', 1, MAX_COUNT);
  return new LatinHypercube(count, fields.integer('dimension', 1, MAX_DIMENSION), key!).resumeAt(fields);
}
