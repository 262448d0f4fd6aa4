import { productError, remainder, sumError } from './double-double.js';

/** A point x of [0, 1] and y = 1 − x, each with what its rounding lost. A large shape would magnify that loss. */
export interface Shares {
  readonly x: number;
  readonly xLow: number;
  readonly y: number;
  readonly yLow: number;
}

export function sharesAt(x: number): Shares {
  const y = 1 - x;
  return { x, xLow: 0, y, yLow: 1 - y - x };
}

/** The shares that stand as factor × value to `other`. Only `value` may be 0 or Infinity. */
export function sharesInRatio(factor: number, value: number, other: number): Shares {
  const part = factor * value;
  const whole = part + other;
  if (whole === Infinity) return { x: 1, xLow: 0, y: other / value / factor, yLow: 0 };
  const partLow = productError(factor, value, part);
  const wholeLow = sumError(part, other, whole) + partLow;
  const x = part / whole;
  const y = other / whole;
  return {
    x,
    xLow: (remainder(part, x, whole) + partLow - x * wholeLow) / whole,
    y,
    yLow: (remainder(other, y, whole) - y * wholeLow) / whole,
  };
}

/** The x whose odds are x / (1 − x). */
export function shareOfOdds(odds: number): number {
  return odds > 1 ? 1 - 1 / (1 + odds) : odds / (1 + odds);
}
