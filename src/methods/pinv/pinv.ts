import { checkFinite, checkInteger, checkOptions, checkPoints } from '../../core/arguments.js';
import { requireContinuous } from '../../law/atoms.js';
import { DEFAULT_RESOLUTION } from '../../law/budget.js';
import type { Law } from '../../law/law.js';
import { requireFunction } from '../../law/members.js';
import { readLaw } from '../../law/read.js';
import { rangeWithin } from '../../law/restrict.js';
import type { DistributionWithAny, MethodOptions } from '../../law/types.js';
import { buildInverter, type Planner, type TableInverter } from '../table/inverter.js';
import { checkMaxIntervals, checkResolution, type Recipe } from '../table/recipe.js';
import { MAX_ORDER } from '../table/saved.js';
import { targetOfCdf, targetOfDensity } from '../table/target.js';
import { newtonInterpolation } from './fit.js';

export interface PinvOptions extends MethodOptions {
  /** The degree of the polynomials, from 3 to 17. Default 5, which is the fastest for its size. */
  order?: number;
  /** The largest u-error allowed, from 1e-14 to 0.1. Default 1e-10. */
  uResolution?: number;
  /** A point in or near the mass. Only a needle far from 0 needs it. */
  center?: number;
  /** Steps, kinks, poles, and the places of further needles. They become knots. */
  breakpoints?: readonly number[];
  /** Default 1e5, and 1,000 more for each of the distribution's own breakpoints and atoms. */
  maxIntervals?: number;
}

const OPTIONS = ['order', 'uResolution', 'center', 'breakpoints', 'maxIntervals', 'domain', 'onWarning'];

/**
 * Inversion by polynomials (Derflinger, Hörmann and Leydold 2010), from a density alone, which need not be normalised.
 * It finds the mass by itself, but can miss a second part that is very narrow: name such places in `breakpoints`.
 *
 * @example
 * pinv({ pdf: (x) => Math.exp(-(x ** 4) + 3 * x * x) }).sample(5, 42);
 */
export function pinv(distribution: DistributionWithAny<'pdf' | 'logpdf'>, options: PinvOptions = {}): TableInverter {
  checkOptions('pinv', options, OPTIONS);
  requireFunction('pinv', distribution, 'pdf', 'logpdf');
  const law = readLaw('pinv', distribution, options);
  requireContinuous('pinv', law);
  return polynomialInverter(law, 'density', options);
}

/** With the basis `cdf`, the same polynomials are fitted to the distribution's own CDF, and nothing is integrated. */
export function polynomialInverter(law: Law, basis: Recipe['basis'], options: PinvOptions): TableInverter {
  const { order = 5, uResolution = DEFAULT_RESOLUTION, center, breakpoints = [] } = options;
  const recipe = {
    method: 'pinv',
    basis,
    order: checkInteger('order', order, 3, MAX_ORDER),
    uResolution: checkResolution(uResolution, basis),
    maxIntervals: checkMaxIntervals(options.maxIntervals, law),
    range: rangeWithin(law, options.domain),
    points: checkPoints('breakpoints', breakpoints),
    ...(center !== undefined && { center: checkFinite('center', center) }),
  } as const;
  return buildInverter(recipe, pinvPlanner(law));
}

export function pinvPlanner(law: Law): Planner {
  return (recipe) => {
    const { basis, order, uResolution, maxIntervals } = recipe;
    const target = basis === 'cdf' ? targetOfCdf(law, recipe)[0] : targetOfDensity(law, recipe);
    return { target, interpolation: newtonInterpolation(target.cdf, order), uResolution, maxIntervals };
  };
}
