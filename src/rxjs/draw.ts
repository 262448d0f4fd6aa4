import { defer, fromEvent, isObservable, Observable, of, type Subscriber } from 'rxjs';

import { invalidArgument } from '../core/errors.js';
import type { NewFloat64Array, Source, SourceLike } from '../core/types.js';
import { asSource } from '../sources/base.js';
import { Chunker, type Filler } from '../streams/chunker.js';
import { checkCount, readSettings, sourceOpener, type StreamOptions } from '../streams/options.js';
import { Pacer } from '../streams/pacer.js';
import { checkedValues, relay } from './inputs.js';

/** The streams take a function as `source` too. To hold one in these options, write `ObservableOptions<SourceLike>`. */
export interface ObservableOptions<From extends SourceLike = Source> extends Omit<StreamOptions, 'source'> {
  /** The stream goes on from where this source stands. A source from an Observable takes effect at the next chunk. */
  source?: From | Observable<From>;
  /** Each number adds credit for that many chunks. Default: unlimited credit. */
  demand?: Observable<number>;
}

/** The three things that a chunk needs, each as an Observable. */
interface Inputs {
  readonly samplers: Observable<Filler>;
  readonly sources: Observable<Source>;
  readonly credits: Observable<number>;
}

/** Emits chunks while it has a sampler, a source and credit. It ends when one that it lacks can no longer come. */
async function emitChunks(subscriber: Subscriber<NewFloat64Array>, chunker: Chunker, inputs: Inputs): Promise<void> {
  let sampler: Filler | undefined;
  let source: Source | undefined;
  let credit = 0;
  let wake = (): void => {};
  const watch = <T>(input: Observable<T>, next: (value: T) => void): { ended: boolean } => {
    const status = { ended: false };
    const onValue = (value: T): void => {
      next(value);
      wake();
    };
    relay(input, subscriber, onValue, () => {
      status.ended = true;
      wake();
    });
    return status;
  };
  const samplers = watch(inputs.samplers, (value) => (sampler = value));
  const sources = watch(inputs.sources, (value) => (source = value));
  const credits = watch(inputs.credits, (value) => (credit += value));

  const pacer = new Pacer();
  for (await pacer.pause(); !subscriber.closed; await pacer.pause()) {
    const starved = (!sampler && samplers.ended) || (!source && sources.ended) || (credit === 0 && credits.ended);
    if (chunker.done || starved) return subscriber.complete();
    if (sampler && source && credit > 0) {
      credit--;
      // No await comes between drawing and emitting, so a swap or an unsubscription never strands a chunk.
      subscriber.next(chunker.draw(sampler, source));
    } else {
      pacer.idle();
      await new Promise<void>((resolve) => (wake = resolve));
    }
  }
}

function sourcesOf({ source, seed }: ObservableOptions<SourceLike>): Observable<Source> {
  if (isObservable(source)) return checkedValues(source, asSource);
  const openSource = sourceOpener(source, seed);
  return defer(() => of(openSource()));
}

function creditsOf({ demand = of(Infinity) }: ObservableOptions<SourceLike>): Observable<number> {
  if (!isObservable(demand)) throw invalidArgument('demand', 'an Observable of numbers of chunks', demand);
  return checkedValues(demand, (value) => checkCount('Each number on demand', value));
}

/** What `variates$` and `uniforms$` share. `owner` is the one that was called. */
export function drawChunks$(
  owner: string,
  samplers: Observable<Filler>,
  options: ObservableOptions<SourceLike>,
): Observable<NewFloat64Array> {
  const settings = readSettings(owner, options, 'demand');
  const inputs = { samplers, sources: sourcesOf(options), credits: creditsOf(options) };
  const { signal } = settings;
  return new Observable((subscriber) => {
    if (signal?.aborted) return subscriber.error(signal.reason);
    if (signal) subscriber.add(fromEvent(signal, 'abort').subscribe(() => subscriber.error(signal.reason)));
    emitChunks(subscriber, new Chunker(settings), inputs).catch((error) => subscriber.error(error));
  });
}
