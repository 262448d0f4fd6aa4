import { gamma, poisson, uniform } from '../../src/distributions/index.js';
import type * as Variates from '../../src/index.js';
import { MATRIX } from './helpers.js';

const marginals = [gamma({ shape: 2 }), poisson({ mean: 3 }), uniform()];

/** One joint of each kind, in three dimensions, from a copy of the package. */
export const MAKERS: Record<string, (V: typeof Variates) => Variates.FullJoint> = {
  independent: (V) => V.joint(marginals),
  correlated: (V) => V.joint(marginals, { correlation: MATRIX }),
  'correlated, with many steps': (V) => V.joint(marginals.with(1, poisson({ mean: 500 })), { spearman: MATRIX }),
  't copula': (V) => V.joint(marginals, { copula: V.tCopula(MATRIX, { df: 3 }) }),
  'Clayton copula': (V) => V.joint(marginals, { copula: V.claytonCopula({ theta: 2, tail: 'upper' }) }),
  multivariateNormal: (V) => V.multivariateNormal({ mean: [1, -0, 3], covariance: MATRIX }),
  dirichlet: (V) => V.dirichlet([0.5, 1, 0.5]),
  'dirichlet of tiny shapes': (V) => V.dirichlet([1e-3, 1e-3, 2]),
  multinomial: (V) => V.multinomial({ n: 1000, p: [1, 20, 3] }),
  bridge: (V) => V.brownian({ times: [1, 2, 3.5] }),
  steps: (V) => V.brownian({ times: [1, 2, 3.5], construction: 'steps' }),
};
