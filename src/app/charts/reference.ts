import { VariatesError } from '../../core/errors.js';
import type { Range, RealFunction } from '../../core/types.js';
import { complete, empirical, truncate } from '../../distributions/index.js';
import type { CompleteDistribution, Moments } from '../../distributions/types.js';
import { DEFAULT_RESOLUTION } from '../../law/budget.js';
import { attempt } from '../../law/refusals.js';
import type { ContinuousWith } from '../../law/types.js';
import { dataWithin } from '../frontend/description.js';
import { isInverter, isTable, type Model } from '../frontend/model.js';
import { widthOf } from './chart.js';

/** The distribution that a sampler is judged against: normalised, and truncated to its domain. */
export interface Reference {
  readonly support: Range;
  readonly cdf: RealFunction;
  readonly quantile: RealFunction;
  /** Whether `quantile` is a family's own, and so owes nothing to a table. */
  readonly hasExactQuantile: boolean;
  /** Absent from a discrete distribution. */
  readonly density?: RealFunction;
  /** Whether it is charted as whole numbers, each in the middle of its bin. */
  readonly isWhole: boolean;
  /** The measurements that it was made from. */
  readonly data?: Float64Array;
  moments(): Moments;
}

/** Whole data that span more than this are binned as any measurements are. */
const WIDEST_WHOLE_DATA = 100;
/** A formula is integrated to this where it can be, so that the u-error measured is the sampler's own. */
const FINE_RESOLUTION = 1e-12;

type Completed = CompleteDistribution & { readonly pdf?: RealFunction };

export function referenceOf(model: Model): Reference {
  const { description, settings, sampler } = model;
  const distribution = completed(model);
  const { support, cdf, ppf, pdf } = distribution;
  const data = description.kind === 'data' ? dataWithin(description, settings.domain) : undefined;
  const density = widthOf(support) > 0 ? pdf : undefined;
  const hasExactQuantile = !('formula' in description);
  return {
    support,
    cdf,
    // Solving a formula's CDF is slow, and a chart takes thousands of quantiles.
    quantile: hasExactQuantile || !isInverter(sampler) ? ppf : (u) => sampler.ppf(u),
    hasExactQuantile,
    density,
    isWhole: !density && hasWholeValues(support, data),
    data,
    moments: () => distribution,
  };
}

function completed({ description, target, settings, sampler }: Model): Completed {
  const { domain, uResolution = DEFAULT_RESOLUTION, center, breakpoints, onWarning } = settings;
  if (description.kind === 'weights') {
    const values = description.weights.map((_, i) => (domain?.[0] ?? 0) + i);
    const weights = description.weights.map((weight, i) => (values[i] <= (domain?.[1] ?? Infinity) ? weight : 0));
    return empirical(values, { weights });
  }
  if (!('formula' in description)) {
    // Only a family has yet to be cut to its domain.
    const made = target.distribution as Completed & ContinuousWith<'cdf'>;
    return domain && description.kind === 'family' ? (truncate(made, domain) as Completed) : made;
  }
  const formula = { ...(target.distribution as ContinuousWith<'pdf'>), mode: center, breakpoints };
  const fine = attempt(() => complete(formula, { domain, uResolution: FINE_RESOLUTION, onWarning: () => {} }));
  if (!(fine instanceof VariatesError)) return fine;
  const coarse = complete(formula, { domain, uResolution, onWarning });
  // A second integral that is no finer than the table's own would only add its error to the table's.
  return isTable(sampler) && !formula.cdf ? { ...coarse, cdf: (x) => sampler.cdf(x) } : coarse;
}

/** Of a distribution with no density. Only data and a constant can have other values. */
function hasWholeValues(support: Range, data: Float64Array | undefined): boolean {
  // The edges of a bin, half a unit away, must be far from the limit of the doubles.
  const isSmallWhole = (x: number): boolean => Number.isInteger(x) && Math.abs(x) < 2 ** 46;
  if (data) return widthOf(support) <= WIDEST_WHOLE_DATA && data.every(isSmallWhole);
  return widthOf(support) > 0 || isSmallWhole(support[0]);
}
