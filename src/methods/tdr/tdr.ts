import { checkBetween, checkOptions, checkPoints } from '../../core/arguments.js';
import { readPeak } from '../../law/peak/read-peak.js';
import { requireFunction } from '../../law/members.js';
import { notConverged } from '../../law/refusals.js';
import { invalidArgument } from '../../core/errors.js';
import type { FullSampler } from '../../core/types.js';
import type { DistributionWith, MethodOptions } from '../../law/types.js';
import { RelativeDensity } from '../../law/peak/relative-density.js';
import { HatBuilder, MAX_POINTS, squeezeHatRatio } from './hat.js';
import { findMode } from '../../law/peak/find-mode.js';
import { Outline } from '../../law/peak/outline.js';
import { checkShape } from '../../law/peak/shape.js';
import { tangentsOf } from './slope.js';
import { TdrSampler } from './sampler.js';
import { INVERSE_ROOT, LOGARITHM } from '../../law/peak/transform.js';

export interface TdrOptions extends MethodOptions {
  /** −0.5, the default, where −1/√pdf is concave; or 0, where log pdf is. */
  c?: -0.5 | 0;
  /** Where the first tangents touch. Those outside the mass are ignored. */
  constructionPoints?: readonly number[];
  /** Set-up adds tangents until this share of the trials needs no call of `pdf`. Default 0.99. */
  maxSqueezeHatRatio?: number;
}

const OPTIONS = ['domain', 'c', 'constructionPoints', 'maxSqueezeHatRatio', 'onWarning'];
/** The hat is always this tight, so that a run of rejections says something about the source. */
const LEAST_RATIO = 0.01;
/** Takes a few thousand tangents. */
const MOST_RATIO = 0.999999;

/**
 * Transformed density rejection (Hörmann 1995): exact variates from a T-concave density and its derivative.
 *
 * @example
 * tdr({ pdf: (x) => Math.exp(-(x ** 4)), dpdf: (x) => -4 * x ** 3 * Math.exp(-(x ** 4)) }).sample(5, 42);
 */
export function tdr(distribution: DistributionWith<'pdf' | 'dpdf'>, options: TdrOptions = {}): FullSampler {
  checkOptions('tdr', options, OPTIONS);
  const law = readPeak('tdr', distribution, options);
  requireFunction('tdr', distribution, 'dpdf');
  const { c = -0.5, constructionPoints = [], maxSqueezeHatRatio = 0.99 } = options;
  if (c !== -0.5 && c !== 0) throw invalidArgument('c', '-0.5 or 0', c);
  const points = checkPoints('constructionPoints', constructionPoints, MAX_POINTS);
  const target = Math.max(checkBetween('maxSqueezeHatRatio', maxSqueezeHatRatio, 0, MOST_RATIO), LEAST_RATIO);
  const transform = c === 0 ? LOGARITHM : INVERSE_ROOT;

  const outline = new Outline(new RelativeDensity('tdr', law, findMode(law)));
  const shape = checkShape(outline, transform);
  const parts = new HatBuilder(outline, transform, tangentsOf(outline)).build(points, target);

  const ratio = squeezeHatRatio(parts);
  const shortfall = `near x = ${outline.density.mode}, the doubles allow no squeeze above ${ratio} of the hat`;
  if (!(ratio >= LEAST_RATIO)) throw notConverged('Shift or rescale x', shortfall);
  const warnings = [
    ...(law.warnings ?? []),
    ...shape.warnings,
    ...(ratio < target ? [`Draws are slower than asked for: ${shortfall}.`] : []),
  ];
  return new TdrSampler(outline, transform, parts, Object.freeze(warnings));
}
