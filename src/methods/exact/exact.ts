import { checkOptions } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import { cannotSave } from '../../core/saved.js';
import type { FullInverter, Range, RealFunction } from '../../core/types.js';
import { DEFAULT_RESOLUTION } from '../../law/budget.js';
import { checkHighEnd } from '../../law/checked-cdf.js';
import type { Law } from '../../law/law.js';
import { requireFunction } from '../../law/members.js';
import { quantileOf, STRETCHES } from '../../law/quantile.js';
import { readLaw } from '../../law/read.js';
import { cdfFromQuantiles, rangeWithin, restrict } from '../../law/restrict.js';
import type { DistributionWithAny, MethodOptions } from '../../law/types.js';
import { clamp, ulp } from '../../numerics/doubles.js';
import { BaseInverter } from '../sampling/sampler.js';

/** An inverter with no table. */
export interface ExactInverter extends FullInverter {
  /** The distribution's own CDF, within the domain. */
  cdf(x: number): number;
  /** Throws, since there is no table to save. */
  toJSON(): never;
}

/** Conditioning on a domain costs digits. Beyond this u-error there is a warning. */
const SILENT_NOISE = 1e-14;

class Exact extends BaseInverter implements ExactInverter {
  readonly method = 'exact';
  readonly warnings: readonly string[];
  protected readonly quantile: RealFunction;
  private readonly lowerTail: RealFunction;

  constructor(quantile: RealFunction, cdf: RealFunction, warnings: string[]) {
    super();
    this.quantile = quantile;
    this.lowerTail = cdf;
    this.warnings = Object.freeze(warnings);
    Object.freeze(this);
  }

  cdf(x: number): number {
    if (typeof x !== 'number') throw invalidArgument('x', 'a number', x);
    return clamp(this.lowerTail(x), 0, 1);
  }

  toJSON(): never {
    throw cannotSave('exact');
  }
}

/**
 * Inversion without a table: by the distribution's own `ppf`, or else by solving `cdf(x) = u` for each variate. It
 * can't be saved.
 *
 * @example
 * exact({ ppf: (u) => -Math.log1p(-u) }).sample(5, 42);
 */
export function exact(distribution: DistributionWithAny<'ppf' | 'cdf'>, options: MethodOptions = {}): ExactInverter {
  checkOptions('exact', options, ['domain', 'onWarning']);
  requireFunction('exact', distribution, 'ppf', 'cdf');
  const law = readLaw('exact', distribution, options);
  return exactWithin(law, rangeWithin(law, options.domain), DEFAULT_RESOLUTION);
}

/** As `exact`, but refuses a range that can't be resolved to `uResolution`. */
export function exactWithin(law: Law, range: Range, uResolution: number): ExactInverter {
  const cut = restrict(law.cdf ? law : { ...law, density: undefined }, range, uResolution);
  // The low end may hold a point mass, so only the high end is checked.
  checkHighEnd(law, cut, DEFAULT_RESOLUTION);
  const quantile = quantileOf(cut);

  const warnings = [...(law.warnings ?? [])];
  if (cut.noise > SILENT_NOISE)
    warnings.push(`The domain holds so little mass that the u-error may reach ${cut.noise.toPrecision(2)}.`);
  const coarse = cut.discrete || cut.atoms ? undefined : coarsePlace(quantile, uResolution);
  if (coarse !== undefined) {
    warnings.push(`Near x = ${coarse}, two ulps of x hold more than ${uResolution}, and the u-error is as large.`);
  }
  if ([0, 1].some((u) => Math.abs(quantile(u)) === Number.MAX_VALUE)) {
    warnings.push('A tail reaches beyond the doubles, so its variates are clamped to ±Number.MAX_VALUE.');
  }
  return new Exact(quantile, cut.cdf ?? cdfFromQuantiles(quantile), warnings);
}

/** An x where the doubles are too far apart for the resolution. Poles are mostly at the ends, so those are tried too. */
function coarsePlace(quantile: RealFunction, uResolution: number): number | undefined {
  for (let i = 0; i <= STRETCHES; i++) {
    const u = clamp(i / STRETCHES, uResolution, 1 - 2 * uResolution);
    const x = quantile(u);
    if (quantile(u + uResolution) - x < 2 * ulp(x)) return x;
  }
  return undefined;
}
