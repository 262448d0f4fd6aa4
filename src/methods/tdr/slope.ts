import { nextUp, ulp } from '../../numerics/doubles.js';
import { badValue } from '../../law/refusals.js';
import type { Outline } from '../../law/peak/outline.js';

/** A derivative is about peak ÷ scale, and its formula often squares the scale. Beyond these, one of them is lost. */
const WIDEST_DERIVATIVE = 1e250;
const WIDEST_SCALE = 1e150;
/** The first step of a difference, as a share of the distance over which the density changes. */
const FIRST_STEP = 2 ** -4;
const SHRINKINGS = 6;

/** A density's value at x, and the derivative of its logarithm. */
export interface Tangent {
  readonly x: number;
  readonly height: number;
  readonly slope: number;
}

function isWithin(value: number, widest: number): boolean {
  return value > 1 / widest && value < widest;
}

/** A central difference. Its step shrinks until the density bends too little within it to rise above the tangent. */
function slopeByDifference({ density, extent, scale }: Outline, x: number, height: number): number {
  const room = Math.min(scale + Math.abs(x - density.mode), x - extent[0], extent[1] - x);
  for (let step = room * FIRST_STEP, tries = 0; ; step /= 16, tries++) {
    const reach = Math.min(Math.max(step, ulp(x)), room);
    const rise = Math.log(density.at(x + reach) / height);
    const fall = Math.log(density.at(x - reach) / height);
    if (Math.abs(rise + fall) < density.tolerance / 2 || tries === SHRINKINGS)
      return (rise - fall) / (x + reach - (x - reach));
  }
}

/** Gives the tangent at any x strictly inside the extent: from `dpdf`, unless the doubles can't hold its values. */
export function tangentsOf(outline: Outline): (x: number) => Tangent {
  const { density, scale } = outline;
  const dpdf = density.law.density.slopes!.value;
  const usesDpdf = !density.isLog && isWithin(density.peak / scale, WIDEST_DERIVATIVE) && isWithin(scale, WIDEST_SCALE);
  return (x) => {
    const height = density.at(x);
    if (!(height > 0 && height < Infinity)) throw density.fault(x, 'with mass on both sides of it', 'Use pinv');
    if (!usesDpdf) return { x, height, slope: slopeByDifference(outline, x, height) };
    const derivative = dpdf(x);
    // At a kink, a formula such as x / |x| has no value, and the derivative beside it serves.
    const slope = (Number.isFinite(derivative) ? derivative : dpdf(nextUp(x))) / density.peak / height;
    if (Number.isFinite(slope)) return { x, height, slope };
    throw badValue(
      'dpdf',
      x,
      derivative,
      'and must be the derivative of pdf',
      'Mend dpdf, or use pinv, which needs none',
    );
  };
}
