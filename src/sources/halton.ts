import type { Fields } from '../core/fields.js';
import { checkInteger, checkOptions } from '../core/arguments.js';
import { seal } from '../core/saved.js';
import { MAX_DIMENSION } from './base.js';
import { RadicalInverses } from './radical-inverses.js';
import type { BaseResumable, ResumableSource } from './resumable.js';
import { readKey, type ScrambleKey, scrambleKey, scrambleSource, Sequence, type SequenceOptions } from './sequence.js';
import type { SourceState } from './state.js';

/** A counter fills its coordinate of many points at once. A tile of this many numbers stays in the L1 cache. */
const TILE_LENGTH = 4096;
/** Enough to hide the change between counters. More long rows than this would compete for one set of the cache. */
const MIN_TILE_POINTS = 12;

class Halton extends Sequence {
  protected readonly name = 'halton';
  protected readonly capacity = Number.MAX_SAFE_INTEGER;
  private readonly counters: RadicalInverses;
  /** False after a skip, until the next draw moves the counters. */
  private inStep = false;

  constructor(dimension: number, key: ScrambleKey) {
    super(dimension, key);
    this.counters = new RadicalInverses(dimension, key && scrambleSource(this.name, key));
  }

  protected generate(out: Float64Array, start: number, end: number): void {
    if (!this.inStep) this.catchUp();
    const { counters, dimension } = this;
    const tilePoints = Math.max(MIN_TILE_POINTS, Math.floor(TILE_LENGTH / dimension));
    for (let tile = start; tile < end; tile += tilePoints * dimension) {
      const length = Math.min(end - tile, tilePoints * dimension);
      const extra = length % dimension;
      const points = ((length - extra) / dimension) | 0;
      for (let i = 0, { axis } = this; i < Math.min(length, dimension); i++) {
        counters.write(axis, out, tile + i, dimension, i < extra ? points + 1 : points);
        if (++axis === dimension) axis = 0;
      }
    }
    this.passOver(end - start);
  }

  protected override move(unread: number, points: bigint): void {
    super.move(unread, points);
    this.inStep = false;
  }

  protected save(): SourceState {
    return seal('variates/halton', 1, this.savedFields());
  }

  private catchUp(): void {
    for (let axis = 0; axis < this.dimension; axis++) this.counters.seek(axis, this.index + (axis < this.axis ? 1 : 0));
    this.inStep = true;
  }
}

/**
 * Halton's sequence, with one prime base for each coordinate. Unscrambled, it equals SciPy's to within rounding.
 *
 * @example
 * sampler.sample(1000, halton({ dimension: 2, seed: 1 }));
 */
export function halton(options: SequenceOptions = {}): ResumableSource {
  checkOptions('halton', options, ['dimension', 'scramble', 'seed']);
  const { dimension = 1 } = options;
  return new Halton(checkInteger('dimension', dimension, 1, MAX_DIMENSION), scrambleKey(options));
}

export function restoreHalton(fields: Fields): BaseResumable {
  return new Halton(fields.integer('dimension', 1, MAX_DIMENSION), readKey(fields)).resumeAt(fields);
}
