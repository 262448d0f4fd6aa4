// The two ways to spend a run's calls. Each is a series of rounds, and an estimate is made after every round.
import type { Source } from '../core/types.js';
import { sobol } from '../sources/sobol.js';
import { meanOf, mergeMoments, type RunningMoments, momentsOf, NO_MOMENTS } from './moments.js';
import type { Simulation, Work } from './simulation.js';

/** What is known after a round. */
export interface Round {
  /** The moments of independent values whose expectation is the answer: the model's own, or the replicates' means. */
  readonly independent: RunningMoments;
  /** The most that the model was seen to change between neighbouring points. It is 0 where none are known. */
  readonly step: number;
  readonly isLast: boolean;
}

/** Yields a round when one ends, and nothing where it may merely give way. */
export type Rounds = Generator<Round | undefined, void>;

/** The calls in the first round. */
const FIRST_COUNT = 256;
/** Pseudo-random rounds between powers of two, so a run takes at most a quarter more calls than it needs. */
const ROUNDS_TO_DOUBLE = 4;
/** With 10, an interval for a lognormal's mean holds it only 86% of the time. */
const REPLICATES = 32;

/** Plain Monte Carlo, which ends at exactly `count`. */
export function* pseudoRounds(simulation: Simulation, source: Source, count: number): Rounds {
  for (let done = 0, length = FIRST_COUNT; done < count;) {
    if (done === 2 * ROUNDS_TO_DOUBLE * length) length *= 2;
    done += (yield* simulation.run(source, Math.min(length, count - done))).count;
    yield { independent: simulation.tally.moments, step: 0, isLast: done === count };
  }
}

/** The values of a block of one-dimensional Sobol points lie one to a cell, so their uniforms put them in order. */
function largestStep(values: Float64Array, uniforms: Float64Array): number {
  const ordered = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) ordered[Math.floor(uniforms[i] * values.length)] = values[i];
  let step = 0;
  for (let i = 1; i < ordered.length; i++) step = Math.max(step, Math.abs(ordered[i] - ordered[i - 1]));
  return step;
}

/** One scramble of Sobol's sequence, and the moments of its values so far. */
class Replicate {
  moments = NO_MOMENTS;
  private readonly simulation: Simulation;
  private readonly seed: number[];
  private readonly source: Source;

  constructor(simulation: Simulation, seeds: Source) {
    this.simulation = simulation;
    this.seed = Array.from({ length: 4 }, () => Math.floor(seeds.next() * 2 ** 32));
    this.source = sobol({ dimension: simulation.dimension, seed: this.seed });
  }

  *growTo(length: number, watch?: (values: Float64Array) => void): Work<void> {
    const added = yield* this.simulation.run(this.source, length - this.moments.count, watch);
    this.moments = mergeMoments(this.moments, added);
  }

  /** As `growTo` in one dimension, and gives the largest step among the first chunk of the new values. */
  *growAndFindStep(length: number): Work<number> {
    const uniforms = sobol({ seed: this.seed }).skip(this.moments.count);
    let step: number | undefined;
    yield* this.growTo(length, (values) => {
      step ??= largestStep(values, uniforms.fill(new Float64Array(values.length)));
    });
    return step ?? 0;
  }
}

/**
 * Sobol points are even only in runs of a power of two, so each round doubles every replicate. What is then left of
 * `count` goes to further replicates of the same length, and less than a 32nd of it stays unused.
 */
function planRounds(count: number): { replicates: number; length: number }[] {
  let longest = 1;
  while (2 * longest * REPLICATES <= count) longest *= 2;
  const plan = [];
  for (let length = FIRST_COUNT / REPLICATES; length <= longest; length *= 2)
    plan.push({ replicates: REPLICATES, length });
  const replicates = Math.floor(count / longest);
  if (plan.length === 0 || replicates > REPLICATES) plan.push({ replicates, length: longest });
  return plan;
}

/** Independent scrambles of Sobol's sequence, which take their seeds from `seeds`. */
export function* quasiRounds(simulation: Simulation, seeds: Source, count: number): Rounds {
  const all: Replicate[] = [];
  const plan = planRounds(count);
  for (const [round, { replicates, length }] of plan.entries()) {
    let step = 0;
    for (let i = 0; i < replicates; i++) {
      const replicate = (all[i] ??= new Replicate(simulation, seeds));
      if (i === replicates - 1 && simulation.dimension === 1) step = yield* replicate.growAndFindStep(length);
      else yield* replicate.growTo(length);
    }
    const independent = momentsOf(Float64Array.from(all, ({ moments }) => meanOf(moments)));
    yield { independent, step, isLast: round === plan.length - 1 };
  }
}
