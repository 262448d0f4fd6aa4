export * from './core/index.js';
export * from './estimate/index.js';
export type {
  Continuous,
  DensityFunction,
  Discrete,
  DistributionLike,
  DistributionWith,
  DistributionWithAny,
  InverseOptions,
  MethodOptions,
  SupportEnds,
} from './law/types.js';
export * from './methods/index.js';
export * from './random/index.js';
export * from './sources/index.js';
export * from './streams/index.js';
export * from './vectors/index.js';
