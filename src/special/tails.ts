/** A gamma or beta integral at one point. Each tail is accurate relative to its own size. */
export interface Tails {
  readonly lower: number;
  readonly upper: number;
  /** The slope of `lower` against the logarithm of x (gamma) or of the odds x / (1 − x) (beta). */
  readonly kernel: number;
  /** The slope of log(kernel) against the same. It is positive below the mean. */
  readonly drift: number;
}

export type Side = 'lower' | 'upper';

export const ALL_ABOVE: Tails = { lower: 0, upper: 1, kernel: 0, drift: NaN };
export const ALL_BELOW: Tails = { lower: 1, upper: 0, kernel: 0, drift: NaN };
export const UNDEFINED: Tails = { lower: NaN, upper: NaN, kernel: NaN, drift: NaN };

/** A sum ends at a term this small beside it: an eighth of a rounding, since the terms may fall slowly. */
export const NEGLIGIBLE_TERM = 2 ** -56;
/** The slowest sum, a continued fraction for a tiny shape, takes about 110 terms. */
export const MAX_TERMS = 400;
/** A tail above this leaves too little for 1 − tail to be accurate. Only a shape below 1 gets there. */
export const LARGEST_TO_SUBTRACT = 0.7;

/** Both tails, from the one on `side`. */
export function tailsFrom(side: Side, tail: number, kernel: number, drift: number): Tails {
  const other = 1 - tail;
  return side === 'lower' ? { lower: tail, upper: other, kernel, drift } : { lower: other, upper: tail, kernel, drift };
}
