import { invalidArgument } from '../core/errors.js';
import type { Source } from '../core/types.js';
import { FunctionSource } from './base.js';

/**
 * A source that calls `random` once for each uniform. A value outside [0, 1) throws.
 *
 * @example
 * sampler.sample(1000, fromFunction(Math.random));
 */
export function fromFunction(random: () => number): Source {
  if (typeof random === 'function') return new FunctionSource(random);
  throw invalidArgument('The argument of fromFunction', 'a function such as Math.random', random);
}
