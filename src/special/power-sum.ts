import { STIRLING } from './log-gamma.js';
import { NEGLIGIBLE_TERM } from './tails.js';

/** From this k on, and twice the power beyond, the eight terms of the Euler–Maclaurin formula leave under 1e-17. */
const SMOOTH_FROM = 12;

/** The sum of k^−power over the integers from `first`, which is at least 1, to `last`, which may be Infinity. */
export function powerSum(power: number, first: number, last: number): number {
  let sum = 0;
  let k = first;
  // A large power ends this loop too: within 200 terms they are negligible, or underflow.
  for (; k <= last && k < SMOOTH_FROM + 2 * Math.abs(power); k++) {
    const term = k ** -power;
    if (term <= NEGLIGIBLE_TERM * sum) return sum;
    sum += term;
  }
  if (k > last) return sum;
  const rise = 1 - power;
  const span = Math.log1p((last - k) / k);
  const integral = rise === 0 ? span : (k ** rise * Math.expm1(rise * span)) / rise;
  return sum + (integral + (endCorrection(power, k) + endCorrection(power, -last)));
}

/** What a sum has beyond the integral at one end. The upper end is given as its negative. */
function endCorrection(power: number, end: number): number {
  if (end === -Infinity) return 0;
  let factor = power / end;
  let correction = 0.5;
  for (let j = 0; j < STIRLING.length; j++) {
    correction += STIRLING[j] * factor;
    const order = 2 * j + 1;
    factor *= ((power + order) / end / order) * ((power + order + 1) / end / (order + 1));
  }
  return correction * Math.abs(end) ** -power;
}
