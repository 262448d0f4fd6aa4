import { logGammaQuotient, logGammaQuotientBelow, stirlingRatio } from './gamma.generated.js';

export const LOG_SQRT_2PI = 0.9189385332046728;

/** B₂ₖ / (2k (2k − 1)), the coefficients of Stirling's series, which are enough from `STIRLING_FROM` on. */
export const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156, -3617 / 122400];
const STIRLING_FROM = 10;

/**
 * log |Γ(x)|. It is Infinity at the poles 0, −1, −2, …
 *
 * @example
 * lgamma(100); // 359.134…
 */
export function lgamma(x: number): number {
  if (x >= STIRLING_FROM) return (x - 0.5) * (Math.log(x) - 1) + (LOG_SQRT_2PI - 0.5 + stirlingError(x));
  if (x > 3) {
    const steps = Math.ceil(x) - 3;
    let product = 1;
    for (let i = 1; i <= steps; i++) product *= x - i;
    return Math.log(product) + lgamma1p(x - steps - 1);
  }
  if (x >= 0.5) return lgamma1p(x - 1);
  if (x >= -0.5) return lgamma1p(x) - Math.log(Math.abs(x));
  if (!Number.isFinite(x)) return Math.abs(x);
  // The reflection formula, with the sine's argument reduced exactly.
  return Math.log(Math.PI / Math.abs(x * Math.sin(Math.PI * (x - Math.round(x))))) - lgamma(-x);
}

/** log Γ(1 + x) for x ≥ −½, accurate for a tiny x too. */
export function lgamma1p(x: number): number {
  if (x > 2) return lgamma(1 + x);
  // Adding 0 turns −0 into 0.
  return x * (x - 1) * (x < 0 ? logGammaQuotientBelow(x) : logGammaQuotient(x)) + 0;
}

/** a^a exp(−a) / Γ(a): the greatest value of x^a exp(−x) / Γ(a). It is near a when small, and √(a / 2π) when large. */
export function gammaPeak(a: number): number {
  if (a >= 1) return Math.sqrt(a) * stirlingRatio(1 / a);
  return a * Math.exp(a * (Math.log(a) - 1) - lgamma1p(a));
}

/** log(x^a Γ(b + a) / Γ(b)) for a ≤ 1, with an error in proportion to a, however small a is. */
export function logRisingPower(b: number, a: number, x: number): number {
  // Γ(b + 1) = b Γ(b) lifts b to where Stirling's series holds. `growth` is the product of the 1 + a / b, less 1.
  let growth = 0;
  for (; b < STIRLING_FROM; b++) growth += (a / b) * (1 + growth);
  const stretch = Math.log1p(a / b);
  const base = x * (b + a);
  const logBase = x < 1e-300 ? Math.log(x) + Math.log(b + a) : Math.log(base);
  return a * logBase - Math.log1p(growth) + ((b - 0.5) * stretch - a + stirlingErrorChange(b, a));
}

/** log Γ(x) less Stirling's formula. */
function stirlingError(x: number): number {
  const inverse = 1 / x;
  let sum = 0;
  for (let k = STIRLING.length - 1; k >= 0; k--) sum = sum * (inverse * inverse) + STIRLING[k];
  return sum * inverse;
}

/** stirlingError(x + step) − stirlingError(x), by a divided difference that does not cancel. */
function stirlingErrorChange(x: number, step: number): number {
  const u = 1 / x;
  const v = 1 / (x + step);
  let value = 0;
  let slope = 0;
  for (let k = STIRLING.length - 1; k >= 0; k--) {
    slope = slope * v * v + value;
    value = value * u * u + STIRLING[k];
  }
  return -step * u * v * (value + slope * v * (u + v));
}
