import { checkBetween, checkFinite, checkOptions, checkPositive } from '../../core/arguments.js';
import { continuousRange, requireFunction } from '../../law/members.js';
import type { FullSampler } from '../../core/types.js';
import type { ContinuousWith, DomainOptions } from '../../law/types.js';
import { RelativeDensity } from '../../law/peak/relative-density.js';
import { measureSides } from './bounds.js';
import { SrouSampler, wrongArea } from './sampler.js';

export interface SrouOptions extends DomainOptions {
  /** The integral of `pdf` over the domain, or any bound above it. Without it, set-up integrates. */
  area?: number;
  /** The share of that area below the mode. It halves the number of trials. */
  cdfAtMode?: number;
}

/** A family such as `beta` has a mode only for some parameters, so a complete distribution is checked at run time. */
type WithMode = ContinuousWith<'pdf' | 'mode'> | ContinuousWith<'pdf' | 'cdf' | 'ppf'>;

const OPTIONS = ['domain', 'area', 'cdfAtMode'];

/**
 * The simple ratio of uniforms (Leydold 2001): exact variates from a T-concave density and its mode. With `area`,
 * set-up is a few calls of `pdf`, which suits parameters that change every few draws.
 *
 * @example
 * srou({ pdf: (x) => Math.exp((-x * x) / 2), mode: 0 }, { area: Math.sqrt(2 * Math.PI) }).sample(5, 42);
 */
export function srou(distribution: WithMode, options: SrouOptions = {}): FullSampler {
  checkOptions('srou', options, OPTIONS);
  requireFunction('srou', distribution, 'pdf');
  if (distribution.logpdf !== undefined) requireFunction('srou', distribution, 'logpdf');
  const { domain, area, cdfAtMode } = options;
  if (area !== undefined) checkPositive('area', area);
  if (cdfAtMode !== undefined) checkBetween('cdfAtMode', cdfAtMode, 0, 1);
  const range = continuousRange(distribution, domain);
  const mode = checkFinite('The mode of a distribution for srou', distribution.mode);
  const density = new RelativeDensity('srou', distribution, range, mode);
  if (area === undefined) return new SrouSampler(density, range, ...measureSides(density, range, cdfAtMode));

  // Without cdfAtMode, either side might hold all of the area, unless it is empty.
  const width = density.widthOf(area);
  const below = cdfAtMode ?? +(mode > range[0]);
  const above = cdfAtMode === undefined ? +(mode < range[1]) : 1 - cdfAtMode;
  if (!(width > 0 && width < Infinity)) throw wrongArea(density.mode);
  const sampler = new SrouSampler(density, range, below * width, above * width);
  sampler.spotCheck(cdfAtMode !== undefined);
  return sampler;
}
