import { VariatesError } from '../../core/errors.js';

/** All that an algorithm needs of a source: independent uniforms in [0, 1), with 32 random bits or more. */
export interface Uniforms {
  next(): number;
}

/** Each algorithm accepts over a third of its trials, so a true source fails this many with a chance below 1e-176. */
export const MAX_TRIALS = 1000;

/** The error for a loop that has used up its trials. */
export function stuck(): VariatesError {
  return new VariatesError(
    'INVALID_SOURCE',
    `random rejected ${MAX_TRIALS} trials in a row, so the source seems stuck. Give one such as mt19937().`,
  );
}
