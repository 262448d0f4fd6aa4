import { BLOCK_LENGTH } from '../../kernels/layout.js';
import { copyFromBlock, type Heap, MIN_KERNEL_BATCH } from '../../kernels/loader.js';
import type { Lookup } from '../../kernels/lookup.js';
import type { BaseSource } from '../../sources/base.js';

function heapFor(lookup: Lookup, count: number): Heap | undefined {
  return count >= MIN_KERNEL_BATCH ? lookup.heapFor(count) : undefined;
}

function mapOnKernel(lookup: Lookup, heap: Heap, values: Float64Array): void {
  for (let done = 0; done < values.length; done += BLOCK_LENGTH) {
    const part = values.subarray(done, done + BLOCK_LENGTH);
    heap.block.set(part);
    if (lookup.admitBlock(part.length)) {
      lookup.mapBlock(part.length);
      copyFromBlock(heap, part.length, values, done);
    } else {
      lookup.map(part);
    }
  }
}

/** Replaces each uniform by its variate. */
export function mapThrough(lookup: Lookup, values: Float64Array): void {
  const heap = heapFor(lookup, values.length);
  if (heap) mapOnKernel(lookup, heap, values);
  else lookup.map(values);
}

/** Fills `out` with variates. Where the source has a kernel too, the uniforms never leave the block. */
export function fillThrough(lookup: Lookup, out: Float64Array, source: BaseSource): void {
  const heap = heapFor(lookup, out.length);
  if (!heap) return lookup.map(source.fill(out));
  source.reserve?.(out.length);
  for (let done = 0; done < out.length; done += BLOCK_LENGTH) {
    const count = Math.min(BLOCK_LENGTH, out.length - done);
    if (!source.stageThrough?.(lookup, count)) {
      if (!source.stage?.(count)) return mapOnKernel(lookup, heap, source.fill(out.subarray(done)));
      lookup.mapBlock(count);
    }
    copyFromBlock(heap, count, out, done);
  }
}
