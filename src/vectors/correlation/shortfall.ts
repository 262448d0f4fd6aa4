// Near r = ±1, the Hermite series of two laws with steps converges slowly. There each pair of steps, at z = s and t,
// falls short of its covariance at r = 1 by the integral, over x from 0 to √(1 − r²), of
//
//   exp(−(s − t)² / 2x²) × exp(−st / (1 + √(1 − x²))) / (2π √(1 − x²)).
//
// The second factor is smooth, so it is expanded in x², and each term then has an integral in closed form.
import { lastAtMost } from '../../numerics/doubles.js';
import { ndtr } from '../../special/normal.js';

/** The steps of a law of variance 1, as a function of a standard normal z. */
export interface Steps {
  /** The z of each, rising. */
  readonly places: Float64Array;
  readonly rises: Float64Array;
}

/** From this |r| on, the terms up to x⁴ leave an error of about 1e-6. */
export const NEAR_END = 0.97;
/** Steps further apart than this many times √(1 − r²) add nothing. */
const REACH = 6;

/** How much nearer to 0 the correlation is at r than at the nearer of ±1. */
export function shortfall(a: Steps, b: Steps, r: number): number {
  const width = Math.sqrt((1 - r) * (1 + r));
  let sum = 0;
  a.places.forEach((place, i) => {
    const s = Math.sign(r) * place;
    const last = lastAtMost(b.places, s + REACH * width);
    for (let j = lastAtMost(b.places, s - REACH * width) + 1; j <= last; j++) {
      sum += a.rises[i] * b.rises[j] * ofPair(s, b.places[j], width);
    }
  });
  return sum;
}

function ofPair(s: number, t: number, width: number): number {
  const gap = Math.abs(s - t);
  const edge = width * Math.exp(-0.5 * (gap / width) ** 2);
  // The integrals of the first factor times 1, x² and x⁴.
  const plain = edge - gap * Math.sqrt(2 * Math.PI) * ndtr(-gap / width);
  const second = (edge * width ** 2 - gap * gap * plain) / 3;
  const fourth = (edge * width ** 4 - gap * gap * second) / 5;
  const product = s * t;
  const series = plain + ((4 - product) / 8) * (second + ((12 - product) / 16) * fourth);
  return (Math.exp(-product / 2) * series) / (2 * Math.PI);
}
