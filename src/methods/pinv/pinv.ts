import { checkFinite, checkInteger, checkOptions, checkPoints } from '../../core/arguments.js';
import { continuousRange, requireFunction } from '../../law/members.js';
import type { Continuous, ContinuousWith, DomainOptions } from '../../law/types.js';
import { cdfLaw } from '../table/from-cdf.js';
import { buildInverter, type Planner, type TableInverter } from '../table/inverter.js';
import type { Law } from '../table/plan.js';
import { checkMaxIntervals, checkResolution, type Recipe } from '../table/recipe.js';
import { MAX_ORDER } from '../table/saved.js';
import { findSpan } from '../../law/span.js';
import { newtonInterpolation } from './fit.js';
import { studyDensity } from '../../law/density/find-mass.js';

export interface PinvOptions extends DomainOptions {
  /** The degree of the polynomials, from 3 to 17. Default 5, which is the fastest for its size. */
  order?: number;
  /** The largest u-error allowed, from 1e-14 to 0.1. Default 1e-10. */
  uResolution?: number;
  /** A point in or near the mass. Only a needle far from 0 needs it. */
  center?: number;
  /** Steps, kinks, poles, and the places of further needles. They become knots. */
  breakpoints?: readonly number[];
  /** Default 1e5. */
  maxIntervals?: number;
}

const OPTIONS = ['order', 'uResolution', 'center', 'breakpoints', 'maxIntervals', 'domain'];

/**
 * Inversion from a density alone, which need not be normalised. It finds the mass by itself.
 *
 * @example
 * pinv({ pdf: (x) => Math.exp(-(x ** 4) + 3 * x * x) }).sample(5, 42);
 */
export function pinv(
  distribution: ContinuousWith<'pdf'> | ContinuousWith<'logpdf'>,
  options: PinvOptions = {},
): TableInverter {
  checkOptions('pinv', options, OPTIONS);
  return polynomialInverter(distribution, 'density', options);
}

/** With the basis `cdf`, the same polynomials are fitted to the distribution's own CDF, and nothing is integrated. */
export function polynomialInverter(
  distribution: Continuous,
  basis: Recipe['basis'],
  options: PinvOptions,
): TableInverter {
  const planner = pinvPlanner(distribution, basis);
  const { order = 5, uResolution = 1e-10, center, breakpoints = [] } = options;
  const recipe = {
    method: 'pinv',
    basis,
    order: checkInteger('order', order, 3, MAX_ORDER),
    uResolution: checkResolution(uResolution, basis),
    maxIntervals: checkMaxIntervals(options.maxIntervals),
    range: continuousRange(distribution, options.domain),
    points: checkPoints('breakpoints', breakpoints),
    ...(center !== undefined && { center: checkFinite('center', center) }),
  } as const;
  return buildInverter(recipe, planner);
}

export function pinvPlanner(distribution: Continuous, basis: Recipe['basis']): Planner {
  if (basis === 'cdf') requireFunction('This table', distribution, 'cdf');
  else requireFunction('pinv', distribution, 'pdf', 'logpdf');
  return (recipe) => {
    const law = (basis === 'cdf' ? cdfLaw : densityLaw)(distribution, recipe);
    const { order, uResolution, maxIntervals } = recipe;
    return { law, interpolation: newtonInterpolation(law.cdf, order), uResolution, maxIntervals };
  };
}

function densityLaw(distribution: Continuous, { range, uResolution, center, points }: Recipe): Law {
  const { cdf, mode, stops, warnings } = studyDensity(distribution, range, uResolution, {
    center,
    breakpoints: points,
  });
  return { cdf, span: findSpan(cdf, range, uResolution, () => mode), stops, warnings };
}
