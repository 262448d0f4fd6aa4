// A beta is X / (X + Y), for gammas X and Y of shapes a and b.
import { standardExponential } from './exponential.js';
import { decayed, standardGamma } from './gamma.js';
import type { Uniforms } from './uniforms.js';

export function beta(source: Uniforms, a: number, b: number): number {
  // Halving keeps the sum finite.
  const x = 0.5 * standardGamma(source, a < 1 ? a + 1 : a);
  const y = 0.5 * standardGamma(source, b < 1 ? b + 1 : b);
  if (a >= 1 && b >= 1) return x / (x + y);

  // A shape below 1 brings a factor exp(−E / shape), as in gamma.ts. Both factors may underflow, and both exponents
  // overflow, so only their difference is formed.
  const least = Math.min(a, b);
  const decayOfX = a < 1 ? standardExponential(source) * (least / a) : 0;
  const decayOfY = b < 1 ? standardExponential(source) * (least / b) : 0;
  const decay = (decayOfX - decayOfY) / least;
  const left = decay > 0 ? decayed(x, decay) : x;
  const right = decay < 0 ? decayed(y, -decay) : y;
  // Much of the mass may lie within rounding of 1, so the smaller share is the one that is computed.
  return left < right ? left / (left + right) : 1 - right / (left + right);
}
