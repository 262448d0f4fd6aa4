// Hörmann 1993, algorithm BTRS: transformed rejection with a squeeze. The letters and the constants are the paper's.
import { poissonMass } from './poisson-mass.js';
import { slots } from './slots.js';
import { MAX_TRIALS, stuck, type Uniforms } from './uniforms.js';

/** Up to this far from the mode, multiplying the ratios of neighbours is quicker than the formula. */
const NEAR_MODE = 30;

/** For p ≤ ½ and a mean of 10 or more. */
export function binomialByRejection(source: Uniforms, n: number, p: number): number {
  slots[0] = n;
  slots[1] = p;
  return drawCount(source);
}

function drawCount(source: Uniforms): number {
  const n = slots[0];
  const p = slots[1];
  const mean = n * p;
  const sd = Math.sqrt(mean * (1 - p));
  const b = 1.15 + 2.53 * sd;
  const a = -0.0873 + 0.0248 * b + 0.01 * p;
  const squeeze = 0.92 - 4.2 / b;
  // The whole part is added last, so that a large mean does not round the cuts between the counts.
  const whole = Math.floor(mean);
  for (let trial = 0; trial < MAX_TRIALS; trial++) {
    const u = source.next() - 0.5;
    const v = source.next();
    const edge = 0.5 - Math.abs(u);
    const k = whole + Math.floor(((2 * a) / edge + b) * u + (mean - whole + 0.5));
    if (edge >= 0.07 && v <= squeeze) return k;
    if (k < 0 || k > n) continue;
    const hat = ((2.83 + 5.1 / b) * sd) / (a / (edge * edge) + b);
    const mode = Math.floor(mean + p);
    // The probability of k, divided by that of the mode.
    let ratio = 1;
    if (Math.abs(k - mode) <= NEAR_MODE) {
      for (let i = Math.min(k, mode); i < Math.max(k, mode); i++) ratio *= (p * (n - i)) / ((1 - p) * (i + 1));
      if (k < mode) ratio = 1 / ratio;
    } else {
      // A binomial is the first of two Poisson counts, given that they add up to n.
      const atMode = poissonMass(mode, mean - mode) * poissonMass(n - mode, mode - mean);
      ratio = (poissonMass(k, mean - k) * poissonMass(n - k, k - mean)) / atMode;
    }
    if (v * hat < ratio) return k;
  }
  throw stuck();
}
