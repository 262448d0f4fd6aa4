// Hörmann 1993, algorithm PTRS: transformed rejection with a squeeze. The letters and the constants are the paper's.
import { poissonMass } from './poisson-mass.js';
import { slots } from './slots.js';
import { MAX_TRIALS, stuck, type Uniforms } from './uniforms.js';

/**
 * At means from 64 to 10,000, the paper's hat lies up to 0.3% below some probabilities. So it is raised, and the squeeze,
 * a share of the hat, is lowered. sweeps/random.test.ts checks the probabilities that result.
 */
const RAISE_HAT = 1.005;
const LOWER_SQUEEZE = 0.99;

/** For a mean of 64 or more. Below that the hat would have to be higher still. */
export function poissonByRejection(source: Uniforms, mean: number): number {
  slots[0] = mean;
  return drawCount(source);
}

function drawCount(source: Uniforms): number {
  const mean = slots[0];
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const a = -0.059 + 0.02483 * b;
  const squeeze = LOWER_SQUEEZE * (0.9277 - 3.6224 / (b - 2));
  // The whole part is added last, so that a large mean does not round the cuts between the counts.
  const whole = Math.floor(mean);
  for (let trial = 0; trial < MAX_TRIALS; trial++) {
    const u = source.next() - 0.5;
    const v = source.next();
    const edge = 0.5 - Math.abs(u);
    const k = whole + Math.floor(((2 * a) / edge + b) * u + (mean - whole + 0.43));
    if (edge >= 0.07 && v <= squeeze) return k;
    if (k < 0) continue;
    const hat = (RAISE_HAT * (1.1239 + 1.1328 / (b - 3.4))) / (a / (edge * edge) + b);
    if (v * hat < poissonMass(k, mean - k)) return k;
  }
  throw stuck();
}
