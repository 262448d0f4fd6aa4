import { checkInteger, checkOptions } from '../core/arguments.js';
import { seal } from '../core/saved.js';
import { MAX_DIMENSION } from './base.js';
import { RadicalInverses } from './radical-inverses.js';
import {
  type BaseResumable,
  readInteger,
  type ResumableSource,
  type SourceState,
  type StateFields,
} from './resumable.js';
import { readKey, type ScrambleKey, scrambleKey, scrambleSource, Sequence, type SequenceOptions } from './sequence.js';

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

  next(): number {
    if (this.index === this.capacity) this.reserve(1);
    if (!this.inStep) this.catchUp();
    const value = this.counters.take(this.axis);
    this.passOver(1);
    return value;
  }

  state(): SourceState {
    return seal('variates/halton', 1, this.savedFields());
  }

  protected override advance(points: number): void {
    super.advance(points);
    this.inStep = false;
  }

  protected override fillWithoutKernel(out: Float64Array): void {
    if (!this.inStep) this.catchUp();
    const { counters, dimension } = this;
    for (let i = 0, { axis } = this; i < out.length; i++) {
      out[i] = counters.take(axis);
      if (++axis === dimension) axis = 0;
    }
    this.passOver(out.length);
  }

  private catchUp(): void {
    for (let axis = 0; axis < this.dimension; axis++) this.counters.seek(axis, this.index + (axis < this.axis ? 1 : 0));
    this.inStep = true;
  }
}

/** Halton's sequence, with one prime base for each coordinate. Unscrambled, it equals SciPy's to within rounding. */
export function halton(options: SequenceOptions = {}): ResumableSource {
  checkOptions('halton', options, ['dimension', 'scramble', 'seed']);
  const { dimension = 1 } = options;
  return new Halton(checkInteger('dimension', dimension, 1, MAX_DIMENSION), scrambleKey(options));
}

export function restoreHalton(fields: StateFields): BaseResumable {
  return new Halton(readInteger(fields, 'dimension', 1, MAX_DIMENSION), readKey(fields)).resumeAt(fields);
}
