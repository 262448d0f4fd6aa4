// families/ has a file for each family, and this folder one for each other way to make a distribution. They share:
//   declare/  checks a family's parameters, and extends its formulas to every number
//   data/     sorts, bins and smooths what was measured
export type { FiniteDistribution } from './constant.js';
export type { LocationScaleParameters } from './declare/define.js';
export type { TailShapeParameters } from './declare/tail-shape.js';
export type {
  CompleteDistribution,
  ContinuousDistribution,
  Derived,
  DiscreteDistribution,
  Mixed,
  Moments,
  Unimodal,
} from './types.js';

export * from './families/beta.js';
export * from './families/cauchy.js';
export * from './families/chi-squared.js';
export * from './families/exponential.js';
export * from './families/fisher-f.js';
export * from './families/gamma.js';
export * from './families/generalized-exponential.js';
export * from './families/generalized-extreme-value.js';
export * from './families/generalized-normal.js';
export * from './families/generalized-pareto.js';
export * from './families/gumbel.js';
export * from './families/inverse-gamma.js';
export * from './families/inverse-gaussian.js';
export * from './families/laplace.js';
export * from './families/log-logistic.js';
export * from './families/log-uniform.js';
export * from './families/logistic.js';
export * from './families/lognormal.js';
export * from './families/normal.js';
export * from './families/pareto.js';
export * from './families/pert.js';
export * from './families/rayleigh.js';
export * from './families/skew-normal.js';
export * from './families/student-t.js';
export * from './families/triangular.js';
export * from './families/uniform.js';
export * from './families/von-mises.js';
export * from './families/weibull.js';

export * from './families/bernoulli.js';
export * from './families/beta-binomial.js';
export * from './families/binomial.js';
export * from './families/discrete-uniform.js';
export * from './families/geometric.js';
export * from './families/hypergeometric.js';
export * from './families/negative-binomial.js';
export * from './families/poisson.js';
export * from './families/zipf.js';

export * from './affine.js';
export { complete, type LogMass } from './complete.js';
export { constant } from './constant.js';
export * from './empirical.js';
export * from './from-quantiles.js';
export * from './histogram.js';
export * from './kde.js';
export * from './mixture.js';
export * from './truncate.js';
