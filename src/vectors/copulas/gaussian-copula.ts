import type { Rows } from '../../numerics/matrix.js';
import type { CorrelationMatrix } from '../correlation/read-matrix.js';
import { normals } from '../normals.js';
import { Affine } from '../stages/affine.js';
import { NORMAL_CDF } from '../stages/normal-cdf.js';
import type { Stage } from '../stages/stage.js';
import { type Copula, ellipticalCopula } from './copula.js';

export function gaussianStages(factor: Rows): Stage[] {
  return [normals(factor.length), new Affine(factor, new Float64Array(factor.length)), NORMAL_CDF];
}

/**
 * The dependence of normals that have the correlations in `matrix`, in up to 1,024 dimensions. Other marginals get
 * other correlations from it: to choose those, give `joint` a `correlation` instead.
 *
 * @example
 * joint([gamma({ shape: 2 }), lognormal()], { copula: gaussianCopula(0.7) });
 */
export function gaussianCopula(matrix: CorrelationMatrix): Copula {
  return ellipticalCopula('gaussian', matrix, gaussianStages);
}
