import { Observable, type OperatorFunction, type Subscriber } from 'rxjs';

import { VariatesError } from '../core/errors.js';
import type { Inverter } from '../core/types.js';
import type { Joint } from '../vectors/joint.js';
import { checkChunk, checkInverter, ChunkMapper, type Quantiles } from '../streams/chunk-mapper.js';
import { checkedValues, relay } from './inputs.js';

/** 2 GiB. Beyond it, an endless input that waits for its first inverter is an error, and not a crash. */
const MAX_KEPT_NUMBERS = 2 ** 28;

/** One subscription to `invert`. */
class Inversion {
  private readonly subscriber: Subscriber<Float64Array>;
  private readonly mapper = new ChunkMapper();
  private inverter: Quantiles | undefined;
  private kept: Float64Array[] = [];
  private keptNumbers = 0;
  private invertersEnded = false;
  private chunksEnded = false;

  constructor(subscriber: Subscriber<Float64Array>) {
    this.subscriber = subscriber;
  }

  onInverter(inverter: Quantiles): void {
    const isFirst = !this.inverter;
    this.inverter = inverter;
    if (!isFirst) return;
    // The subscriber may answer a chunk with a new inverter, or with a new chunk, which joins the end of the queue.
    for (const chunk of this.kept) {
      if (!this.subscriber.closed) this.subscriber.next(this.mapper.map(this.inverter, chunk));
    }
    this.kept = [];
    this.settle();
  }

  onChunk(chunk: ArrayLike<number>): void {
    if (this.inverter && this.kept.length === 0) return this.subscriber.next(this.mapper.map(this.inverter, chunk));
    this.keptNumbers += chunk.length;
    // A copy, because the producer may reuse its buffer.
    this.kept.push(new Float64Array(chunk));
    this.settle();
  }

  onInvertersEnd(): void {
    this.invertersEnded = true;
    this.settle();
  }

  onChunksEnd(): void {
    this.chunksEnded = true;
    this.settle();
  }

  private settle(): void {
    if (this.kept.length === 0 && this.chunksEnded) {
      this.mapper.finish();
      this.subscriber.complete();
    } else if (this.kept.length > 0 && !this.inverter && (this.invertersEnded || this.keptNumbers > MAX_KEPT_NUMBERS)) {
      const cause = this.invertersEnded ? 'its Observable of inverters has completed' : 'it keeps at most 2^28';
      throw new VariatesError(
        'INVALID_ARGUMENT',
        `invert holds ${this.keptNumbers} uniforms and no inverter, and ${cause}. Emit an inverter sooner.`,
      );
    }
  }
}

/**
 * Maps chunks of uniforms to new chunks of variates. An inverter from an Observable takes effect at the next chunk,
 * and chunks that come before the first are kept for it.
 *
 * @example
 * uniforms$({ seed: 42 }).pipe(invert(shape$.pipe(map((shape) => inverse(gamma({ shape }))))));
 */
export function invert(
  inverter: Inverter | Joint | Observable<Inverter | Joint>,
): OperatorFunction<ArrayLike<number>, Float64Array> {
  const inverters = checkedValues(inverter, checkInverter);
  return (chunks) =>
    new Observable((subscriber) => {
      const inversion = new Inversion(subscriber);
      relay(
        inverters,
        subscriber,
        (value) => inversion.onInverter(value),
        () => inversion.onInvertersEnd(),
      );
      relay(
        chunks,
        subscriber,
        (chunk) => inversion.onChunk(checkChunk(chunk)),
        () => inversion.onChunksEnd(),
      );
    });
}
