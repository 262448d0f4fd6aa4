import { readLaw } from '../../law/read.js';
import { rangeWithin } from '../../law/restrict.js';
import { findBoundary } from '../../numerics/doubles.js';
import type { Inverter, Range, RealFunction } from '../../core/types.js';
import type { Continuous } from '../../law/types.js';
import { truncate } from '../../distributions/index.js';
import type { ContinuousDistribution } from '../../distributions/types.js';
import { logDensityOf } from '../frontend/description.js';
import { buildSampler } from '../frontend/methods.js';
import { isInverter, type Model } from '../frontend/model.js';
import type { TableInverter } from '../../methods/index.js';

/** The distribution that a sampler is judged against: normalised, and truncated to its domain. */
export interface Law {
  readonly support: Range;
  readonly cdf: RealFunction;
  readonly quantile: RealFunction;
  /** Whether `quantile` is a family's own, and so owes nothing to a table. */
  readonly hasExactQuantile: boolean;
  /** Absent from a discrete law. */
  readonly density?: RealFunction;
}

export function lawOf({ description, target, settings: { domain }, sampler }: Model): Law {
  if (description.kind === 'family') {
    // A discrete family has all of these but `pdf`.
    const family = target.distribution as ContinuousDistribution;
    const { support, cdf, ppf, pdf } = domain ? truncate(family, domain) : family;
    return { support, cdf, quantile: ppf, hasExactQuantile: true, density: pdf };
  }
  const inverter = (isInverter(sampler) ? sampler : buildSampler(target, { domain })) as Inverter;
  const quantile: RealFunction = (u) => inverter.ppf(u);
  const known = { quantile, hasExactQuantile: false };
  if (target.kind === 'discrete') {
    const [first, last] = [quantile(0), quantile(1)];
    const cdf: RealFunction = (x) => (x < first ? 0 : x >= last ? 1 : findBoundary(0, 1, (u) => quantile(u) <= x)[0]);
    return { ...known, support: [first, last], cdf };
  }
  const { distribution } = target;
  const support = rangeWithin(readLaw('inspect', distribution), domain);
  if (distribution.cdf) {
    const { cdf, pdf } = truncate(distribution, support);
    return { ...known, support, cdf: cdf!, density: pdf };
  }
  // A density is always inverted by a table, which has integrated it.
  const cdf: RealFunction = (x) => (inverter as TableInverter).cdf(x);
  return { ...known, support, cdf, density: normalised(distribution, cdf, quantile) };
}

/** So small a share of the mass that the density is all but straight across it. */
const SLICE = 1e-4;
const PLACES = [0.11, 0.23, 0.37, 0.47, 0.59, 0.71, 0.83];

/** Scales a density to the slope of its CDF. The median over several places ignores one that meets a step or a gap. */
function normalised(distribution: Continuous, cdf: RealFunction, quantile: RealFunction): RealFunction {
  const logDensity = logDensityOf(distribution);
  const shifts = Float64Array.from(PLACES, (u) => {
    const [a, b] = [quantile(u), quantile(u + SLICE)];
    return Math.log((cdf(b) - cdf(a)) / (b - a)) - logDensity(a + (b - a) / 2);
  });
  const shift = shifts.sort()[PLACES.length >> 1];
  return (x) => Math.exp(logDensity(x) + shift);
}
