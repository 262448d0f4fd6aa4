import type { Sampler, Source } from './types.js';

/**
 * The numbers in one point of a run, which is what `n`, `count` and `chunkSize` count. A sampler of vectors gives its
 * own dimension. A sampler of numbers gives one variate for each coordinate of its source.
 */
export function pointLength({ dimension = 1 }: Pick<Sampler, 'dimension'>, source: Source): number {
  return dimension > 1 ? dimension : source.dimension;
}
