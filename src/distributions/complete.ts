import { checkBetween, checkOptions } from '../core/arguments.js';
import { COARSEST_RESOLUTION, DEFAULT_RESOLUTION, FINEST_RESOLUTION } from '../law/budget.js';
import { checkHighEnd, checkLowEnd } from '../law/checked-cdf.js';
import { has, type Law, type LawWith } from '../law/law.js';
import { requireFunction } from '../law/members.js';
import { momentsOfLaw } from '../law/moments.js';
import { normalize } from '../law/normalize.js';
import { publish } from '../law/publish.js';
import { readLaw } from '../law/read.js';
import { rangeWithin, restrict } from '../law/restrict.js';
import { findSpan } from '../law/span.js';
import type { DistributionLike, DistributionWith, DistributionWithAny, InverseOptions } from '../law/types.js';
import type { CompleteDistribution, ContinuousDistribution, DiscreteDistribution } from './types.js';

/** What `complete` adds to a distribution. */
export interface LogMass {
  /** The logarithm of what the given density or `pmf` added up to in the domain: for a posterior, the evidence. */
  readonly logMass: number;
}

/**
 * Gives all that a family has, from any one of `pdf`, `logpdf`, `cdf`, `pmf` and `logpmf`. A bare `cdf` gives no
 * density. The options are those of `inverse`, and the result's `cdf` is good to their resolution.
 *
 * @example
 * const posterior = complete({ logpdf: (p) => 700 * Math.log(p) + 300 * Math.log1p(-p), support: [0, 1] });
 * console.log(posterior.mean, posterior.ppf(0.025), posterior.logMass);
 */
export function complete(
  distribution: DistributionWithAny<'pmf' | 'logpmf'>,
  options?: InverseOptions,
): DiscreteDistribution & LogMass;
export function complete(
  distribution: DistributionWithAny<'pdf' | 'logpdf'> & DistributionWith<'dpdf'>,
  options?: InverseOptions,
): ContinuousDistribution & LogMass;
export function complete(
  distribution: DistributionWithAny<'pdf' | 'logpdf'>,
  options?: InverseOptions,
): Omit<ContinuousDistribution, 'dpdf'> & LogMass;
export function complete(
  distribution: DistributionWithAny<'pdf' | 'logpdf' | 'cdf' | 'pmf' | 'logpmf'>,
  options?: InverseOptions,
): CompleteDistribution & LogMass;
export function complete(distribution: DistributionLike, options: InverseOptions = {}): DistributionLike {
  checkOptions('complete', options, ['uResolution', 'domain', 'onWarning']);
  requireFunction('complete', distribution, 'pdf', 'logpdf', 'cdf', 'pmf', 'logpmf');
  const law = readLaw('complete', distribution, options);
  const finest = FINEST_RESOLUTION[law.cdf || law.discrete ? 'cdf' : 'density'];
  const uResolution = checkBetween(
    'uResolution',
    options.uResolution ?? DEFAULT_RESOLUTION,
    finest,
    COARSEST_RESOLUTION,
  );
  const cut = restrict(law, rangeWithin(law, options.domain));
  const { logMass, ...whole } = has(cut, 'cdf')
    ? fromCdf(law, cut, uResolution)
    : normalize(cut as LawWith<'density'>, uResolution);
  return publish(whole, { logMass });
}

function fromCdf(law: Law, cut: LawWith<'cdf'> & LogMass, uResolution: number): Law & LogMass {
  checkLowEnd(law, cut, uResolution);
  checkHighEnd(law, cut, uResolution);
  // This refuses a CDF that does not run from 0 to 1.
  findSpan(cut, uResolution);
  // Beside fewer functions, a `mean` and a `variance` may well be the user's parameters.
  const moments = (cut.sf && cut.guess && cut.moments) || (() => momentsOfLaw(cut));
  return { ...cut, sf: cut.sf ?? ((x) => 1 - cut.cdf(x)), moments };
}
