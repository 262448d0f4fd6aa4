import type { Uniforms } from './uniforms.js';

/** A total between this and its reciprocal is safe to multiply by a uniform. As a factor, it brings any other there. */
const TINY = 2 ** -512;

/** An index in proportion to its weight, by a search from the first. At least one weight is positive. */
export function categorical(source: Uniforms, weights: ArrayLike<number>): number {
  let factor = 1;
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i];
  if (total < TINY || total > 1 / TINY) {
    factor = total < TINY ? 1 / TINY : TINY;
    total = 0;
    for (let i = 0; i < weights.length; i++) total += weights[i] * factor;
  }
  // The target is below the total, which these same sums reach at the last positive weight.
  const target = source.next() * total;
  let index = 0;
  for (let sum = weights[0] * factor; sum <= target;) sum += weights[++index] * factor;
  return index;
}
