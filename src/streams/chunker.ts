import { tryAllocate } from '../core/arguments.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import { hasMethods } from '../core/has-methods.js';
import { pointLength } from '../core/point-length.js';
import type { NewFloat64Array, Sampler, Source } from '../core/types.js';
import { checkBetweenPoints, checkSource } from '../sources/base.js';
import type { StreamSettings } from './options.js';

/** All that a stream needs of a sampler or a joint. */
export type Filler = Pick<Sampler, 'dimension' | 'fill'>;

export const UNIFORMS: Filler = { fill: (out, source) => checkSource(source).fill(out) };

export function checkSampler(sampler: unknown): Filler {
  if (hasMethods(sampler, 'fill') && !hasMethods(sampler, 'next') && !hasMethods(sampler, Symbol.iterator)) {
    return sampler as Filler;
  }
  throw invalidArgument('sampler', 'a sampler with a fill method, such as inverse(distribution)', sampler);
}

function allocateChunk(points: number, dimension: number): NewFloat64Array {
  const chunk = tryAllocate(points * dimension);
  if (chunk) return chunk;
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `A chunk of ${points} points of dimension ${dimension} does not fit in one array (at most 2^30 numbers, ` +
      'memory permitting). Lower chunkSize.',
  );
}

/** Cuts one run of a stream into chunks. The sampler and the source may change from each chunk to the next. */
export class Chunker {
  private readonly settings: StreamSettings;
  private pointsLeft: number;
  private previous: { source: Source; dimension: number } | undefined;
  private buffer: NewFloat64Array | undefined;

  constructor(settings: StreamSettings) {
    this.settings = settings;
    this.pointsLeft = settings.count;
  }

  get done(): boolean {
    return this.pointsLeft === 0;
  }

  draw(sampler: Filler, source: Source): NewFloat64Array {
    const dimension = pointLength(sampler, source);
    this.checkSwap(source, dimension);
    // A sequence near its end gives all it has in a short chunk, and raises its own error when asked for one more.
    const available = Math.max(1, Math.floor(checkSource(source).numbersLeft() / dimension));
    const points = Math.min(this.settings.chunkSize, this.pointsLeft, available);
    const chunk = this.chunkFor(points, dimension);
    sampler.fill(chunk, source);
    this.pointsLeft -= points;
    return chunk;
  }

  private checkSwap(source: Source, dimension: number): void {
    const previous = (this.previous ??= { source, dimension });
    if (dimension !== previous.dimension) {
      throw new VariatesError(
        'INVALID_SOURCE',
        `The points of this stream have dimension ${previous.dimension}, and a swap would make it ${dimension}. ` +
          'Swap in a source or a joint of the same dimension.',
      );
    }
    if (source !== previous.source) checkBetweenPoints(checkSource(source));
    previous.source = source;
  }

  private chunkFor(points: number, dimension: number): NewFloat64Array {
    const length = points * dimension;
    const { buffer } = this;
    // A buffer that the consumer has transferred away has length 0, and is replaced.
    if (buffer && buffer.length >= length) return buffer.length === length ? buffer : buffer.subarray(0, length);
    const chunk = allocateChunk(points, dimension);
    if (this.settings.reuse) this.buffer = chunk;
    return chunk;
  }
}
