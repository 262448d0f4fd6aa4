import { ulp } from '../numerics/doubles.js';
import { invalidArgument, VariatesError } from '../core/errors.js';

/** Checks weights, and scales them by a power of two, so exactly, to where their sums and products are safe. */
export function readWeights(what: string, weights: readonly unknown[], nameOf: (index: number) => string): number[] {
  let largest = 0;
  weights.forEach((weight, i) => {
    if (!(typeof weight === 'number' && weight >= 0 && weight < Infinity)) {
      throw invalidArgument(nameOf(i), 'a finite number, 0 or above', weight);
    }
    largest = Math.max(largest, weight);
  });
  if (largest === 0)
    throw new VariatesError('INVALID_ARGUMENT', `${what} are all 0. Make at least one of them positive.`);
  const unit = ulp(largest) / Number.EPSILON;
  return weights.map((weight) => (weight as number) / unit);
}
