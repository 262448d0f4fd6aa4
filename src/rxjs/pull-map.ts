import { from, Observable, type ObservableInput } from 'rxjs';

import { invalidArgument } from '../core/errors.js';
import { inputOpener } from '../streams/input.js';
import { checkCount } from '../streams/options.js';
import { Pacer } from '../streams/pacer.js';
import { relay } from './inputs.js';

function resultsOf<Result>(projected: ObservableInput<Result>): Observable<Result> {
  try {
    return from(projected);
  } catch {
    throw invalidArgument('The result of project', 'a promise, an Observable or an iterable', projected);
  }
}

/**
 * Like `mergeMap`, but it pulls a chunk only when one of its `concurrency` slots is free, so nothing queues up.
 *
 * @example
 * pullMap(variates(sampler, { count: 1e9 }), (chunk) => pool.run(chunk), 4).subscribe(record);
 */
export function pullMap<Chunk, Result>(
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
  project: (chunk: Chunk, index: number) => ObservableInput<Result>,
  concurrency = 1,
): Observable<Result> {
  const openInput = inputOpener(chunks);
  if (typeof project !== 'function') throw invalidArgument('project', 'a function of a chunk', project);
  checkCount('concurrency', concurrency, 1);

  return new Observable((subscriber) => {
    const input = openInput();
    let inputEnded = false;
    let active = 0;
    let wake = (): void => {};
    const slotFreed = (): Promise<void> => new Promise((resolve) => (wake = resolve));
    const freeSlot = (): void => {
      active--;
      wake();
    };

    async function pull(): Promise<void> {
      const pacer = new Pacer();
      for (let index = 0; ; index++) {
        await pacer.pause();
        if (subscriber.closed) return;
        const step = await input.next();
        if (subscriber.closed) return;
        if (step.done) break;
        active++;
        relay(resultsOf(project(step.value, index)), subscriber, (result) => subscriber.next(result), freeSlot);
        while (active === concurrency) await slotFreed();
      }
      inputEnded = true;
      while (active > 0) await slotFreed();
      subscriber.complete();
    }

    async function release(): Promise<void> {
      if (!inputEnded) await input.return?.();
    }

    pull().catch((error) => subscriber.error(error));
    // Once the subscriber has gone, a failure to release the input has no one to go to.
    return () => void release().catch(() => {});
  });
}
