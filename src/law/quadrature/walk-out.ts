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
/** The walk also ends where the density is within this factor of its noise. */
const NOISE_MARGIN = 2 ** 20;
/** An index is measured to about 1e-13, or with noise to 1e-3. One this near to a whole number is taken to be it. */
const INDEX_TOLERANCE = { exact: 1e-9, noisy: 0.02 };

/** Cuts an infinite tail into octaves of distance from the outermost of the rising `places`, while it can be followed. */
export function walkOut(
  { logDensity, noise = 0 }: Measure,
  places: readonly number[],
  direction: 1 | -1,
): { cuts: number[]; tail?: PowerTail } {
  const origin = places.at(direction > 0 ? -1 : 0)!;
  const cuts: number[] = [];
  const logNoise = Math.log(NOISE_MARGIN * noise);
  let distance = Math.min(places[places.length - 1] - places[0], FARTHEST) || Math.max(1, Math.abs(origin));
  let logMass = NaN;
  let index = NaN;
  for (; distance <= FARTHEST; distance *= 2) {
    cuts.push(origin + direction * distance);
    const logHeight = logDensity(origin + direction * distance);
    const next = logHeight + Math.log(distance);
    if (!(next > LOG_UNDERFLOW && logHeight > logNoise)) break;
    index = (logMass - next) / Math.LN2;
    logMass = next;
  }
  const wasCutShort = distance <= FARTHEST;
  const isNoisy = logNoise > LOG_FADED;
  // A density that stops while it is still high has reached its end.
  const hasEnded = wasCutShort && logMass > LOG_FADED && !(logMass - Math.log(distance) < logNoise + STEEPEST_INDEX);
  if (!(index < STEEPEST_INDEX) || hasEnded) return { cuts };
  if (wasCutShort) cuts.pop();
  if (Math.abs(index - Math.round(index)) < INDEX_TOLERANCE[isNoisy ? 'noisy' : 'exact']) index = Math.round(index);
  const mass = index > 0 ? Math.exp(logMass) / index : Infinity;
  return { cuts, tail: { mass, index, origin, offset: (direction * distance) / 2 } };
}
