import { withLowAtom } from '../law/atoms.js';
import { landmarksOf } from '../law/landmarks.js';
import { requireFunction } from '../law/members.js';
import { momentsOfLaw } from '../law/moments.js';
import { guard, publish } from '../law/publish.js';
import { readLaw } from '../law/read.js';
import { rangeWithin, restrict } from '../law/restrict.js';
import type { DistributionLike } from '../law/types.js';
import { sortedWithin } from '../numerics/doubles.js';
import type { ContinuousDistribution, Derived, DiscreteDistribution, Unimodal } from './types.js';

/**
 * The distribution given that it lies in `[low, high]`, both included, with any point mass there. Either may be infinite.
 *
 * The user's own distribution will do too. The result then has the functions that follow from the given ones.
 *
 * @example
 * truncate(normal(), [40, Infinity]).mean;
 */
export function truncate(
  distribution: Unimodal<ContinuousDistribution>,
  range: readonly number[],
): Unimodal<ContinuousDistribution>;
export function truncate(
  distribution: Unimodal<DiscreteDistribution>,
  range: readonly number[],
): Unimodal<DiscreteDistribution>;
export function truncate<Given extends DistributionLike>(
  distribution: Given,
  range: readonly number[],
): Derived<Given, 'mode'>;
export function truncate(distribution: DistributionLike, range: readonly number[]): DistributionLike {
  requireFunction('truncate', distribution, 'cdf', 'pdf', 'logpdf', 'pmf', 'logpmf');
  const law = guard(withLowAtom(readLaw('truncate', distribution, { domain: range })));
  const cut = restrict(law, rangeWithin(law, range ?? null, 'The range of truncate'));
  // What located the law's mass goes on doing so for a method that reads only the density.
  const breakpoints = sortedWithin(law.mode === undefined ? landmarksOf(law) : (law.breakpoints ?? []), cut.support);
  return publish({
    ...cut,
    sf: cut.sf ?? (cut.density && cut.cdf && ((x) => 1 - cut.cdf!(x))),
    breakpoints: breakpoints.length > 0 ? breakpoints : undefined,
    moments: cut.cdf && (cut.moments ?? (() => momentsOfLaw(cut))),
  });
}
