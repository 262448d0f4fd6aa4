import { nextDown } from '../../numerics/doubles.js';
import type { Uniforms } from './uniforms.js';

/** A uniform on [min, max), or `min` if the two are equal. */
export function uniform(source: Uniforms, min: number, max: number): number {
  const u = source.next();
  const x = min + (max - min) * u;
  return x < max ? x : keepBelow(min, max, u);
}

/** For a width that overflows, and for a sum that rounds up to `max`. */
function keepBelow(min: number, max: number, u: number): number {
  const x = max - min < Infinity ? max : min * (1 - u) + max * u;
  return Math.max(min, Math.min(x, nextDown(max)));
}
