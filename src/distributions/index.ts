export type { ContinuousDistribution, DiscreteDistribution, UnimodalDistribution } from './types.js';

export * from './exponential.js';
export * from './generalized-exponential.js';
export * from './normal.js';
export * from './weibull.js';
