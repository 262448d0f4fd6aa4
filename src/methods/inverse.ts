import { checkOptions } from '../core/arguments.js';
import { isDiscrete, requireFunction } from '../law/members.js';
import { VariatesError } from '../core/errors.js';
import type { FullInverter } from '../core/types.js';
import type { ContinuousWith, Discrete, DomainOptions } from '../law/types.js';
import { discreteInverse } from './discrete-inverse.js';
import { exactWithin } from './exact/exact.js';
import { polynomialInverter } from './pinv/pinv.js';
import { checkResolution, FINEST_RESOLUTION } from './table/recipe.js';

export interface InverseOptions extends DomainOptions {
  /** The largest u-error allowed, from 1e-15 to 0.1. Default 1e-10. */
  uResolution?: number;
}

type Invertible =
  ContinuousWith<'pdf'> | ContinuousWith<'logpdf'> | ContinuousWith<'cdf'> | ContinuousWith<'ppf'> | Discrete;

/**
 * The fastest inversion that meets the resolution, from whatever functions the distribution has.
 * Its `method` says which that is.
 *
 * @example
 * inverse(gamma({ shape: 3 })).sample(5, 42);
 */
export function inverse(distribution: Invertible, options: InverseOptions = {}): FullInverter {
  checkOptions('inverse', options, ['uResolution', 'domain']);
  requireFunction('inverse', distribution, 'pdf', 'logpdf', 'cdf', 'ppf', 'pmf');
  const { domain } = options;
  const uResolution = checkResolution(options.uResolution ?? 1e-10, 'cdf');
  if (isDiscrete(distribution)) return discreteInverse(distribution, domain, uResolution);

  // All tables sample equally fast. A CDF is the better basis, because it needs no survey and hides no needle.
  const { pdf, logpdf, cdf, ppf } = distribution;
  const hasDensity = (pdf ?? logpdf) !== undefined && (uResolution >= FINEST_RESOLUTION.density || !(cdf ?? ppf));
  return firstThatConverges([
    cdf !== undefined && (() => polynomialInverter(distribution, 'cdf', { domain, uResolution })),
    hasDensity && (() => polynomialInverter(distribution, 'density', { domain, uResolution })),
    (ppf ?? cdf) !== undefined && (() => exactWithin(distribution, domain, uResolution)),
  ]);
}

/** If none converges, the first one's error stands. */
function firstThatConverges(builders: readonly (false | (() => FullInverter))[]): FullInverter {
  let first: VariatesError | undefined;
  for (const build of builders) {
    try {
      if (build) return build();
    } catch (error) {
      if (!(error instanceof VariatesError && error.code === 'NOT_CONVERGED')) throw error;
      first ??= error;
    }
  }
  throw first;
}
