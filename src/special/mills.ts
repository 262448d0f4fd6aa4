import { erfcx } from './normal.js';
import { MAX_TERMS, NEGLIGIBLE_TERM } from './tails.js';

/** √(π / 2). */
const AT_ZERO = 1.2533141373155003;

/** Mills's ratio: the normal's upper tail over its density, for z ≥ 0. */
export function mills(z: number): number {
  return AT_ZERO * erfcx(z * Math.SQRT1_2);
}

/**
 * mills(middle − reach) − mills(middle + reach) without cancelling, for reach and reach × middle below 1. It is the
 * Taylor series, whose derivatives are the integrals of tᵏ exp(−middle × t − t² / 2) over t ≥ 0.
 */
export function millsDrop(middle: number, reach: number): number {
  let before = mills(middle);
  let term = reach * (1 - middle * before);
  let sum = 0;
  for (let k = 1; k < MAX_TERMS && Math.abs(term) > NEGLIGIBLE_TERM * sum; k += 2) {
    sum += term;
    before = (reach * (reach * before - middle * term)) / (k + 1);
    term = (reach * (reach * term - middle * before)) / (k + 2);
  }
  return 2 * sum;
}
