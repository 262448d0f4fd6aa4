import { checkOptions } from '../core/arguments.js';
import { assemble, guardQuantiles } from '../law/assemble.js';
import { lastAtMost } from '../numerics/doubles.js';
import { solveIncreasingInteger } from '../numerics/roots.js';
import type { FiniteDistribution } from './constant.js';
import { meanAndSd, readObservations } from './data/observations.js';

export interface EmpiricalOptions {
  /** One for each of the data, in proportion to its chance. Default: all equal. */
  weights?: ArrayLike<number>;
}

/**
 * The distribution of the data's own values, which may be any finite numbers, up to 2^24 of them. To sample it is to
 * resample the data, and `ppf` is NumPy's `inverted_cdf`.
 *
 * @example
 * inverse(empirical([12.5, 340.25, 7, 19])).sample(1000, 42);
 */
export function empirical(data: ArrayLike<number>, options: EmpiricalOptions = {}): FiniteDistribution {
  checkOptions('empirical', options, ['weights']);
  const observations = readObservations('empirical', data, options.weights);
  const { values, shares, below, above } = observations;
  const last = values.length - 1;
  const support = [values[0], values[last]] as const;
  const pmf = (x: number): number => {
    const i = lastAtMost(values, x);
    return i >= 0 && values[i] === x ? shares[i] : Number.isNaN(x) ? NaN : 0;
  };
  const members = {
    pmf,
    logpmf: (x: number) => Math.log(pmf(x)),
    cdf: (x: number) => (Number.isNaN(x) ? NaN : below[lastAtMost(values, x) + 1]),
    sf: (x: number) => (Number.isNaN(x) ? NaN : above[lastAtMost(values, x) + 1]),
    ...guardQuantiles({
      support,
      ppf: (u) => values[solveIncreasingInteger((i) => below[i + 1], u, [0, last], u * last)],
      isf: (u) => values[solveIncreasingInteger((i) => -above[i + 1], -u, [0, last], (1 - u) * last)],
    }),
    support,
    // A typed array cannot be frozen, so the caller gets a copy.
    atoms: values.slice(),
  };
  const { mean, sd } = meanAndSd(observations);
  return assemble(members, { mean, variance: sd * sd });
}
