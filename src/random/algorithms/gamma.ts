// Marsaglia and Tsang 2000: a gamma is d (1 + t)³, for a normal t of variance 1 / 9d, after a rare rejection.
import { log1pmx } from '../../numerics/log1pmx.js';
import { standardExponential } from './exponential.js';
import { standardNormal } from './normal.js';
import { MAX_TRIALS, stuck, type Uniforms } from './uniforms.js';

/** exp(−x) is a normal double up to here. */
const LARGEST_DECAY = 708;

export function gamma(source: Uniforms, shape: number, scale: number): number {
  if (shape >= 1) return standardGamma(source, shape) * scale;
  // Gamma(a) is Gamma(a + 1) × exp(−E / a), for an exponential E.
  const lifted = standardGamma(source, shape + 1);
  return lifted * decayed(scale, standardExponential(source) / shape);
}

/** x exp(−decay), where a large x may make up for an exponential that would underflow. */
export function decayed(x: number, decay: number): number {
  return decay < LARGEST_DECAY ? x * Math.exp(-decay) : Math.exp(Math.log(x) - decay);
}

/** A gamma of scale 1, for a shape of 1 or more. */
export function standardGamma(source: Uniforms, shape: number): number {
  const d = shape - 1 / 3;
  const spread = 1 / 3 / Math.sqrt(d);
  for (let trial = 0; trial < MAX_TRIALS; trial++) {
    const z = standardNormal(source);
    const t = spread * z;
    const u = source.next();
    // The chance of rejection is below (zt)² / (12 min(1, 1 + t)), by the remainder of the series of log(1 + t).
    // Unlike the paper's squeeze, this one tightens as the shape grows. The minimum is written without a branch.
    const isSqueezed = (1 - u) * (12 + 6 * (t - Math.abs(t))) > z * t * (z * t);
    if (isSqueezed || accepts(d, t, u)) return d * ((1 + t) * (1 + t) * (1 + t));
  }
  throw stuck();
}

/** The paper's test, log u < z²/2 + d − dv + d log v for v = (1 + t)³, with the terms that cancel taken out. */
function accepts(d: number, t: number, u: number): boolean {
  return t > -1 && Math.log(u) < d * (3 * log1pmx(t) + t * t * (1.5 - t));
}
