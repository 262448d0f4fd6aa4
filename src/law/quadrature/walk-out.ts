import { OVERFLOW_SCALE } from '../law.js';
import type { Measure } from './measure.js';

/** The far end of an infinite tail, where the mass beyond a distance falls as distance^−index. */
export interface PowerTail {
  readonly mass: number;
  readonly index: number;
  /** Where distances are measured from. */
  readonly origin: number;
  /** Where the tail begins, less `origin`. */
  readonly offset: number;
}

/** The walk ends at this distance, or where an octave's mass is below exp(`LOG_UNDERFLOW`). */
const FARTHEST = 1e300;
const LOG_UNDERFLOW = -720;
/** A tail that falls faster adds nothing to a variance by the time that it underflows. */
const STEEPEST_INDEX = 10;
/** A density that stops while an octave's mass is above exp of this has reached its end, and has not underflowed. */
const LOG_FADED = -200;
/** A power law is taken up where the density is within this factor of its noise, if its index has settled. */
const NOISE_MARGIN = 2 ** 20;
/** An index is measured to about 1e-13, or with noise to 1e-3. One this near to a whole number is taken to be it. */
const INDEX_TOLERANCE = { exact: 1e-9, noisy: 0.02 };

/** Cuts an infinite tail beyond the rising `places` into octaves of distance from their middle, while it can be followed. */
export function walkOut(
  { logDensity, noise = 0 }: Measure,
  places: readonly number[],
  direction: 1 | -1,
): { cuts: number[]; tail?: PowerTail } {
  const origin = places[places.length >> 1];
  const outermost = places.at(direction > 0 ? -1 : 0)!;
  const cuts: number[] = [];
  const tailFrom = (distance: number, logMass: number, measured: number, tolerance: number): PowerTail => {
    const index = Math.abs(measured - Math.round(measured)) < tolerance ? Math.round(measured) : measured;
    return { mass: index > 0 ? Math.exp(logMass) / index : Infinity, index, origin, offset: direction * distance };
  };
  let distance = Math.min(2 * Math.abs(outermost - origin), Number.MAX_VALUE) || Math.max(1, Math.abs(origin));
  let logMass = NaN;
  let index = NaN;
  let hasSettled = false;
  for (; distance <= FARTHEST; distance *= 2) {
    cuts.push(origin + direction * distance);
    const logHeight = logDensity(origin + direction * distance);
    const next = logHeight + Math.log(distance);
    if (!(next > LOG_UNDERFLOW)) break;
    hasSettled = Math.abs((logMass - next) / Math.LN2 - index) < INDEX_TOLERANCE.noisy;
    index = (logMass - next) / Math.LN2;
    logMass = next;
    if (hasSettled && index < STEEPEST_INDEX && logHeight < Math.log(NOISE_MARGIN) + Math.log(noise)) {
      return {
        cuts,
        tail: tailFrom(distance, logMass, index, INDEX_TOLERANCE[logMass > LOG_FADED ? 'noisy' : 'exact']),
      };
    }
  }
  const underflowed = distance <= FARTHEST;
  // A power law that stops so far out has only overflowed its formula.
  const hasEnded = underflowed && logMass > LOG_FADED && !(hasSettled && distance > OVERFLOW_SCALE);
  if (!(index < STEEPEST_INDEX) || hasEnded) return { cuts };
  if (underflowed) cuts.pop();
  return { cuts, tail: tailFrom(distance / 2, logMass, index, INDEX_TOLERANCE.exact) };
}
