// Robert 1995: rejection from a uniform, a normal or an exponential, whichever suits the interval.
import { clamp } from '../../numerics/doubles.js';
import { standardExponential } from './exponential.js';
import { standardNormal } from './normal.js';
import { MAX_TRIALS, stuck, type Uniforms } from './uniforms.js';

/** From this sd on, a distance of a few sd could overflow, so the work is done in larger units. */
const HUGE_SD = 1e300;
const LARGE_UNIT = 2 ** 32;
/** From this many sd out, the best rate of the exponential equals the distance, to rounding. */
const FAR = 1e8;

/** Whether the normal puts anything in [low, high]. With no spread, it is all at the mean. */
export function hasMass(mean: number, sd: number, low: number, high: number): boolean {
  return sd > 0 ? low <= high : low <= mean && mean <= high;
}

/** A normal within [low, high]. It is drawn as a step from the density's peak, so a far mean costs no precision. */
export function truncatedNormal(source: Uniforms, mean: number, sd: number, low: number, high: number): number {
  const peak = clamp(mean, low, high);
  if (sd === 0 || low === high) return peak;
  const unit = sd < HUGE_SD ? 1 : LARGE_UNIT;
  const step = stepFromPeak(source, mean / unit, sd / unit, low / unit, high / unit);
  return clamp((peak / unit + step) * unit, low, high);
}

function stepFromPeak(source: Uniforms, mean: number, sd: number, low: number, high: number): number {
  const peak = clamp(mean, low, high);
  // In sd: from the mean to the peak, and from the peak to the farther end.
  const distance = Math.abs(peak - mean) / sd;
  const reach = Math.max(peak - low, high - peak) / sd;
  // The density falls by a factor of e at most, so a uniform fits.
  const isFlat = reach * (distance + reach / 2) <= 1;
  const rate = distance < FAR ? (distance + Math.sqrt(distance * distance + 4)) / 2 : distance;

  for (let trial = 0; trial < MAX_TRIALS; trial++) {
    if (isFlat) {
      const step = low - peak + (high - low) * source.next();
      const z = Math.abs(step) / sd;
      if (source.next() < Math.exp(-z * (distance + z / 2))) return step;
    } else if (low < mean && mean < high) {
      const step = sd * standardNormal(source);
      if (step >= low - mean && step <= high - mean) return step;
    } else {
      const exponential = standardExponential(source);
      const z = exponential / rate;
      // This is distance + z − rate, in a form that does not cancel.
      const miss = (exponential - 1) / rate;
      if (z <= reach && source.next() < Math.exp(-0.5 * miss * miss)) return peak === low ? sd * z : -sd * z;
    }
  }
  throw stuck();
}
