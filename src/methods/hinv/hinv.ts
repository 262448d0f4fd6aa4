import { checkOptions, checkPoints } from '../../core/arguments.js';
import { continuousRange, requireFunction } from '../../law/members.js';
import { invalidArgument } from '../../core/errors.js';
import type { Continuous, ContinuousWith, DomainOptions } from '../../law/types.js';
import { cdfLaw } from '../table/from-cdf.js';
import { buildInverter, type Planner, type TableInverter } from '../table/inverter.js';
import { checkMaxIntervals, checkResolution } from '../table/recipe.js';
import { hermite } from './fit.js';

export interface HinvOptions extends DomainOptions {
  /** 1 needs only `cdf`; 3, the default, also `pdf`; 5 also `dpdf`. */
  order?: 1 | 3 | 5;
  /** The largest u-error allowed, from 1e-15 to 0.1. Default 1e-12. */
  uResolution?: number;
  /** Values of x that become knots, such as kinks of the density. */
  constructionPoints?: readonly number[];
  /** Default 1e5. */
  maxIntervals?: number;
}

const OPTIONS = ['order', 'uResolution', 'constructionPoints', 'maxIntervals', 'domain'];

/**
 * Inversion by Hermite interpolation of the quantile function, from a CDF and a density.
 *
 * @example
 * hinv({ cdf: (x) => 1 / (1 + Math.exp(-x)), pdf: (x) => 0.25 / Math.cosh(x / 2) ** 2 }).sample(5, 42);
 */
export function hinv(
  distribution: ContinuousWith<'cdf' | 'pdf'>,
  options?: HinvOptions & { order?: 1 | 3 },
): TableInverter;
export function hinv(distribution: ContinuousWith<'cdf'>, options: HinvOptions & { order: 1 }): TableInverter;
export function hinv(distribution: ContinuousWith<'cdf' | 'pdf' | 'dpdf'>, options?: HinvOptions): TableInverter;
export function hinv(distribution: Continuous, options: HinvOptions = {}): TableInverter {
  checkOptions('hinv', options, OPTIONS);
  const { order = 3, uResolution = 1e-12, constructionPoints = [] } = options;
  if (order !== 1 && order !== 3 && order !== 5) throw invalidArgument('order', '1, 3 or 5', order);
  const planner = hinvPlanner(distribution, order);
  const recipe = {
    method: 'hinv',
    basis: 'cdf',
    order,
    uResolution: checkResolution(uResolution, 'cdf'),
    maxIntervals: checkMaxIntervals(options.maxIntervals),
    range: continuousRange(distribution, options.domain),
    points: checkPoints('constructionPoints', constructionPoints),
  } as const;
  return buildInverter(recipe, planner);
}

export function hinvPlanner(distribution: Continuous, order: number): Planner {
  requireFunction('hinv', distribution, 'cdf');
  if (order >= 3) requireFunction(`hinv of order ${order} (unlike order 1)`, distribution, 'pdf');
  if (order === 5) requireFunction('hinv of order 5 (unlike order 3)', distribution, 'dpdf');
  return (recipe) => {
    const law = cdfLaw(distribution, recipe);
    const { uResolution, maxIntervals } = recipe;
    return { law, interpolation: hermite(distribution, order, law.mass), uResolution, maxIntervals };
  };
}
