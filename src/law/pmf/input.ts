import { checkBetween, isList } from '../../core/arguments.js';
import { requireFunction } from '../members.js';
import { invalidArgument } from '../../core/errors.js';
import type { Discrete, DomainOptions } from '../types.js';
import { MAX_TABULATED, tabulate, tooWide } from './tabulate.js';
import { listedWeights, type Weights } from './weights.js';

const DEFAULT_RESOLUTION = 1e-10;

export interface TableOptions extends DomainOptions {
  /** The most probability that may be cut from the tails of a `pmf`. Default 1e-10. */
  uResolution?: number;
}

/** The weights that `dgt` or `dau` was given, or those of its distribution. */
export function weightsOf(method: string, input: ArrayLike<number> | Discrete, options: TableOptions): Weights {
  const { domain, uResolution = DEFAULT_RESOLUTION } = options;
  checkBetween('uResolution', uResolution, 1e-15, 0.1);
  if (isList(input)) return listedWeights(input, domain);
  if (typeof input !== 'object' || input === null) {
    throw invalidArgument(`The first argument of ${method}`, 'an array of weights, or { pmf: (k) => … }', input);
  }
  requireFunction(method, input, 'pmf');
  const weights = tabulate(input, domain, uResolution, MAX_TABULATED);
  if (!weights) throw tooWide(uResolution);
  return weights;
}
