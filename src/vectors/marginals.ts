import { isInstance } from '../core/brand.js';
import { invalidArgument, show, VariatesError } from '../core/errors.js';
import { hasMethods } from '../core/has-methods.js';
import type { Inverter, Sampler } from '../core/types.js';
import type { MethodOptions } from '../law/types.js';
import { inverse } from '../methods/inverse.js';
import { MAX_DIMENSION } from '../sources/base.js';
import { oncePerKey } from './once-per-key.js';
import { Pipeline } from './pipeline.js';

/** One coordinate's law: an inverter, or any distribution that `inverse` takes. */
export type Marginal = Inverter | Parameters<typeof inverse>[0];

/** A marginal once it has been read. The coordinates that were given one object share one of these. */
export interface Coordinate {
  /** Where it first stands among the marginals. */
  readonly index: number;
  readonly inverter: Inverter;
  /** The marginal as it was given. A distribution may work out its variance only when that is read. */
  readonly given: object;
}

/** Gives the number of marginals. */
export function countMarginals(marginals: unknown): number {
  if (Array.isArray(marginals) && marginals.length > 0 && marginals.length <= MAX_DIMENSION) return marginals.length;
  const expected = `an array of 1 to ${MAX_DIMENSION} inverters or distributions`;
  throw invalidArgument('The first argument of joint', expected, marginals);
}

export function readMarginals(marginals: readonly Marginal[], onWarning?: MethodOptions['onWarning']): Coordinate[] {
  const read = (given: Marginal, index: number): Coordinate => ({
    index,
    inverter: inverterOf(given, index, { onWarning }),
    given,
  });
  return Array.from(marginals, oncePerKey(read));
}

function inverterOf(marginal: Marginal, index: number, options: MethodOptions): Inverter {
  if (hasMethods(marginal, 'ppf', 'fill') && !isInstance(marginal, Pipeline)) return marginal as Inverter;
  if (hasMethods(marginal, 'draw', 'fill')) {
    throw new VariatesError(
      'INVALID_ARGUMENT',
      `Marginal ${index} of joint is a sampler of the method ${show((marginal as Sampler).method)}, which is no ` +
        'inverter of one variable. Give a distribution, or the result of inverse, pinv, hinv, exact or dgt.',
      { marginal: index },
    );
  }
  if (hasMethods(marginal, 'fill') || typeof marginal !== 'object' || marginal === null) {
    const expected = 'a distribution, or an inverter of one variable such as inverse(…)';
    throw invalidArgument(`Marginal ${index} of joint`, expected, marginal);
  }
  try {
    return inverse(marginal as Exclude<Marginal, Inverter>, options);
  } catch (cause) {
    if (!(cause instanceof VariatesError)) throw cause;
    const { x, value } = cause;
    throw new VariatesError(cause.code, `Marginal ${index}: ${cause.message}`, { marginal: index, x, value, cause });
  }
}
