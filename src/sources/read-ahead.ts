import { SCRATCH_ADDRESS } from '../kernels/layout.js';
import { type Heap, MIN_KERNEL_BATCH } from '../kernels/loader.js';
import { STATE_UNIFORMS, STATE_WORDS } from '../kernels/mt19937.js';
import { BaseSource, type Batch, NO_BATCH } from './base.js';

/** A source that is seldom drawn from holds little. Each batch is this many times longer than the last. */
const GROWTH = 7;
/** One state of the Mersenne Twister, and enough to hide the call into any kernel. */
const LONGEST_BATCH = STATE_UNIFORMS;
/** Past the largest state and a spare vector. It is not the block, so that single draws leave that alone. */
const BATCH_ADDRESS = SCRATCH_ADDRESS + STATE_WORDS * 4 + 64;

let batchView: Float64Array | undefined;

/**
 * A source whose generator is quick only in bulk. Single draws and small fills are served from a batch that is read
 * ahead, so the generator stands `unread` numbers beyond the source.
 */
export abstract class ReadAheadSource extends BaseSource {
  private readonly batch: Batch;

  constructor() {
    const batch = { values: NO_BATCH.values, cursor: 0, end: 0 };
    super(batch);
    this.batch = batch;
  }

  /** The twin: writes the generator's next numbers to `out`, from `start` up to `end`. */
  protected abstract generate(out: Float64Array, start: number, end: number): void;
  /** The kernel: writes the generator's next `count` numbers at the address `target`, or gives undefined. */
  protected generateOnKernel?(target: number, count: number): Heap | undefined;
  /** The most numbers that may be read ahead now. It throws if there are none. */
  protected readAheadLimit?(): number;

  protected produce(): number {
    this.readAhead();
    return this.batch.values[this.batch.cursor++];
  }

  override stage(count: number): Heap | undefined {
    const held = Math.min(this.unread, count);
    const heap = this.generateOnKernel?.(held * 8, count - held);
    if (heap && held > 0) this.copyUnread(heap.block, 0, held);
    return heap;
  }

  protected get unread(): number {
    return this.batch.end - this.batch.cursor;
  }

  /** Passes over `count` numbers if they have all been read ahead, and tells whether it did. */
  protected passUnread(count: number): boolean {
    if (count > this.unread) return false;
    this.batch.cursor += count | 0;
    return true;
  }

  /** Forgets what has been read ahead, and gives its length. */
  protected dropUnread(): number {
    const { unread } = this;
    this.batch.cursor = this.batch.end;
    return unread;
  }

  protected override fillWithoutKernel(out: Float64Array): void {
    const { length } = out;
    for (let done = this.copyUnread(out, 0, length); done < length; done = this.copyUnread(out, done, length)) {
      if (length - done >= MIN_KERNEL_BATCH) return this.generate(out, done, length);
      this.readAhead();
    }
  }

  /** Fills `out` from `start` towards `end` with what has been read ahead, and gives the place that it reached. */
  private copyUnread(out: Float64Array, start: number, end: number): number {
    const { values } = this.batch;
    let { cursor } = this.batch;
    const reached = Math.min(end, start + this.batch.end - cursor);
    for (let i = start; i < reached; i++) out[i] = values[cursor++];
    this.batch.cursor = cursor;
    return reached;
  }

  private readAhead(): void {
    const { batch } = this;
    const limit = this.readAheadLimit?.() ?? LONGEST_BATCH;
    if (batch.values.length < LONGEST_BATCH) {
      batch.values = new Float64Array(Math.min(LONGEST_BATCH, GROWTH * Math.max(1, batch.values.length)));
    }
    const { values } = batch;
    const count = Math.min(limit, values.length) | 0;
    const heap = values.length === LONGEST_BATCH ? this.generateOnKernel?.(BATCH_ADDRESS, count) : undefined;
    if (heap) values.set((batchView ??= new Float64Array(heap.bytes.buffer, BATCH_ADDRESS, LONGEST_BATCH)));
    else this.generate(values, 0, count);
    batch.cursor = 0;
    batch.end = count;
  }
}
