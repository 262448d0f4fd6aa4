// Each file in this folder is one distribution, except types.ts and catalogue.ts. The subfolders hold what they share:
//   family/      checks a family's parameters, and extends its formulas to every number
//   law/         reads any distribution for truncate and mixture, and publishes the result
//   quadrature/  integrates or sums a density where no formula serves
export type { LocationScaleParameters } from './family/define.js';
export type { ContinuousDistribution, DiscreteDistribution, Unimodal } from './types.js';

export * from './beta.js';
export * from './cauchy.js';
export * from './chi-squared.js';
export * from './exponential.js';
export * from './fisher-f.js';
export * from './gamma.js';
export * from './generalized-exponential.js';
export * from './generalized-normal.js';
export * from './gumbel.js';
export * from './laplace.js';
export * from './logistic.js';
export * from './lognormal.js';
export * from './normal.js';
export * from './pareto.js';
export * from './student-t.js';
export * from './triangular.js';
export * from './uniform.js';
export * from './weibull.js';

export * from './binomial.js';
export * from './geometric.js';
export * from './hypergeometric.js';
export * from './negative-binomial.js';
export * from './poisson.js';

export * from './histogram.js';
export * from './mixture.js';
export * from './truncate.js';
