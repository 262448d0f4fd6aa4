import type { Source } from '../core/types.js';
import { Chunker } from '../streams/chunker.js';
import { Evaluator } from './model.js';
import { mergeMoments, type Moments, momentsOf, NO_MOMENTS } from './moments.js';
import type { Settings } from './settings.js';
import { Tally } from './tally.js';

/** Work that yields wherever it may give way to timers, or be dropped. */
export type Work<Result> = Generator<undefined, Result>;

/** The numbers in a chunk: 32 kB, so that points and values stay in cache. */
const CHUNK_NUMBERS = 4096;

/** Draws points, runs the model on them, and tallies all its values. */
export class Simulation {
  readonly tally = new Tally();
  readonly evaluator: Evaluator;
  readonly dimension: number;
  /** The points in a chunk. */
  readonly chunkSize: number;
  private readonly settings: Settings;
  private readonly values: Float64Array;

  constructor(settings: Settings) {
    this.settings = settings;
    this.evaluator = new Evaluator(settings.model, settings.vectorLength);
    this.dimension = settings.vectorLength ?? 1;
    this.chunkSize = Math.ceil(CHUNK_NUMBERS / this.dimension);
    this.values = new Float64Array(this.chunkSize);
  }

  /** Runs the next `count` points of `source`, and gives the moments of their values. `watch` sees each chunk of them. */
  *run(source: Source, count: number, watch?: (values: Float64Array) => void): Work<Moments> {
    const chunker = new Chunker({ count, chunkSize: this.chunkSize, reuse: true, signal: undefined });
    let total = NO_MOMENTS;
    while (!chunker.done) {
      const points = chunker.draw(this.settings.sampler, source);
      const values = this.values.subarray(0, points.length / this.dimension);
      yield* this.evaluator.evaluate(points, values);
      const moments = momentsOf(values);
      this.tally.addMany(values, moments);
      total = mergeMoments(total, moments);
      watch?.(values);
    }
    return total;
  }
}
