import { checkRange } from '../core/arguments.js';
import { continuousRange, discreteRange } from '../law/members.js';
import { clamp } from '../numerics/doubles.js';
import type { Range, RealFunction } from '../core/types.js';
import type { Continuous, Discrete } from '../law/types.js';
import { type Density, type Law, SMALLEST_ACCURATE } from '../law/law.js';
import { publish } from '../law/publish.js';
import { landmarksOf, readLaw } from '../law/read.js';
import { restrictMass } from '../law/restrict.js';
import { sortedWithin } from '../law/quadrature/panels.js';
import type { ContinuousDistribution, Derived, DiscreteDistribution, Unimodal } from './types.js';

/**
 * The distribution given that it lies in `[low, high]`, both included. Either end may be infinite.
 *
 * The user's own distribution will do too. The result then has the functions that follow from the given ones.
 */
export function truncate(
  distribution: Unimodal<ContinuousDistribution>,
  range: Range,
): Unimodal<ContinuousDistribution>;
export function truncate(distribution: Unimodal<DiscreteDistribution>, range: Range): Unimodal<DiscreteDistribution>;
export function truncate<Given extends Continuous | Discrete>(
  distribution: Given,
  range: Range,
): Derived<Given, 'mode'>;
export function truncate(distribution: Continuous | Discrete, range: Range): Continuous | Discrete {
  const law = readLaw('truncate', distribution);
  checkRange('The range of truncate', range, law.discrete);
  const support = law.discrete ? discreteRange(distribution as Discrete, range) : continuousRange(distribution, range);
  const landmarks = landmarksOf(law);
  const breakpoints = sortedWithin(law.mode === undefined ? landmarks : (law.breakpoints ?? []), support);
  return publish({
    discrete: law.discrete,
    support,
    mode: law.mode === undefined ? undefined : clamp(law.mode, ...support),
    breakpoints: breakpoints.length > 0 ? breakpoints : undefined,
    // Without a CDF, any multiple of the density will do.
    ...(law.cdf ? renormalize(law, law.cdf, support, landmarks) : { density: law.density }),
  });
}

function renormalize(law: Law, cdf: RealFunction, support: Range, landmarks: readonly number[]): Partial<Law> {
  const { logUnit, logDensity, total, below, above, moments } = restrictMass(law, cdf, support, landmarks);
  const mass = total * Math.exp(logUnit);
  const logTotal = Math.log(total);
  const outsideBelow = cdf(law.discrete ? support[0] - 1 : support[0]);
  const outsideAbove = law.sf?.(support[1]) ?? 1 - cdf(support[1]);
  const { guess } = law;
  return {
    density: law.density && logDensity && divide(law.density, mass, (x) => logDensity(x) - logTotal),
    cdf: (x) => below(x) / total,
    sf: (law.sf ?? law.density) && ((x) => above(x) / total),
    guess:
      guess &&
      ((lower, upper) => guess(Math.min(outsideBelow + lower * mass, 1), Math.min(outsideAbove + upper * mass, 1))),
    moments,
  };
}

/** Divides a density by `mass`; or, where either underflows, goes through `log`, the logarithm of the result. */
function divide(density: Density, mass: number, log: RealFunction): Density {
  const { slopes } = density;
  const value = (x: number): number => {
    const height = mass > SMALLEST_ACCURATE ? density.value(x) : 0;
    return height > SMALLEST_ACCURATE ? height / mass : Math.exp(log(x));
  };
  if (!slopes) return { value, log };
  const slope = (x: number): number => {
    if (mass > SMALLEST_ACCURATE && density.value(x) > SMALLEST_ACCURATE) return slopes.value(x) / mass;
    const height = value(x);
    return height > 0 ? height * slopes.log(x) : slopes.value(x) / mass || 0;
  };
  return { value, log, slopes: { value: slope, log: slopes.log } };
}
