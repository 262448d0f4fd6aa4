// The range and the sums of powers of up to a block of values: the twin of assembly/sums.ts, and the calls into it.
import { binary } from './generated/sums.js';
import { SCRATCH_ADDRESS } from './layout.js';
import { type Kernel, lazyKernel, MIN_KERNEL_BATCH } from './loader.js';

interface Exports {
  findRange(count: number): void;
  addPowers(count: number, scale: number, origin: number): void;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);

/** The kernel with `values` in its block, if they fill whole vectors and are worth the copy. */
function load(values: Float64Array): Kernel<Exports> | undefined {
  const loaded = values.length >= MIN_KERNEL_BATCH && values.length % 2 === 0 ? kernel() : undefined;
  loaded?.heap.block.set(values);
  return loaded;
}

function result({ heap }: Kernel<Exports>, index: number): number {
  return heap.doubles[SCRATCH_ADDRESS / 8 + index];
}

/** The least and the greatest of one or more values. A NaN among them may be passed over. */
export function findRange(values: Float64Array): [min: number, max: number] {
  const loaded = load(values);
  if (loaded) {
    loaded.findRange(values.length);
    return [result(loaded, 0), result(loaded, 1)];
  }
  let min = values[0];
  let max = min;
  for (let i = 1; i < values.length; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return [min, max];
}

/** The sum of the terms value × scale − origin, and those of the squares and cubes of their distances from their mean. */
export function addPowers(
  values: Float64Array,
  scale: number,
  origin: number,
): [sum: number, squares: number, cubes: number] {
  const loaded = load(values);
  if (loaded) {
    loaded.addPowers(values.length, scale, origin);
    return [result(loaded, 0), result(loaded, 1), result(loaded, 2)];
  }
  // Even and odd places are added apart, as in the kernel's two lanes, so that the bits are the same.
  const [sums, squares, cubes] = [
    [0, 0],
    [0, 0],
    [0, 0],
  ];
  for (let i = 0; i < values.length; i++) sums[i & 1] += values[i] * scale - origin;
  const mean = (sums[0] + sums[1]) / values.length;
  for (let i = 0; i < values.length; i++) {
    const distance = values[i] * scale - origin - mean;
    squares[i & 1] += distance * distance;
    cubes[i & 1] += distance * distance * distance;
  }
  return [sums[0] + sums[1], squares[0] + squares[1], cubes[0] + cubes[1]];
}
