// A beta is X / (X + Y), for gammas X and Y of shapes a and b.
import { standardExponential } from './exponential.js';
import { gamma } from './gamma.js';
import { slots } from './slots.js';
import type { Uniforms } from './uniforms.js';

export function beta(source: Uniforms, a: number, b: number): number {
  slots[0] = a;
  slots[1] = b;
  drawBeta(source);
  return slots[0];
}

function drawBeta(source: Uniforms): void {
  const a = slots[0];
  const b = slots[1];
  // A scale of ½ keeps the sum finite.
  let x = gamma(source, a < 1 ? a + 1 : a, 0.5);
  let y = gamma(source, b < 1 ? b + 1 : b, 0.5);
  if (a >= 1 && b >= 1) {
    slots[0] = x / (x + y);
    return;
  }
  // A shape below 1 brings a factor exp(−E / shape), as in gamma.ts. Both factors may underflow, and both exponents
  // overflow, so only their difference is formed.
  const least = Math.min(a, b);
  const decayOfX = a < 1 ? standardExponential(source) * (least / a) : 0;
  const decayOfY = b < 1 ? standardExponential(source) * (least / b) : 0;
  const decay = (decayOfX - decayOfY) / least;
  if (decay > 0) x *= Math.exp(-decay);
  else y *= Math.exp(decay);
  // Much of the mass may lie within rounding of 1, so the smaller share is the one that is computed.
  slots[0] = x < y ? x / (x + y) : 1 - y / (x + y);
}
