export { type ErrorCode, VariatesError } from './core/errors.js';
export type { Continuous, Discrete, Inverter, Sampler, Seed, Source } from './core/types.js';
export * from './discrete/index.js';
export * from './inversion/index.js';
export { type Joint, joint } from './inversion/joint.js';
export * from './rejection/index.js';
export * from './sources/index.js';
export * from './streams/index.js';
