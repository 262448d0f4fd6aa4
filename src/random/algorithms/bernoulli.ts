import type { Uniforms } from './uniforms.js';

export function bernoulli(source: Uniforms, p: number): number {
  // A conversion needs no branch, which would be mispredicted.
  return +(source.next() < p);
}
