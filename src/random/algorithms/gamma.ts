// Marsaglia and Tsang 2000: a gamma is d (1 + t)³, for a normal t of variance 1 / 9d, after a rare rejection.
import { log1pmx } from '../../numerics/log1pmx.js';
import { standardExponential } from './exponential.js';
import { standardNormal } from './normal.js';
import { slots } from './slots.js';
import { MAX_TRIALS, stuck, type Uniforms } from './uniforms.js';

/** exp(−x) is a normal double up to here. */
const LARGEST_DECAY = 708;
/** From here on t is small, so 1 + t would round away its last digits, and the cube is expanded. */
const LARGE_SHAPE = 1e4;

export function gamma(source: Uniforms, shape: number, scale: number): number {
  slots[0] = shape;
  slots[1] = scale;
  drawGamma(source);
  return slots[0];
}

/** In one piece, which is too long for V8 to inline. In a caller, it would leave no room to inline what it calls. */
function drawGamma(source: Uniforms): void {
  const shape = slots[0];
  const scale = slots[1];
  const d = (shape < 1 ? shape + 1 : shape) - 1 / 3;
  const spread = 1 / 3 / Math.sqrt(d);
  for (let trial = 0; trial < MAX_TRIALS; trial++) {
    const z = standardNormal(source);
    const t = spread * z;
    const u = source.next();
    // The chance of rejection is below (zt)² / (12 min(1, 1 + t)), by the remainder of the series of log(1 + t).
    // Unlike the paper's squeeze, this one tightens as the shape grows. The minimum is written without a branch.
    const isSqueezed = (1 - u) * (12 + 6 * (t - Math.abs(t))) > z * t * (z * t);
    // The paper's test is log u < z²/2 + d − dv + d log v, for v = (1 + t)³. The terms that cancel are taken out.
    if (!isSqueezed && (t <= -1 || Math.log(u) >= d * (3 * log1pmx(t) + t * t * (1.5 - t)))) continue;

    const x = d < LARGE_SHAPE ? d * ((1 + t) * (1 + t) * (1 + t)) : d + d * (t * (3 + t * (3 + t)));
    if (shape >= 1) {
      slots[0] = x * scale;
      return;
    }
    // Gamma(a) is Gamma(a + 1) × exp(−E / a), for an exponential E. A large scale may make up for an underflow.
    const decay = standardExponential(source) / shape;
    slots[0] = x * (decay < LARGEST_DECAY ? scale * Math.exp(-decay) : Math.exp(Math.log(scale) - decay));
    return;
  }
  throw stuck();
}
