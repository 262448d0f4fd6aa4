import { checkOptions } from '../core/arguments.js';
import { invalidArgument } from '../core/errors.js';
import type { Rows } from '../numerics/matrix.js';
import { checkPossible, factorOf } from './correlation/factor.js';
import { type Matrix, readSquare, scaleToCorrelations } from './correlation/read-matrix.js';
import type { FullJoint } from './joint.js';
import { normals } from './normals.js';
import { Pipeline } from './pipeline.js';
import { readList } from './read-list.js';
import { Affine } from './stages/affine.js';

export interface MultivariateNormalParameters {
  /** Default: zeros. */
  mean?: ArrayLike<number>;
  /** An array of rows. It may be singular. */
  covariance: Matrix;
}

/** Beside the largest variance, this much is the rounding of a subtraction that should have left 0. */
const CANCELLATION = 1e-14;

/**
 * Normal vectors, in up to 1,024 dimensions: independent normals times the Cholesky factor of the covariance.
 *
 * @example
 * multivariateNormal({ mean: [10, 20], covariance: [[4, 1], [1, 2]] }).sample(1000, 42);
 */
export function multivariateNormal(parameters: MultivariateNormalParameters): FullJoint {
  checkOptions('multivariateNormal', parameters, ['mean', 'covariance'], 'parameter');
  const mean = parameters.mean === undefined ? undefined : readList('mean', parameters.mean);
  const covariance = readSquare('covariance', parameters.covariance);
  const dimension = covariance.length;
  if (mean && mean.length !== dimension) {
    throw invalidArgument('The length of mean', `${dimension}, the number of rows of covariance`, mean.length);
  }
  // Working on correlations makes every tolerance relative, so that coordinates may have any units.
  const sds = standardDeviations(covariance);
  const correlations = scaleToCorrelations('covariance', withoutConstants(covariance, sds), sds);
  checkPossible(
    'covariance',
    correlations,
    'To repair it, give normal marginals to joint with { correlation, repair: true }.',
  );
  const { factor, warnings } = factorOf('covariance', correlations);
  const scaled = factor.map((row, i) => row.map((entry) => entry * sds[i]));
  const stages = [normals(dimension), new Affine(scaled, mean ? Float64Array.from(mean) : new Float64Array(dimension))];
  return new Pipeline('multivariateNormal', dimension, { stages, warnings });
}

function roundingOf(covariance: Rows): number {
  return CANCELLATION * Math.max(0, ...covariance.map((row, i) => row[i]));
}

function standardDeviations(covariance: Rows): Float64Array {
  const rounding = roundingOf(covariance);
  return Float64Array.from(covariance, (row, i) => {
    if (row[i] < -rounding) throw invalidArgument(`covariance[${i}][${i}]`, 'a variance, at least 0', row[i]);
    return Math.sqrt(Math.max(row[i], 0));
  });
}

/** Clears the rounding from the rows and columns of the coordinates that do not vary. */
function withoutConstants(covariance: Rows, sds: Float64Array): Rows {
  const rounding = roundingOf(covariance);
  return covariance.map((row, i) =>
    row.map((entry, j) => ((sds[i] === 0 || sds[j] === 0) && Math.abs(entry) <= rounding ? 0 : entry)),
  );
}
