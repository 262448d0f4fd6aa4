import type { Source } from '../core/types.js';
import { sobol } from '../sources/sobol.js';
import { mergeMoments, NO_MOMENTS } from './moments.js';
import type { Simulation, Work } from './simulation.js';
import { Profiles } from './steps.js';

/** How many of its first values a replicate keeps. */
const HEAD_LENGTH = 256;

/** One scramble of Sobol's sequence, and the moments of its values so far. */
export class Replicate {
  moments = NO_MOMENTS;
  readonly head = new Float64Array(HEAD_LENGTH);
  readonly simulation: Simulation;
  private readonly seed: number[];
  private readonly source: Source;

  constructor(simulation: Simulation, seeds: Source) {
    this.simulation = simulation;
    this.seed = Array.from({ length: 4 }, () => Math.floor(seeds.next() * 2 ** 32));
    this.source = sobol({ dimension: simulation.dimension, seed: this.seed });
  }

  /** The uniforms of `count` points, from the point `first` on. */
  uniformsAt(first: number, count: number): Float64Array {
    const { dimension } = this.simulation;
    const again = sobol({ dimension, seed: this.seed }).skip(first);
    return again.fill(new Float64Array(count * dimension));
  }

  *growTo(length: number, watch?: (values: Float64Array) => void): Work<void> {
    let done = this.moments.count;
    const added = yield* this.simulation.run(this.source, length - done, (values) => {
      if (done < HEAD_LENGTH) this.head.set(values.subarray(0, HEAD_LENGTH - done), done);
      done += values.length;
      watch?.(values);
    });
    this.moments = mergeMoments(this.moments, added);
  }

  /** As `growTo` in one dimension, and gives the largest step among the first chunk of the new values. */
  *growAndFindStep(length: number): Work<number> {
    const first = this.moments.count;
    let step: number | undefined;
    yield* this.growTo(length, (values) => {
      step ??= new Profiles(1, values.length, 1).add(values, this.uniformsAt(first, values.length)).largestStep();
    });
    return step ?? 0;
  }
}

/** The largest step along any one axis, as the first values of these equally long replicates show it. */
export function* shiftAlongAxes(replicates: readonly Replicate[]): Work<number> {
  const [{ simulation, moments }] = replicates;
  const length = Math.min(moments.count, HEAD_LENGTH);
  const profiles = new Profiles(simulation.dimension, length, replicates.length);
  for (const replicate of replicates) {
    profiles.add(replicate.head.subarray(0, length), replicate.uniformsAt(0, length));
    yield;
  }
  return profiles.largestShift();
}
