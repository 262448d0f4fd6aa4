import { checkOptions } from '../../core/arguments.js';
import { continuousRange, discreteRange, isDiscrete, REAL_LINE, requireFunction } from '../../law/members.js';
import { clamp, findBoundary, GRID, ulp } from '../../numerics/doubles.js';
import { show, VariatesError } from '../../core/errors.js';
import type { FullInverter, Range, RealFunction } from '../../core/types.js';
import type { Continuous, ContinuousWith, Discrete, DomainOptions } from '../../law/types.js';
import { BaseInverter } from '../sampling/sampler.js';
import { checkEnd } from '../table/from-cdf.js';
import { integerSolver, LEAST_U, realSolver } from '../../law/quantile.js';
import { notANumber, truncation } from '../../law/checked-cdf.js';

type Invertible =
  ContinuousWith<'ppf'> | ContinuousWith<'cdf'> | (Discrete & ({ ppf: RealFunction } | { cdf: RealFunction }));

/** Conditioning on a domain costs digits. Beyond the first u-error there is a warning, and beyond the second an error. */
const SILENT_NOISE = 1e-14;
const MOST_NOISE = 1e-10;
/** The set-up looks at the quantiles of this many equally spaced u. */
const PROBES = 16;

class ExactInverter extends BaseInverter {
  readonly method = 'exact';
  readonly warnings: readonly string[];
  protected readonly quantile: RealFunction;

  constructor(quantile: RealFunction, warnings: string[]) {
    super();
    this.quantile = quantile;
    this.warnings = Object.freeze(warnings);
    Object.freeze(this);
  }
}

/**
 * Inversion without a table: by the distribution's own `ppf`, or else by solving `cdf(x) = u` for each variate.
 *
 * @example
 * exact({ ppf: (u) => -Math.log1p(-u) }).sample(5, 42);
 */
export function exact(distribution: Invertible, options: DomainOptions = {}): FullInverter {
  checkOptions('exact', options, ['domain']);
  return exactWithin(distribution, options.domain, MOST_NOISE);
}

/** As `exact`, but refuses a domain that can't be resolved to `uResolution`. */
export function exactWithin(
  distribution: Continuous | Discrete,
  domain: Range | undefined,
  uResolution: number,
): FullInverter {
  requireFunction('exact', distribution, 'ppf', 'cdf');
  const discrete = isDiscrete(distribution);
  const range = discrete ? discreteRange(distribution, domain) : continuousRange(distribution, domain);
  const given = discrete ? asStaircase(distribution) : distribution;
  const law = truncation(withCdf(given), discrete ? [range[0] - 1, range[1]] : range, uResolution);
  // The low end may hold a point mass, so only the high end is checked.
  if (given.cdf) checkEnd(given, range, 1, MOST_NOISE);
  // A ppf at a conditioned u may be one step out, so a truncated discrete law only starts from it.
  const trustsPpf = !discrete || domain === undefined || !distribution.cdf;
  const solve = discrete ? integerSolver : realSolver;
  const raw = law.ppf && trustsPpf ? law.ppf : solve(law, range, distribution.mode);
  const quantile = finiteQuantile(discrete ? raw : withLowMass(raw, given, range[0], law.mass), range, discrete);
  checkOrder(quantile);

  const warnings = [];
  if (law.noise > SILENT_NOISE)
    warnings.push(`The domain holds so little mass that the u-error may reach ${law.noise.toPrecision(2)}.`);
  const coarse = discrete ? undefined : coarsePlace(quantile, uResolution);
  if (coarse !== undefined) {
    warnings.push(`Near x = ${coarse}, two ulps of x hold more than ${uResolution}, and the u-error is as large.`);
  }
  if ([0, 1].some((u) => Math.abs(quantile(u)) === Number.MAX_VALUE)) {
    warnings.push('A tail reaches beyond the doubles, so its variates are clamped to ±Number.MAX_VALUE.');
  }
  return new ExactInverter(quantile, warnings);
}

/** A discrete distribution as functions of a real x, with a CDF of 0 at the low end of the support. */
function asStaircase(distribution: Discrete): Continuous {
  const [low, high] = discreteRange(distribution, REAL_LINE);
  const { cdf, sf, ppf } = distribution;
  return {
    support: [low - 1, high],
    cdf: cdf && ((x) => cdf.call(distribution, Math.floor(x))),
    sf: sf && ((x) => sf.call(distribution, Math.floor(x))),
    ppf: ppf?.bind(distribution),
  };
}

/** A domain needs the CDF at its ends, which a ppf alone can give. */
function withCdf(distribution: Continuous): Continuous {
  if (distribution.cdf) return distribution;
  const ppf = distribution.ppf!.bind(distribution);
  const cdf = (x: number): number => {
    const [below, above] = findBoundary(0, 1, (u) => ppf(u) <= x);
    return above === 1 ? 1 : below;
  };
  return { support: distribution.support, ppf, cdf };
}

/** A conditioned CDF is 0 at its low end, so it would put a point mass there on the next double. */
function withLowMass(raw: RealFunction, distribution: Continuous, low: number, mass: number): RealFunction {
  const share = low === distribution.support?.[0] && low > -Infinity ? (distribution.cdf?.(low) ?? 0) / mass : 0;
  return share > 0 ? (u) => (u <= share ? low : raw(u)) : raw;
}

function finiteQuantile(raw: RealFunction, range: Range, discrete: boolean): RealFunction {
  const [low, high] = range.map((end) => clamp(end, -Number.MAX_VALUE, Number.MAX_VALUE));
  const inner = (u: number): number => {
    const x = raw(u);
    if (typeof x !== 'number' || Number.isNaN(x)) throw notANumber('ppf', u, x);
    return clamp(x, low, high);
  };
  const end = (u: number, nearest: number): number => (Number.isFinite(raw(u)) ? inner(u) : inner(nearest));
  // The first integer of a support may have no mass.
  const first = discrete ? inner(LEAST_U) : end(0, LEAST_U);
  const last = end(1, 1 - GRID);
  return (u) => (u === 0 ? first : u === 1 ? last : inner(u));
}

/** An x where the doubles are too far apart for the resolution. Poles are mostly at the ends, so those are tried too. */
function coarsePlace(quantile: RealFunction, uResolution: number): number | undefined {
  for (let i = 0; i <= PROBES; i++) {
    const u = clamp(i / PROBES, uResolution, 1 - 2 * uResolution);
    const x = quantile(u);
    if (quantile(u + uResolution) - x < 2 * ulp(x)) return x;
  }
  return undefined;
}

function checkOrder(quantile: RealFunction): void {
  for (let i = 1, before = quantile(0); i <= PROBES; i++) {
    const x = quantile(i / PROBES);
    if (x < before) {
      throw new VariatesError(
        'INVALID_DISTRIBUTION',
        `ppf falls from ${show(before)} to ${show(x)} at u = ${i / PROBES}. It must never decrease.`,
      );
    }
    before = x;
  }
}
