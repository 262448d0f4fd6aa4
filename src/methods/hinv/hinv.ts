import { checkOptions, checkPoints } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import { requireContinuous } from '../../law/atoms.js';
import type { Law } from '../../law/law.js';
import { requireFunction } from '../../law/members.js';
import { readLaw } from '../../law/read.js';
import { rangeWithin } from '../../law/restrict.js';
import type { DistributionLike, DistributionWith, MethodOptions } from '../../law/types.js';
import { targetOfCdf } from '../table/target.js';
import { buildInverter, type Planner, type TableInverter } from '../table/inverter.js';
import { checkMaxIntervals, checkResolution } from '../table/recipe.js';
import { hermite } from './fit.js';

export interface HinvOptions extends MethodOptions {
  /** 1 needs only `cdf`; 3, the default, also `pdf`; 5 also `dpdf`. */
  order?: 1 | 3 | 5;
  /** The largest u-error allowed, from 1e-15 to 0.1. Default 1e-12. */
  uResolution?: number;
  /** Values of x that become knots, such as kinks of the density. */
  constructionPoints?: readonly number[];
  /** Default 1e5, and 1,000 more for each of the distribution's own breakpoints and atoms. */
  maxIntervals?: number;
}

const OPTIONS = ['order', 'uResolution', 'constructionPoints', 'maxIntervals', 'domain', 'onWarning'];

/**
 * Inversion by Hermite interpolation of the quantile function (Hörmann and Leydold 2003), from a CDF and a density.
 *
 * @example
 * hinv({ cdf: (x) => 1 / (1 + Math.exp(-x)), pdf: (x) => 0.25 / Math.cosh(x / 2) ** 2 }).sample(5, 42);
 */
export function hinv(
  distribution: DistributionWith<'cdf' | 'pdf'>,
  options?: HinvOptions & { order?: 1 | 3 },
): TableInverter;
export function hinv(distribution: DistributionWith<'cdf'>, options: HinvOptions & { order: 1 }): TableInverter;
export function hinv(distribution: DistributionWith<'cdf' | 'pdf' | 'dpdf'>, options?: HinvOptions): TableInverter;
export function hinv(distribution: DistributionLike, options: HinvOptions = {}): TableInverter {
  checkOptions('hinv', options, OPTIONS);
  const { order = 3, uResolution = 1e-12, constructionPoints = [] } = options;
  if (order !== 1 && order !== 3 && order !== 5) throw invalidArgument('order', '1, 3 or 5', order);
  const law = readForHinv(distribution, order, options);
  const recipe = {
    method: 'hinv',
    basis: 'cdf',
    order,
    uResolution: checkResolution(uResolution, 'cdf'),
    maxIntervals: checkMaxIntervals(options.maxIntervals, law),
    range: rangeWithin(law, options.domain),
    points: checkPoints('constructionPoints', constructionPoints),
  } as const;
  return buildInverter(recipe, hinvPlanner(law));
}

export function readForHinv(distribution: DistributionLike, order: number, options?: MethodOptions): Law {
  requireFunction('hinv', distribution, 'cdf');
  const law = readLaw('hinv', distribution, options);
  requireContinuous('hinv', law);
  if (order >= 3) requireFunction(`hinv of order ${order} (unlike order 1)`, distribution, 'pdf', 'logpdf');
  if (order === 5) requireFunction('hinv of order 5 (unlike order 3)', distribution, 'dpdf');
  return law;
}

export function hinvPlanner(law: Law): Planner {
  return (recipe) => {
    const { order, uResolution, maxIntervals } = recipe;
    const [target, { density }] = targetOfCdf(law, recipe);
    return { target, interpolation: hermite(density!, order), uResolution, maxIntervals };
  };
}
