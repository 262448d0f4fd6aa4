// The errors for a distribution that can't be sampled. Each opens with the cure, and then gives the cause.
import { type ErrorFacts, show, VariatesError } from '../core/errors.js';

export function badDistribution(cure: string, cause: string, facts?: ErrorFacts): VariatesError {
  return new VariatesError('INVALID_DISTRIBUTION', `${cure}: ${cause}.`, facts);
}

export function notConverged(cure: string, cause: string, facts?: ErrorFacts): VariatesError {
  return new VariatesError('NOT_CONVERGED', `${cure}: ${cause}.`, facts);
}

export const MEND = 'Mend the formula, or give the support where it holds';

/** The error for what the function `name` gave at x. `comment` follows the value. */
export function badValue(name: string, x: number, value: unknown, comment = '', cure = MEND): VariatesError {
  return badDistribution(cure, `${name}(${x}) is ${show(value)}${comment && `, ${comment}`}`, { x, value });
}

/** What `compute` gives, or the refusal that it meets. Bad arguments, and the user's own errors, pass through. */
export function attempt<Result>(compute: () => Result): Result | VariatesError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof VariatesError && error.code !== 'INVALID_ARGUMENT') return error;
    throw error;
  }
}
