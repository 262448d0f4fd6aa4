import { Pacer } from './pacer.js';

/** One run of a stream. */
export interface Producer<Chunk> {
  /** The next chunk, or undefined at the end. */
  produce(): Chunk | undefined | Promise<Chunk | undefined>;
  /** Releases the input, when the run is cut short. */
  release?(): unknown;
}

type Step<Chunk> = IteratorResult<Chunk, undefined>;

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
class ChunkIterator<Chunk> implements AsyncIterableIterator<Chunk> {
  private readonly producer: Producer<Chunk>;
  private readonly signal: AbortSignal | undefined;
  private readonly pacer = new Pacer();
  private latest: Promise<unknown> = Promise.resolve();
  private ended = false;

  constructor(producer: Producer<Chunk>, signal: AbortSignal | undefined) {
    this.producer = producer;
    this.signal = signal;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** Calls that overlap are served in turn. */
  next(): Promise<Step<Chunk>> {
    return (this.latest = this.latest.then(this.step, this.step));
  }

  async return(): Promise<Step<Chunk>> {
    if (!this.ended) {
      this.ended = true;
      await this.producer.release?.();
    }
    return { done: true, value: undefined };
  }

  /** Ends the stream, and fails with the consumer's own error, as a generator does. */
  async throw(error?: unknown): Promise<never> {
    // The first error is the one to report, and it must not wait for an input that is stuck.
    this.return().catch(() => {});
    throw error;
  }

  private readonly step = async (): Promise<Step<Chunk>> => {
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
      return this.throw(error);
    }
  };
}

/** A stream that opens a new producer for each iteration, and makes a chunk only when one is asked for. */
export function iterate<Chunk>(open: () => Producer<Chunk>, signal: AbortSignal | undefined): AsyncIterable<Chunk> {
  return { [Symbol.asyncIterator]: () => new ChunkIterator(open(), signal) };
}
