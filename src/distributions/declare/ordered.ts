import { ulp } from '../../numerics/doubles.js';
import type { RealFunction } from '../../core/types.js';

/** Nodes lie 2^-34 of the tail apart: far more than a solver's error, and so near that a line between them is exact. */
const ULPS_PER_STEP = 2 ** 18;
/** In a smaller tail, which is subnormal, the nodes would lie too far apart. */
const LEAST_TAIL = 2 ** -1022;

/** A quantile function that is solved by iteration can step back between neighbouring u. This one keeps their order. */
export function keepOrder(solve: RealFunction): RealFunction {
  return (u) => {
    const tail = Math.min(u, 1 - u);
    if (!(tail > LEAST_TAIL)) return solve(u);
    const step = ulp(tail) * ULPS_PER_STEP;
    const node = Math.floor(u / step) * step;
    const start = solve(node);
    if (node === u) return start;
    const rise = solve(node + step) - start;
    return Number.isFinite(rise) ? start + rise * ((u - node) / step) : start;
  };
}
