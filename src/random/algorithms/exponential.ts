import type { Uniforms } from './uniforms.js';

/** An exponential of rate 1, by inversion. */
export function standardExponential(source: Uniforms): number {
  return -Math.log1p(-source.next());
}
