// Near the mean of a large shape, series and continued fractions take ever more terms. Temme's change of variable
// (1979) serves there. Let z be the signed root of twice the deviance, and w the distance from the mean in standard
// deviations. The integrand becomes exp(−z² / 2) z / w, and z / w is a power series that is integrated term by term.
import { erfcx } from './normal.js';
import { NEGLIGIBLE_TERM } from './tails.js';

const SQRT_HALF_PI = 1.2533141373155003;

/** The |z| at which the series for z / w stops converging. `shape` is the smaller one. */
export function radiusOf(shape: number): number {
  return Math.sqrt(4 * Math.PI * shape);
}

/**
 * The first coefficients of z / w, in powers of z / radius. They follow from w w′ = z (1 + skew × w − pinch × w²),
 * with w and z both in units of the radius.
 */
export function expansionCoefficients(skew: number, pinch: number, count: number): number[] {
  // The series of w / z, of its square, and of its reciprocal.
  const ratio = [1];
  const square = [1];
  const reciprocal = [1];
  for (let k = 1; k < count; k++) {
    let inSquare = 0;
    let inProduct = 0;
    for (let i = 1; i < k; i++) {
      inSquare += ratio[i] * ratio[k - i];
      inProduct += ratio[i] * reciprocal[k - i];
    }
    square.push((2 * (skew * ratio[k - 1] - (k > 1 ? pinch * square[k - 2] : 0))) / (k + 2));
    ratio.push((square[k] - inSquare) / 2);
    reciprocal.push(-ratio[k] - inProduct);
  }
  return reciprocal;
}

/** exp(deviance) times the integral of the tail beyond that deviance. `unit` is 1 / radius, negated for the lower tail. */
export function expansionSum(coefficients: readonly number[], unit: number, deviance: number): number {
  const position = unit * Math.sqrt(2 * deviance);
  // The normal tail's moments, scaled by unit^k, from Mills' ratio on.
  let previous = SQRT_HALF_PI * erfcx(Math.sqrt(deviance));
  let moment = unit;
  let power = unit;
  const leading = previous;
  let sum = 0;
  for (let k = 1; k < coefficients.length && Math.abs(moment) > NEGLIGIBLE_TERM * leading; k++) {
    sum += coefficients[k] * moment;
    power *= position;
    const next = power + k * unit * unit * previous;
    previous = moment;
    moment = next;
  }
  return leading + sum;
}
