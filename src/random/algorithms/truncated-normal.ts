// Robert 1995: rejection from a uniform, a normal or an exponential, whichever suits the interval.
import { clamp } from '../../numerics/doubles.js';
import { standardExponential } from './exponential.js';
import { standardNormal } from './normal.js';
import { slots } from './slots.js';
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
  slots[0] = mean;
  slots[1] = sd;
  slots[2] = low;
  slots[3] = high;
  drawTruncated(source);
  return clamp(slots[0], low, high);
}

function drawTruncated(source: Uniforms): void {
  const unit = slots[1] < HUGE_SD ? 1 : LARGE_UNIT;
  const mean = slots[0] / unit;
  const sd = slots[1] / unit;
  const low = slots[2] / unit;
  const high = slots[3] / unit;
  const peak = clamp(mean, low, high);
  // In sd: from the mean to the peak, and from the peak to the farther end.
  const distance = Math.abs(peak - mean) / sd;
  const reach = Math.max(peak - low, high - peak) / sd;
  // The density falls by a factor of e at most, so a uniform fits.
  const isFlat = reach * (distance + reach / 2) <= 1;
  const rate = distance < FAR ? (distance + Math.sqrt(distance * distance + 4)) / 2 : distance;

  let step = 0;
  for (let trial = 0, isAccepted = sd === 0 || low === high; !isAccepted; trial++) {
    if (trial === MAX_TRIALS) throw stuck();
    if (isFlat) {
      step = low - peak + (high - low) * source.next();
      const z = Math.abs(step) / sd;
      isAccepted = source.next() < Math.exp(-z * (distance + z / 2));
    } else if (low < mean && mean < high) {
      step = sd * standardNormal(source);
      isAccepted = step >= low - mean && step <= high - mean;
    } else {
      const exponential = standardExponential(source);
      const z = exponential / rate;
      step = peak === low ? sd * z : -sd * z;
      // This is distance + z − rate, in a form that does not cancel.
      const miss = (exponential - 1) / rate;
      isAccepted = z <= reach && source.next() < Math.exp(-0.5 * miss * miss);
    }
  }
  slots[0] = (peak + step) * unit;
}
