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
  private readonly parts: Uint8Array[];
  private readonly length: number;
  private address = 0;
  private generation = -1;
  private demand = 0;

  /** The table's `parts` are laid end to end. They must not change afterwards. */
  constructor(...parts: ArrayBufferView[]) {
    this.parts = parts.map((part) => new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
    this.length = parts.reduce((sum, part) => sum + part.byteLength, 0);
  }

  /** Notes a batch of `count` numbers, and tells whether it should run on the kernel. */
  paysFor(count: number): boolean {
    if (this.generation === generation) return true;
    this.demand += count;
    return this.length <= Math.min(this.demand * BYTES_PER_NUMBER, MEMORY_BYTES - ARENA_ADDRESS);
  }

  /** The address of the table, which is copied in if need be. It holds until another table is located. */
  locate(heap: Heap): number {
    if (this.generation === generation) return this.address;
    if (nextFree + this.length > MEMORY_BYTES) {
      nextFree = ARENA_ADDRESS;
      generation++;
    }
    this.address = nextFree;
    this.generation = generation;
    this.demand = 0;
    for (const part of this.parts) {
      heap.bytes.set(part, nextFree);
      nextFree += part.length;
    }
    nextFree = Math.ceil(nextFree / CACHE_LINE) * CACHE_LINE;
    return this.address;
  }
}
