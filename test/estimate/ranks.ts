import { lastAtMost, nextDown } from '../../src/numerics/doubles.js';

/** The worst error in the rank of a quantile, over what is promised. It tries every part of the range, and both tails. */
export function worstRankError(made, values: ArrayLike<number>): number {
  const sorted = Float64Array.from(values).sort();
  const { length } = sorted;
  let worst = 0;
  for (let tail = 0.3 / length; tail <= 0.5; tail += Math.min(tail / 20, 3e-4)) {
    for (const p of [tail, 1 - tail]) {
      const x = made.quantile(p);
      const [below, atMost] = [nextDown(x), x].map((end) => (lastAtMost(sorted, end) + 1) / length);
      if (below === atMost) throw new Error(`${x} is not one of the values.`);
      worst = Math.max(worst, Math.max(below - p, p - atMost) / Math.min(1e-3, tail / 5));
    }
  }
  return worst;
}

/** The ways to order sorted values that are hardest on a sketch. */
export const ORDERS = {
  rising: (sorted) => sorted,
  falling: (sorted) => sorted.toReversed(),
  'closing in': (sorted) => sorted.map((_, i) => sorted.at(i % 2 ? i >> 1 : -1 - (i >> 1))),
  'in strides': (sorted) => sorted.map((_, i) => sorted[(i * 100_003) % sorted.length]),
};

export function mergeAsTree(parts) {
  if (parts.length === 1) return parts[0];
  return mergeAsTree(parts.slice(0, parts.length >> 1)).merge(mergeAsTree(parts.slice(parts.length >> 1)));
}

export function cut(values: Float64Array, length: number): Float64Array[] {
  return Array.from({ length: Math.ceil(values.length / length) }, (_, i) =>
    values.subarray(i * length, (i + 1) * length),
  );
}
