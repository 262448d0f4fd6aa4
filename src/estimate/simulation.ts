import type { Source } from '../core/types.js';
import { Evaluator } from './model.js';
import { mergeMoments, type RunningMoments, momentsOf, NO_MOMENTS } from './moments.js';
import type { RunSettings } from './settings.js';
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
  private readonly settings: RunSettings;
  /** One chunk of points, and the model's value at each. */
  private readonly points: Float64Array;
  private readonly values: Float64Array;

  constructor(settings: RunSettings) {
    this.settings = settings;
    this.evaluator = new Evaluator(settings.model, settings.vectorLength);
    this.dimension = settings.vectorLength ?? 1;
    this.values = new Float64Array(Math.ceil(CHUNK_NUMBERS / this.dimension));
    this.points = new Float64Array(this.values.length * this.dimension);
  }

  /** Runs the next `count` points of `source`, and gives the moments of their values. `watch` sees each chunk of them. */
  *run(source: Source, count: number, watch?: (values: Float64Array) => void): Work<RunningMoments> {
    let total = NO_MOMENTS;
    while (total.count < count) {
      const values = this.values.subarray(0, Math.min(this.values.length, count - total.count));
      const points = this.points.subarray(0, values.length * this.dimension);
      this.settings.sampler.fill(points, source);
      yield* this.evaluator.evaluate(points, values);
      const moments = momentsOf(values);
      this.tally.addMany(values, moments);
      total = mergeMoments(total, moments);
      watch?.(values);
    }
    return total;
  }
}
