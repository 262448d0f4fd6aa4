import { Observable, type OperatorFunction, type Subscriber } from 'rxjs';

import { VariatesError } from '../core/errors.js';
import type { Inverter } from '../core/types.js';
import type { Joint } from '../vectors/joint.js';
import { checkChunk, checkInverter, ChunkMapper, type ArrayInverter } from '../streams/chunk-mapper.js';
import { ChunkQueue } from './chunk-queue.js';
import { checkedValues, relay } from './inputs.js';

/** 2 GiB. Beyond it, an endless input that waits for its first inverter is an error, and not a crash. */
const MAX_KEPT_NUMBERS = 2 ** 28;
/** 256 MiB more, for their lengths. It also ends an endless input of empty chunks. */
const MAX_KEPT_CHUNKS = 2 ** 25;

/** One subscription to `invert`. */
class Inversion {
  private readonly subscriber: Subscriber<Float64Array>;
  private readonly mapper = new ChunkMapper();
  private inverter: ArrayInverter | undefined;
  /** The chunks that came before the first inverter. Undefined once they have all gone out. */
  private kept: ChunkQueue | undefined = new ChunkQueue();
  private invertersEnded = false;
  private chunksEnded = false;

  constructor(subscriber: Subscriber<Float64Array>) {
    this.subscriber = subscriber;
  }

  onInverter(inverter: ArrayInverter): void {
    const isFirst = !this.inverter;
    this.inverter = inverter;
    if (!isFirst) return;
    // The subscriber may answer a chunk with a new inverter, or with a new chunk, which joins the end of the queue.
    while (this.kept?.chunks && !this.subscriber.closed) this.emit(this.kept.shift());
    this.kept = undefined;
    this.settle();
  }

  onChunk(chunk: ArrayLike<number>): void {
    if (!this.kept) return this.emit(chunk);
    this.kept.push(chunk);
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

  private emit(chunk: ArrayLike<number>): void {
    this.subscriber.next(this.mapper.map(this.inverter!, chunk));
  }

  private settle(): void {
    // While the queue is going out, the subscriber has yet to finish with a chunk.
    if (this.inverter && this.kept) return;
    const { chunks = 0, numbers = 0 } = this.kept ?? {};
    const isFull = numbers > MAX_KEPT_NUMBERS || chunks > MAX_KEPT_CHUNKS;
    if (chunks === 0 && this.chunksEnded) {
      this.mapper.finish();
      this.subscriber.complete();
    } else if (chunks > 0 && (this.invertersEnded || isFull)) {
      const cause = isFull ? 'it keeps at most 2^28, in 2^25 chunks' : 'its Observable of inverters has completed';
      throw new VariatesError(
        'INVALID_ARGUMENT',
        `invert holds ${numbers} uniforms and no inverter, and ${cause}. Emit an inverter sooner.`,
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
