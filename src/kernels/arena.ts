import { ARENA_ADDRESS, MEMORY_BYTES } from './layout.js';
import type { Heap } from './loader.js';

const CACHE_LINE = 64;
/** A table is copied in once the twin has mapped one number for every this many bytes: about the break-even. */
const BYTES_PER_NUMBER = 128;

let nextFree = ARENA_ADDRESS;
/** Counts the times that the arena was emptied. */
let generation = 0;

/**
 * A table's place in kernel memory. Tables are laid end to end, and when the arena is full it is emptied, so
 * several samplers take turns without copying, and any number of short-lived ones need no more memory.
 */
export class Resident {
  private readonly bytes: Uint8Array;
  private address = 0;
  private generation = -1;
  private demand = 0;

  /** `table` must not change afterwards. */
  constructor(table: ArrayBufferView) {
    this.bytes = new Uint8Array(table.buffer, table.byteOffset, table.byteLength);
  }

  /** Notes a batch of `count` numbers, and tells whether it should run on the kernel. */
  paysFor(count: number): boolean {
    if (this.generation === generation) return true;
    this.demand += count;
    return this.bytes.length <= Math.min(this.demand * BYTES_PER_NUMBER, MEMORY_BYTES - ARENA_ADDRESS);
  }

  /** The address of the table, which is copied in if need be. It holds until another table is located. */
  locate(heap: Heap): number {
    if (this.generation === generation) return this.address;
    if (nextFree + this.bytes.length > MEMORY_BYTES) {
      nextFree = ARENA_ADDRESS;
      generation++;
    }
    heap.bytes.set(this.bytes, nextFree);
    this.address = nextFree;
    this.generation = generation;
    this.demand = 0;
    nextFree += Math.ceil(this.bytes.length / CACHE_LINE) * CACHE_LINE;
    return this.address;
  }
}
