import type { Heap } from './loader.js';

export type FusedGenerator = 'sfc64' | 'pcg64';

/** A table that maps one uniform to one variate, with a kernel and a twin that give the same bits. */
export interface Lookup {
  /** The twin, for one u in [0, 1]. */
  at(u: number): number;
  /** The twin, in place. A u outside [0, 1] becomes NaN. */
  map(values: Float64Array): void;
  /** The kernels' memory, if a batch of `count` should run on the kernel. */
  heapFor(count: number): Heap | undefined;
  /** Readies arbitrary numbers in the block for `mapBlock`. False leaves them to the twin: one is outside [0, 1]. */
  admitBlock(count: number): boolean;
  /** The kernel: maps the block in place. Its numbers come from a source's `stage`, or have been admitted. */
  mapBlock(count: number): void;
  /** The kernel, from the tempered words of MT19937 at `WORDS_ADDRESS`: fills the block. */
  mapTwisterWords?(count: number): void;
  /** The kernel, fused with a generator: fills the block, and moves `limbs` on. False leaves both as they were. */
  mapGenerator?(name: FusedGenerator, limbs: Uint32Array, count: number): boolean;
}
