// Compiles the kernels, over the one memory that layout.ts describes.
import { BLOCK_LENGTH, MEMORY_BYTES } from './layout.js';

const PAGE_BYTES = 2 ** 16;

/** Below this many numbers, the copies and calls cost more than a kernel saves. */
export const MIN_KERNEL_BATCH = 48;

export interface Heap {
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  readonly doubles: Float64Array;
  readonly block: Float64Array;
}

export type Kernel<Exports> = Exports & { readonly heap: Heap };

let shared: { memory: WebAssembly.Memory; heap: Heap } | undefined;
let unavailable = false;

function createShared(): { memory: WebAssembly.Memory; heap: Heap } {
  const pages = MEMORY_BYTES / PAGE_BYTES;
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { buffer } = memory;
  const doubles = new Float64Array(buffer);
  const block = doubles.subarray(0, BLOCK_LENGTH);
  return { memory, heap: { bytes: new Uint8Array(buffer), words: new Int32Array(buffer), doubles, block } };
}

function instantiate<Exports>(base64: string): Kernel<Exports> | undefined {
  try {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    const module = new WebAssembly.Module(bytes);
    shared ??= createShared();
    const { exports } = new WebAssembly.Instance(module, { env: { memory: shared.memory } });
    return { ...(exports as Exports), heap: shared.heap };
  } catch {
    // Missing, forbidden by the page, or without SIMD. One failure stands for all, so a page logs one violation.
    unavailable = true;
    return undefined;
  }
}

/** A getter that compiles a kernel on first use. It gives undefined where the twin has to take over. */
export function lazyKernel<Exports>(base64: string): () => Kernel<Exports> | undefined {
  let kernel: Kernel<Exports> | undefined;
  return () => kernel ?? (unavailable ? undefined : (kernel = instantiate<Exports>(base64)));
}

/** Copies the first `count` numbers of the block to `out`, from `offset` on. */
export function copyFromBlock({ block }: Heap, count: number, out: Float64Array, offset: number): void {
  out.set(count === BLOCK_LENGTH ? block : block.subarray(0, count), offset);
}
