// The two ways to spend a run's calls. Each is a series of rounds, and an estimate is made after every round.
import type { Source } from '../core/types.js';
import { deviationOf, meanOf, momentsOf, type RunningMoments } from './moments.js';
import { Replicate, shiftAlongAxes } from './replicate.js';
import type { Simulation } from './simulation.js';
import { type Spread, stepFromSpreads } from './steps.js';

/** What is known after a round. */
export interface Round {
  /** The moments of independent values whose expectation is the answer: the model's own, or the replicates' means. */
  readonly independent: RunningMoments;
  /** The largest step that the model was seen to have. It is 0 where none is known. */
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
  const spreads: Spread[] = [];
  const plan = planRounds(count);
  for (const [round, { replicates, length }] of plan.entries()) {
    let step = 0;
    for (let i = 0; i < replicates; i++) {
      const replicate = (all[i] ??= new Replicate(simulation, seeds));
      if (i === replicates - 1 && simulation.dimension === 1) step = yield* replicate.growAndFindStep(length);
      else yield* replicate.growTo(length);
    }
    const independent = momentsOf(Float64Array.from(all, ({ moments }) => meanOf(moments)));
    const spread = { length, sd: deviationOf(independent) };
    const suspected = stepFromSpreads(spreads, spread);
    spreads.push(spread);
    // The spread also drops where the points first tell two axes apart, so the step must show along one.
    if (suspected > step) step = Math.max(step, Math.min(suspected, yield* shiftAlongAxes(all)));
    yield { independent, step, isLast: round === plan.length - 1 };
  }
}
