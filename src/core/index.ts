export { type ErrorCode, type ErrorFacts, VariatesError } from './errors.js';
export type { Inverter, Sampler, Seed, Source } from './types.js';
