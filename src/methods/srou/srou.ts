import { checkBetween, checkFinite, checkOptions, checkPositive } from '../../core/arguments.js';
import { findMode } from '../../law/peak/find-mode.js';
import { readPeak } from '../../law/peak/read-peak.js';
import type { FullSampler } from '../../core/types.js';
import type { DistributionWithAny, MethodOptions } from '../../law/types.js';
import { RelativeDensity } from '../../law/peak/relative-density.js';
import { measureSides } from './bounds.js';
import { SrouSampler, wrongArea } from './sampler.js';

export interface SrouOptions extends MethodOptions {
  /** The integral of `pdf` over the domain, or any bound above it. Without it, set-up integrates. */
  area?: number;
  /** The share of that area below the mode. It halves the number of trials. */
  cdfAtMode?: number;
}

const OPTIONS = ['domain', 'area', 'cdfAtMode', 'onWarning'];

/**
 * The simple ratio of uniforms (Leydold 2001): exact variates from a T-concave density. With `mode` and `area`,
 * set-up is a few calls of `pdf`, which suits parameters that change every few draws.
 *
 * @example
 * srou({ pdf: (x) => Math.exp((-x * x) / 2), mode: 0 }, { area: Math.sqrt(2 * Math.PI) }).sample(5, 42);
 */
export function srou(distribution: DistributionWithAny<'pdf' | 'logpdf'>, options: SrouOptions = {}): FullSampler {
  checkOptions('srou', options, OPTIONS);
  const law = readPeak('srou', distribution, options);
  const { area, cdfAtMode } = options;
  if (area !== undefined) checkPositive('area', area);
  if (cdfAtMode !== undefined) checkBetween('cdfAtMode', cdfAtMode, 0, 1);
  if (cdfAtMode !== undefined) checkFinite('With cdfAtMode, the mode', law.mode);
  const density = new RelativeDensity('srou', law, law.mode ?? findMode(law));
  if (area === undefined) return new SrouSampler(density, ...measureSides(density, cdfAtMode));

  // Without cdfAtMode, either side might hold all of the area, unless it is empty.
  const width = density.widthOf(area);
  const below = cdfAtMode ?? +(density.mode > law.support[0]);
  const above = cdfAtMode === undefined ? +(density.mode < law.support[1]) : 1 - cdfAtMode;
  if (!(width > 0 && width < Infinity)) throw wrongArea(density.mode);
  const sampler = new SrouSampler(density, below * width, above * width);
  sampler.spotCheck(cdfAtMode !== undefined);
  return sampler;
}
