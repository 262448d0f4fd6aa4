import { vi } from 'vitest';

/** A second copy of the package, whose loader has found no WebAssembly and does not look again. */
export async function withoutKernels() {
  vi.resetModules();
  vi.stubGlobal('WebAssembly', undefined);
  try {
    const copy = await import('../src/index.js');
    copy.dau([1, 2]).sample(1000, 1);
    return copy;
  } finally {
    vi.unstubAllGlobals();
  }
}
