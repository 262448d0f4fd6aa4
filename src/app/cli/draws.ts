import type { Sampler, Source } from '../../core/types.js';
import { findName } from '../frontend/names.js';
import { DEFAULT_SOURCE, SOURCE_NAMES, type SourceName, SOURCES } from '../frontend/sources.js';
import { variates } from '../../streams/index.js';
import { isInverter } from '../frontend/model.js';
import { usageError } from './report.js';
import { dimensionOption, type Options, seedOption, wholeOption } from './values.js';

/** 64 KiB of doubles, which is what a pipe holds. */
const CHUNK_LENGTH = 8192;
const BUILT_IN_SOBOL_DIMENSIONS = 1024;

/** How many points to draw, and from what. */
export interface Draws {
  readonly count: number;
  readonly dimension: number;
  readonly sourceName: SourceName;
  /** A source at its start. */
  openSource(): Source;
}

export async function requestedDraws(options: Options, defaultCount: number): Promise<Draws> {
  const count = options.count === undefined ? defaultCount : wholeOption('-n', options.count, 0, Infinity);
  const dimension = dimensionOption(options.dimension ?? '1');
  const sourceName = findName('source', options.source ?? DEFAULT_SOURCE, SOURCE_NAMES);
  const seed = options.seed === undefined ? undefined : seedOption(options.seed);
  const needsTable = sourceName === 'sobol' && dimension > BUILT_IN_SOBOL_DIMENSIONS;
  const directions = needsTable ? (await import('../../sources/sobol-21201.js')).directions : undefined;
  return {
    count,
    dimension,
    sourceName,
    openSource: () => SOURCES[sourceName]({ seed, dimension, directions }),
  };
}

/** Chunks of whole points. Each is overwritten by the next. */
export function drawPoints(sampler: Sampler, draws: Draws): AsyncIterable<Float64Array> {
  const { count, dimension, sourceName } = draws;
  const source = draws.openSource();
  if (source.kind !== 'pseudo' && !isInverter(sampler)) {
    throw usageError(
      `${sampler.method} can't use the quasi-random source ${sourceName}. Leave out --method or --source.`,
    );
  }
  // The stream counts the source's own points, and a pseudo-random source needs several of them for one of ours.
  const perPoint = dimension / source.dimension;
  return variates(sampler, {
    source,
    // No run lives to draw 2^53 numbers.
    count: Number.isSafeInteger(count * perPoint) ? count * perPoint : Infinity,
    chunkSize: Math.ceil(CHUNK_LENGTH / dimension) * perPoint,
    reuse: true,
  });
}
