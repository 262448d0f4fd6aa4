import { Pacer } from '../streams/pacer.js';
import { assess } from './assess.js';
import { pseudoRounds, quasiRounds } from './rounds.js';
import type { Estimate, RunSettings } from './settings.js';
import { Simulation } from './simulation.js';

/** Who a run reports to. An RxJS `Subscriber` is one. */
export interface Listener {
  readonly closed: boolean;
  /** True if it has no use for the running estimates. */
  readonly wantsOnlyFinal?: boolean;
  next(estimate: Estimate): void;
}

/** What `estimate` and `estimate$` share. It ends after the final estimate, or once the listener has closed. */
export async function run(settings: RunSettings, listener: Listener): Promise<void> {
  const { signal, onProgress } = settings;
  const simulation = new Simulation(settings);
  const rounds = (settings.quasi ? quasiRounds : pseudoRounds)(simulation, settings.openSource(), settings.count);
  // An estimate costs a pass over the summary, so none is made that nothing would read.
  const assessesAll = settings.hasTolerance || onProgress !== undefined || !listener.wantsOnlyFinal;
  const pacer = new Pacer();
  // As with the streams, nothing is drawn until the caller's own code has returned.
  await pacer.pause();
  while (!listener.closed) {
    if (signal?.aborted) throw signal.reason;
    const round = rounds.next().value;
    if (round && (assessesAll || round.isLast)) {
      const [estimate, isFinal] = assess(settings, simulation, round);
      onProgress?.(estimate);
      listener.next(estimate);
      if (isFinal) return;
    }
    const turn = pacer.pause();
    if (turn) await turn;
  }
}
