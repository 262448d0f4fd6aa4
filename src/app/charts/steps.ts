// Round numbers, for ticks and for the edges of bins.
import { clamp } from '../../numerics/doubles.js';

/** The least number that is at least `rough`, and is one of `digits` times a power of ten. */
export function roundStep(rough: number, digits = [1, 2, 5]): number {
  const exponent = Math.floor(Math.log10(rough));
  return [...digits, 10].map((digit) => Number(`${digit}e${exponent}`)).find((step) => step >= rough) ?? rough;
}

/** `k` times a round step, worked in decimal: three steps of 0.1 make 0.3. */
export function multipleOf(step: number, k: number): number {
  const [digits, exponent] = step.toExponential().split('e');
  return Number(`${k * Number(digits)}e${exponent}`);
}

/** `value`, with just the digits that tell it from a neighbour `step` away. */
export function labelFor(value: number, step: number): string {
  if (Math.abs(value) < step / 2) return '0';
  const digits = clamp(Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(step)) + 1, 1, 17);
  const rounded = Number(value.toPrecision(digits));
  const [plain, scientific] = [String(rounded), rounded.toExponential().replace('+', '')];
  const isLong = Math.abs(rounded) >= 1e6 && step >= 1e4 && scientific.length < plain.length;
  return Math.abs(rounded) < 1e-4 || isLong ? scientific : plain;
}
