export { type ErrorCode, VariatesError } from './errors.js';
export type { Inverter, Sampler, Seed, Source } from './types.js';
