import { checkOptions, isMapCall } from '../core/arguments.js';
import { VariatesError } from '../core/errors.js';
import type { FullInverter, Range } from '../core/types.js';
import { countUnlistedJumps, firstPointMass } from '../law/atoms.js';
import { DEFAULT_RESOLUTION, FINEST_RESOLUTION } from '../law/budget.js';
import { isOnIntegers, type Law } from '../law/law.js';
import { MAX_TABULATED, tabulate, tooWide } from '../law/pmf/tabulate.js';
import { readLaw } from '../law/read.js';
import { attempt } from '../law/refusals.js';
import { isWhole, rangeWithin, restrict } from '../law/restrict.js';
import type { DistributionWithAny, InverseOptions } from '../law/types.js';
import { guideInverter, type SavedGuide } from './dgt/dgt.js';
import { exactWithin } from './exact/exact.js';
import { polynomialInverter } from './pinv/pinv.js';
import type { TableInverter } from './table/inverter.js';
import { checkMaxIntervals, checkResolution, type Recipe } from './table/recipe.js';
import type { SavedTable } from './table/saved.js';

/** A distribution that has at least one function that describes it. */
export type Invertible = DistributionWithAny<'pdf' | 'logpdf' | 'cdf' | 'ppf' | 'pmf' | 'logpmf'>;

/** What `inverse` gives, whichever method it picks. */
export interface DistributionInverter extends FullInverter {
  /** The CDF, to within the resolution. */
  cdf(x: number): number;
  /** A versioned copy, for `restoreInverter`. It throws if `method` is `exact`, which has no table. */
  toJSON(): SavedTable | SavedGuide;
}

/** About ten milliseconds of calls to a `pmf`. Where `exact` can serve, no longer table is worth the wait. */
const LONGEST_QUICK_TABLE = 2 ** 17;
/** A density stands in for a faulty CDF if their probabilities agree to this. */
const AGREEMENT = 1e-5;

/**
 * The fastest inversion that meets the resolution, from whatever functions the distribution has.
 * Its `method` says which that is.
 *
 * @example
 * inverse(gamma({ shape: 3 })).sample(5, 42);
 */
export function inverse(distribution: Invertible, options?: InverseOptions): DistributionInverter;
/** As the callback of `map`, whose index is no option. */
export function inverse(distribution: Invertible, index: number, list: readonly unknown[]): DistributionInverter;
// TypeScript reads `Parameters<typeof inverse>` from the last signature.
export function inverse(distribution: Invertible, options?: InverseOptions): DistributionInverter;
export function inverse(
  distribution: Invertible,
  given: InverseOptions | number = {},
  list?: unknown,
): DistributionInverter {
  const options = isMapCall(distribution, given, list) ? {} : (given as InverseOptions);
  checkOptions('inverse', options, ['uResolution', 'domain', 'onWarning']);
  const uResolution = checkResolution(options.uResolution ?? DEFAULT_RESOLUTION, 'cdf');
  const law = readLaw('inverse', distribution, options);
  const range = rangeWithin(law, options.domain);
  const canSolve = (law.cdf ?? law.ppf) !== undefined;
  const weights = tabulate(law, range, uResolution, canSolve ? LONGEST_QUICK_TABLE : MAX_TABULATED);
  if (weights) return guideInverter(weights);
  if (!isOnIntegers(law) && !isTooStepped(law, range, uResolution)) return continuousInverse(law, range, uResolution);
  if (canSolve) return exactWithin(law, range, uResolution);
  throw tooWide(uResolution);
}

/** Each jump takes an interval, and a table would run out of those only after many seconds. */
function isTooStepped(law: Law, range: Range, uResolution: number): boolean {
  return isWhole(law, range) && countUnlistedJumps(law, uResolution) > checkMaxIntervals(undefined, law);
}

/** All tables sample equally fast. A CDF is the better basis, because it needs no survey and hides no needle. */
function continuousInverse(law: Law, range: Range, uResolution: number): DistributionInverter {
  const { cdf, ppf } = law;
  const table = (basis: Recipe['basis']): TableInverter | VariatesError =>
    attempt(() => polynomialInverter(law, basis, { domain: range, uResolution }));
  const hasDensity =
    law.density !== undefined &&
    !law.discrete &&
    firstPointMass(law, range) === undefined &&
    (uResolution >= FINEST_RESOLUTION.density || !(cdf ?? ppf));

  const first = cdf ? table('cdf') : hasDensity ? table('density') : exactWithin(law, range, uResolution);
  if (!(first instanceof VariatesError)) return first;
  const second = cdf && hasDensity ? table('density') : first;
  if (!(second instanceof VariatesError) && agrees(second, law, range)) return second;
  const last =
    first.code === 'NOT_CONVERGED' && (cdf ?? ppf) ? attempt(() => exactWithin(law, range, uResolution)) : first;
  if (!(last instanceof VariatesError)) return last;
  throw first;
}

/** Whether a table from the density fits the law's CDF, at its knots. A CDF with no digits in the range has no say. */
function agrees(table: TableInverter, law: Law, range: Range): boolean {
  const cut = attempt(() => restrict({ ...law, density: undefined }, range, AGREEMENT));
  if (cut instanceof VariatesError) return cut.value === undefined;
  const { u, x } = table.knots();
  const misfit = (i: number): number => Math.abs(cut.cdf!(x[i]) - table.cdf(x[i]));
  return u.every((at, i) => Math.min(at, 1 - at) < AGREEMENT || misfit(i) <= AGREEMENT);
}
