import { checkBetween, isList } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import { COARSEST_RESOLUTION, DEFAULT_RESOLUTION, FINEST_RESOLUTION } from '../budget.js';
import { requireFunction } from '../members.js';
import { readLaw } from '../read.js';
import { rangeWithin } from '../restrict.js';
import type { DistributionLike, MethodOptions } from '../types.js';
import { MAX_TABULATED, tabulate, tooWide } from './tabulate.js';
import { listedWeights, type Weights } from './weights.js';

export interface TableOptions extends MethodOptions {
  /** The most probability that may be cut from the tails of a `pmf`. Default 1e-10. */
  uResolution?: number;
}

/** The weights that `dgt` or `dau` was given, or those of its distribution. */
export function weightsOf(method: string, input: ArrayLike<number> | DistributionLike, options: TableOptions): Weights {
  const { domain, uResolution = DEFAULT_RESOLUTION } = options;
  checkBetween('uResolution', uResolution, FINEST_RESOLUTION.cdf, COARSEST_RESOLUTION);
  if (isList(input)) return listedWeights(input, domain);
  if (typeof input !== 'object' || input === null) {
    throw invalidArgument(`The first argument of ${method}`, 'an array of weights, or { pmf: (k) => … }', input);
  }
  const law = readLaw(method, input, options);
  const weights = tabulate(law, rangeWithin(law, domain), uResolution, MAX_TABULATED);
  if (weights) return weights;
  if (!law.discrete) requireFunction(method, input, 'pmf');
  throw tooWide(uResolution);
}
