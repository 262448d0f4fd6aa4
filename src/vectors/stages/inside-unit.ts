import { clamp, GRID } from '../../numerics/doubles.js';

/** Keeps a uniform off 0 and 1, where a logarithm or a user's quantile may be infinite. */
export function insideUnit(u: number): number {
  return clamp(u, GRID, 1 - GRID);
}
