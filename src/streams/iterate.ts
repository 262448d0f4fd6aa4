import { Pacer } from './pacer.js';

/** One run of a stream. */
export interface Producer {
  /** The next chunk, or undefined at the end. */
  produce(): Float64Array | undefined | Promise<Float64Array | undefined>;
  /** Releases the input, when the run is cut short. */
  release?(): unknown;
}

type Step = IteratorResult<Float64Array, undefined>;

/** Settles as `work` does, or rejects as soon as the signal aborts. */
function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener('abort', abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
    if (signal.aborted) abort();
  });
}

/** Not an async generator, whose `return` would wait behind a pending `next`, and so let one more chunk be drawn. */
class ChunkIterator implements AsyncIterableIterator<Float64Array> {
  private readonly producer: Producer;
  private readonly signal: AbortSignal | undefined;
  private readonly pacer = new Pacer();
  private latest: Promise<unknown> = Promise.resolve();
  private ended = false;

  constructor(producer: Producer, signal: AbortSignal | undefined) {
    this.producer = producer;
    this.signal = signal;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** Calls that overlap are served in turn. */
  next(): Promise<Step> {
    return (this.latest = this.latest.then(this.step, this.step));
  }

  async return(): Promise<Step> {
    if (!this.ended) {
      this.ended = true;
      await this.producer.release?.();
    }
    return { done: true, value: undefined };
  }

  private readonly step = async (): Promise<Step> => {
    const { producer, signal } = this;
    const turn = this.pacer.pause();
    if (turn) await turn;
    if (this.ended) return this.return();
    try {
      if (signal?.aborted) throw signal.reason;
      let value = producer.produce();
      if (value instanceof Promise) value = await (signal ? unlessAborted(value, signal) : value);
      if (value) return { done: false, value };
      this.ended = true;
      return this.return();
    } catch (error) {
      // The first error is the one to report, and it must not wait for an input that is stuck.
      this.return().catch(() => {});
      throw error;
    }
  };
}

/** A stream that opens a new producer for each iteration, and makes a chunk only when one is asked for. */
export function iterate(open: () => Producer, signal: AbortSignal | undefined): AsyncIterable<Float64Array> {
  return { [Symbol.asyncIterator]: () => new ChunkIterator(open(), signal) };
}
