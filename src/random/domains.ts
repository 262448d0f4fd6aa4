/** The values that a parameter may take, and how a message describes them. */
export interface Domain {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
  readonly text: string;
}

// These are literals, since a bundler keeps a constant that is made from a member of Number.
const LARGEST = 1.7976931348623157e308;
const SMALLEST = 5e-324;
const SAFE = 9007199254740991;

export const FINITE: Domain = { min: -LARGEST, max: LARGEST, whole: false, text: 'a finite number' };
export const POSITIVE: Domain = { min: SMALLEST, max: LARGEST, whole: false, text: 'a finite number above 0' };
export const NOT_NEGATIVE: Domain = { min: 0, max: LARGEST, whole: false, text: 'a finite number, 0 or above' };
export const PROBABILITY: Domain = { min: 0, max: 1, whole: false, text: 'a number from 0 to 1' };
export const LOW_END: Domain = { min: -Infinity, max: LARGEST, whole: false, text: 'a finite number or -Infinity' };
export const HIGH_END: Domain = { min: -LARGEST, max: Infinity, whole: false, text: 'a finite number or Infinity' };
export const WHOLE: Domain = { min: -SAFE, max: SAFE, whole: true, text: 'a whole number within ±(2^53 − 1)' };
export const COUNT: Domain = { min: 0, max: SAFE, whole: true, text: 'a whole number from 0 to 2^53 − 1' };
/** The limit keeps every count a safe integer. */
export const POISSON_MEAN: Domain = { min: 0, max: 9e15, whole: false, text: 'a number from 0 to 9e15' };

export function isIn(domain: Domain, value: unknown): value is number {
  return (
    typeof value === 'number' &&
    value >= domain.min &&
    value <= domain.max &&
    (!domain.whole || Number.isInteger(value))
  );
}
