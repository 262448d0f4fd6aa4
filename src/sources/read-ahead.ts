import { SCRATCH_ADDRESS } from '../kernels/layout.js';
import { type Heap, MIN_KERNEL_BATCH } from '../kernels/loader.js';
import { STATE_UNIFORMS, STATE_WORDS } from '../kernels/mt19937.js';
import { BaseSource } from './base.js';

/** A source that is seldom drawn from holds little. Each batch is this many times longer than the last. */
const GROWTH = 7;
/** One state of the Mersenne Twister, and enough to hide the call into any kernel. */
const LONGEST_BATCH = STATE_UNIFORMS;
/** Past the largest state and a spare vector. It is not the block, so that single draws leave that alone. */
const BATCH_ADDRESS = SCRATCH_ADDRESS + STATE_WORDS * 4 + 64;

const NONE = /* @__PURE__ */ new Float64Array(0);
let batchView: Float64Array | undefined;

/**
 * A source whose generator is quick only in bulk. Single draws and small fills are served from a batch that is read
 * ahead, so the generator stands `unread` numbers beyond the source.
 */
export abstract class ReadAheadSource extends BaseSource {
  private batch: Float64Array = NONE;
  private cursor = 0;
  private end = 0;

  /** The twin: writes the generator's next numbers to `out`, from `start` up to `end`. */
  protected abstract generate(out: Float64Array, start: number, end: number): void;
  /** The kernel: writes the generator's next `count` numbers at the address `target`, or gives undefined. */
  protected generateOnKernel?(target: number, count: number): Heap | undefined;
  /** The most numbers that may be read ahead now. It throws if there are none. */
  protected readAheadLimit?(): number;

  next(): number {
    if (this.cursor === this.end) this.readAhead();
    return this.batch[this.cursor++];
  }

  override stage(count: number): Heap | undefined {
    const held = Math.min(this.unread, count);
    const heap = this.generateOnKernel?.(held * 8, count - held);
    if (heap && held > 0) this.copyUnread(heap.block, 0, held);
    return heap;
  }

  protected get unread(): number {
    return this.end - this.cursor;
  }

  /** Passes over `count` numbers if they have all been read ahead, and tells whether it did. */
  protected passUnread(count: number): boolean {
    if (count > this.unread) return false;
    this.cursor += count | 0;
    return true;
  }

  /** Forgets what has been read ahead, and gives its length. */
  protected dropUnread(): number {
    const { unread } = this;
    this.cursor = this.end;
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
    const { batch } = this;
    let { cursor } = this;
    const reached = Math.min(end, start + this.end - cursor);
    for (let i = start; i < reached; i++) out[i] = batch[cursor++];
    this.cursor = cursor;
    return reached;
  }

  private readAhead(): void {
    const limit = this.readAheadLimit?.() ?? LONGEST_BATCH;
    if (this.batch.length < LONGEST_BATCH) {
      this.batch = new Float64Array(Math.min(LONGEST_BATCH, GROWTH * Math.max(1, this.batch.length)));
    }
    const count = Math.min(limit, this.batch.length) | 0;
    const heap = this.batch.length === LONGEST_BATCH ? this.generateOnKernel?.(BATCH_ADDRESS, count) : undefined;
    if (heap) this.batch.set((batchView ??= new Float64Array(heap.bytes.buffer, BATCH_ADDRESS, LONGEST_BATCH)));
    else this.generate(this.batch, 0, count);
    this.cursor = 0;
    this.end = count;
  }
}
