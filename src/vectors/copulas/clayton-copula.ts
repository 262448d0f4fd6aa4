import { checkBetween, checkOptions } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import { Clayton, LEAST_THETA, MOST_THETA, TAILS } from '../stages/clayton.js';
import { type Copula, StagedCopula } from './copula.js';

export interface ClaytonCopulaOptions {
  /** The strength, from 1e-100 to 1e100. Kendall's correlation of each pair is theta / (theta + 2). */
  theta: number;
  /** The tail in which extremes come together. Default: `'lower'`. */
  tail?: 'lower' | 'upper';
}

/**
 * Dependence that is strongest in one tail, and alike for every pair. It takes one uniform a coordinate, by
 * conditional inversion (Cambou, Hofert and Lemieux 2017), in up to 100,000 dimensions.
 *
 * @example
 * joint([lognormal(), lognormal()], { copula: claytonCopula({ theta: 2, tail: 'upper' }) });
 */
export function claytonCopula(options: ClaytonCopulaOptions): Copula {
  checkOptions('claytonCopula', options, ['theta', 'tail']);
  const theta = checkBetween('theta', options.theta, LEAST_THETA, MOST_THETA);
  const { tail = 'lower' } = options;
  if (!TAILS.includes(tail)) throw invalidArgument('tail', '"lower" or "upper"', tail);
  return new StagedCopula('clayton', (dimension) => ({ stages: [new Clayton(dimension, theta, tail)], warnings: [] }));
}
