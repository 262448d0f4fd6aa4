import { SCRATCH_ADDRESS } from './layout.js';
import type { Heap, Kernel } from './loader.js';

/** The kernel of a generator whose whole state is a few 32-bit limbs, which it keeps at the scratch address. */
export interface LimbExports {
  generate(count: number, target: number): void;
}

/** Writes the next `count` uniforms at the address `target`, and moves `limbs` on. */
export function stageFromLimbs(
  kernel: Kernel<LimbExports> | undefined,
  limbs: Uint32Array,
  target: number,
  count: number,
): Heap | undefined {
  if (!kernel) return undefined;
  const { words } = kernel.heap;
  const start = SCRATCH_ADDRESS / 4;
  for (let i = 0; i < limbs.length; i++) words[start + i] = limbs[i];
  kernel.generate(count, target);
  for (let i = 0; i < limbs.length; i++) limbs[i] = words[start + i];
  return kernel.heap;
}
