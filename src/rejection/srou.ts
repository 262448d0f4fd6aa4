import { checkBetween, checkFinite, checkOptions, checkPositive } from '../core/arguments.js';
import { continuousRange, requireFunction } from '../core/distribution.js';
import { VariatesError } from '../core/errors.js';
import type { Continuous, ContinuousWith, DomainOptions, Range, Sampler } from '../core/types.js';
import { RelativeDensity, TOLERANCE } from './density.js';
import { Outline, study } from './outline.js';
import { SrouSampler, wrongMode } from './srou-sampler.js';
import { INVERSE_ROOT } from './transform.js';

export interface SrouOptions extends DomainOptions {
  /** The integral of `pdf` over the domain, or any bound above it. Without it, set-up integrates. */
  area?: number;
  /** The share of that area below the mode. It halves the number of trials. */
  cdfAtMode?: number;
}

const OPTIONS = ['domain', 'area', 'cdfAtMode'];
/** A `cdfAtMode` that was rounded to two decimals is within this. One that isn't is a mistake. */
const ROUNDED_CDF = 0.01;

/** Integrates each side of the mode. That also shows the whole density, so every claim about it is checked. */
function measure(density: RelativeDensity, { breakpoints }: Continuous, range: Range, cdfAtMode?: number): Range {
  const { mode } = density;
  const findings = study('srou', { pdf: (x) => density.at(x), mode, breakpoints }, range);
  const { mass } = findings;
  if (density.at(mass.mode) > 1 + TOLERANCE) throw wrongMode(mode, mass.mode);
  new Outline(density, range).checkConcave('srou', INVERSE_ROOT, findings);
  const below = mass.cdf(mode);
  if (cdfAtMode !== undefined && Math.abs(cdfAtMode - below) > ROUNDED_CDF) {
    throw new VariatesError(
      'INVALID_ARGUMENT',
      `cdfAtMode is ${cdfAtMode}, but ${below.toPrecision(4)} of the mass in the domain lies below the mode. Leave it out.`,
    );
  }
  // The margin covers the integral's error.
  return [mass.area * (below + TOLERANCE), mass.area * (1 - below + TOLERANCE)];
}

/**
 * The simple ratio of uniforms (Leydold 2001): exact variates from a T-concave density and its mode. With `area`,
 * set-up is one call of `pdf`, which suits parameters that change every few draws.
 *
 * @example
 * srou({ pdf: (x) => Math.exp((-x * x) / 2), mode: 0 }, { area: Math.sqrt(2 * Math.PI) }).sample(5, 42);
 */
export function srou(distribution: ContinuousWith<'pdf' | 'mode'>, options: SrouOptions = {}): Sampler {
  checkOptions('srou', options, OPTIONS);
  requireFunction('srou', distribution, 'pdf');
  if (distribution.logpdf !== undefined) requireFunction('srou', distribution, 'logpdf');
  const { domain, area, cdfAtMode } = options;
  if (area !== undefined) checkPositive('area', area);
  if (cdfAtMode !== undefined) checkBetween('cdfAtMode', cdfAtMode, 0, 1);
  const range = continuousRange(distribution, domain);
  const mode = checkFinite('The mode of a distribution for srou', distribution.mode);
  const density = new RelativeDensity('srou', distribution, range, mode);
  if (area === undefined) return new SrouSampler(density, range, ...measure(density, distribution, range, cdfAtMode));

  // Without cdfAtMode, either side might hold all of the area, unless it is empty.
  const width = density.widthOf(area);
  const below = cdfAtMode ?? +(mode > range[0]);
  const above = cdfAtMode === undefined ? +(mode < range[1]) : 1 - cdfAtMode;
  const sampler = new SrouSampler(density, range, below * width, above * width);
  if (cdfAtMode !== undefined) sampler.checkSides();
  return sampler;
}
