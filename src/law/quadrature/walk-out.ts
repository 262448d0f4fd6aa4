import type { Measure } from './rule.js';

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

/** Cuts an infinite tail into octaves of distance from `origin`, for as long as doubles can follow it. */
export function walkOut(
  { logDensity }: Measure,
  origin: number,
  direction: 1 | -1,
): { cuts: number[]; tail?: PowerTail } {
  const cuts: number[] = [];
  let distance = Math.max(1, Math.abs(origin));
  let logMass = NaN;
  let index = NaN;
  for (; distance <= FARTHEST; distance *= 2) {
    cuts.push(origin + direction * distance);
    const next = logDensity(origin + direction * distance) + Math.log(distance);
    if (!(next > LOG_UNDERFLOW)) break;
    index = (logMass - next) / Math.LN2;
    logMass = next;
  }
  const underflowed = distance <= FARTHEST;
  if (!(index > 0 && index < STEEPEST_INDEX) || (underflowed && logMass > LOG_FADED)) return { cuts };
  if (underflowed) cuts.pop();
  return { cuts, tail: { mass: Math.exp(logMass) / index, index, origin, offset: (direction * distance) / 2 } };
}
