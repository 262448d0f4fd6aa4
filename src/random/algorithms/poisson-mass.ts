import { log1pmx } from '../../numerics/log1pmx.js';
import { stirlingRatio } from '../../special/gamma.generated.js';
import { slots } from './slots.js';

/**
 * The Poisson probability of k, at the mean k + excess. The terms of k log(mean) − mean − log k! would cancel, and leave
 * no digit at a mean of 1e15. Here they are taken out by Stirling's formula.
 */
export function poissonMass(k: number, excess: number): number {
  slots[0] = k;
  slots[1] = excess;
  computeMass();
  return slots[0];
}

function computeMass(): void {
  const k = slots[0];
  const excess = slots[1];
  slots[0] = k === 0 ? Math.exp(-excess) : (stirlingRatio(1 / k) / Math.sqrt(k)) * Math.exp(k * log1pmx(excess / k));
}
