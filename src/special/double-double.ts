/** A number held as the sum of two doubles, the second far smaller, for about twice the precision. */
export interface DoubleDouble {
  readonly high: number;
  readonly low: number;
}

/** 2^27 + 1. Multiplying by it cuts a double into two halves whose products are exact (Dekker 1971). */
const SPLITTER = 134217729;

/** What rounding took from `sum`, which is a + b. */
export function sumError(a: number, b: number, sum: number): number {
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

/** What rounding took from `product`, which is a × b. It gives up, with 0, where a factor is beyond 1e300. */
export function productError(a: number, b: number, product: number): number {
  const aHead = head(a);
  const bHead = head(b);
  const aRest = a - aHead;
  const bRest = b - bHead;
  return aHead * bHead - product + aHead * bRest + aRest * bHead + aRest * bRest || 0;
}

/** The same for x × x, to seven digits and in a third of the steps. x must be below 3e38, the largest single float. */
export function squareError(x: number, square: number): number {
  const leading = Math.fround(x);
  return leading * leading - square + (x - leading) * (x + leading);
}

/** dividend − quotient × divisor, exactly. */
export function remainder(dividend: number, quotient: number, divisor: number): number {
  const product = quotient * divisor;
  return dividend - product - productError(quotient, divisor, product);
}

function head(x: number): number {
  const spread = SPLITTER * x;
  return spread - (spread - x);
}

export function widen(x: number): DoubleDouble {
  return { high: x, low: 0 };
}

export function add(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const high = a.high + b.high;
  return { high, low: (sumError(a.high, b.high, high) || 0) + a.low + b.low };
}
