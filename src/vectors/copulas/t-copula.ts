import { checkBetween, checkOptions } from '../../core/arguments.js';
import { studentT } from '../../distributions/families/student-t.js';
import { inverse } from '../../methods/inverse.js';
import type { CorrelationMatrix } from '../correlation/read-matrix.js';
import { INNER_RESOLUTION } from '../normals.js';
import { Affine } from '../stages/affine.js';
import { Quantiles } from '../stages/quantiles.js';
import { LEAST_DF, MOST_DF, StudentCdf, StudentScale } from '../stages/student.js';
import { type Copula, ellipticalCopula } from './copula.js';

export interface TCopulaOptions {
  /** The degrees of freedom, from 0.1 to 1e15. The fewer, the more often extremes come together. */
  df: number;
}

/**
 * The dependence of a multivariate t: as `gaussianCopula`, but extremes come together, in both tails. It takes one
 * uniform a coordinate, by conditional inversion (Cambou, Hofert and Lemieux 2017). At most 1,024 dimensions.
 *
 * @example
 * joint([lognormal(), lognormal()], { copula: tCopula(0.5, { df: 4 }) });
 */
export function tCopula(matrix: CorrelationMatrix, options: TCopulaOptions): Copula {
  checkOptions('tCopula', options, ['df']);
  const df = checkBetween('df', options.df, LEAST_DF, MOST_DF);
  return ellipticalCopula('t', matrix, (factor) => [
    new Quantiles(factor.map((_, k) => inverse(studentT({ df: df + k }), { uResolution: INNER_RESOLUTION }))),
    new StudentScale(factor.length, df),
    new Affine(factor, new Float64Array(factor.length)),
    new StudentCdf(df),
  ]);
}
