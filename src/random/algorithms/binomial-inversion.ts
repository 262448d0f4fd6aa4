import { slots } from './slots.js';
import { MAX_TRIALS, stuck, type Uniforms } from './uniforms.js';

/** Inversion by a search up from 0, for p ≤ ½ and a small mean. */
export function binomialByInversion(source: Uniforms, n: number, p: number): number {
  slots[0] = n;
  slots[1] = p;
  return drawCount(source);
}

function drawCount(source: Uniforms): number {
  const n = slots[0];
  const p = slots[1];
  const odds = p / (1 - p);
  const massAtZero = Math.exp(n * Math.log1p(-p));
  for (let trial = 0; trial < MAX_TRIALS; trial++) {
    let u = source.next();
    // The mass becomes 0 after n, or by underflow within some hundreds of steps.
    for (let k = 0, mass = massAtZero; mass > 0; k++) {
      if (u < mass) return k;
      u -= mass;
      mass *= (odds * (n - k)) / (k + 1);
    }
    // The rounded masses fell short of u.
  }
  throw stuck();
}
