export { type ErrorCode, type ErrorFacts, VariatesError } from './errors.js';
export type { Saved } from './saved.js';
export type {
  FullInverter,
  FullSampler,
  Inverter,
  NewFloat64Array,
  Range,
  RealFunction,
  Sampler,
  Seed,
  Source,
  SourceKind,
  SourceLike,
} from './types.js';
