import { checkInteger, checkOptions } from '../core/arguments.js';
import { GRID } from '../numerics/doubles.js';
import { VariatesError } from '../core/errors.js';
import type { Source, SourceLike } from '../core/types.js';
import { BaseSource, checkBetweenPoints, checkSource, MAX_DIMENSION } from './base.js';

export interface AntitheticOptions {
  /** Groups the numbers of a pseudo-random source into points of this many, as a joint needs. Default: the source's. */
  dimension?: number;
}

function mirror(u: number): number {
  const image = 1 - u;
  return image < 1 ? image : 1 - GRID;
}

class Antithetic extends BaseSource {
  readonly kind = 'antithetic';
  readonly dimension: number;
  private readonly inner: BaseSource;
  private readonly point: Float64Array;
  /** The numbers given so far of the current pair: first the point's, then its image's. */
  private phase = 0;

  constructor(inner: BaseSource, dimension: number) {
    super();
    this.inner = inner;
    this.dimension = dimension;
    this.point = new Float64Array(dimension);
    this.checkGrouping();
  }

  protected produce(): number {
    const { phase, dimension, point } = this;
    if (phase === 0) this.checkGrouping();
    const value = phase < dimension ? (point[phase] = this.inner.next()) : mirror(point[phase - dimension]);
    this.phase = phase + 1 < 2 * dimension ? phase + 1 : 0;
    return value;
  }

  override reserve(count: number): void {
    this.checkGrouping();
    this.inner.reserve?.(this.originalsAmong(this.phase + count) - this.originalsAmong(this.phase));
  }

  override numbersLeft(): number {
    return 2 * (this.inner.numbersLeft() + this.originalsAmong(this.phase)) - this.phase;
  }

  override offsetInPoint(): number {
    return this.phase % this.dimension;
  }

  override drawsFrom(other: BaseSource): boolean {
    return other === this || this.inner.drawsFrom(other);
  }

  override callsUser(): boolean {
    return this.inner.callsUser();
  }

  protected override fillWithoutKernel(out: Float64Array): void {
    const { dimension } = this;
    let done = 0;
    while (this.phase !== 0 && done < out.length) out[done++] = this.produce();
    // Whole pairs are drawn in one call, into the second half of their place, and spread forwards from there.
    const originals = Math.floor((out.length - done) / (2 * dimension)) * dimension;
    const end = done + 2 * originals;
    this.inner.fill(out.subarray(end - originals, end));
    for (let from = end - originals; from < end; done += dimension) {
      for (let axis = 0; axis < dimension; axis++, done++) {
        const u = out[from++];
        out[done] = u;
        out[done + dimension] = mirror(u);
      }
    }
    while (done < out.length) out[done++] = this.produce();
  }

  /** How many of the first `count` numbers from the start of a pair come from the inner source. */
  private originalsAmong(count: number): number {
    const inLastPair = count % (2 * this.dimension);
    return (count - inLastPair) / 2 + Math.min(inLastPair, this.dimension);
  }

  /** Checked at each pair, because a switchable source can change its kind. */
  private checkGrouping(): void {
    const { inner, dimension } = this;
    if (inner.dimension === dimension || inner.kind === 'pseudo') return;
    throw new VariatesError(
      'INVALID_SOURCE',
      `antithetic was given dimension ${dimension}, but its ${inner.kind} source has dimension ${inner.dimension}. ` +
        'Give the source that dimension, or use a pseudo-random one.',
    );
  }
}

/**
 * Each point u of `source`, and then its mirror image 1 − u, which stays below 1.
 *
 * @example
 * sampler.sample(1000, antithetic(mt19937(42)));
 */
export function antithetic(source: SourceLike, options: AntitheticOptions = {}): Source {
  const inner = checkSource(source);
  checkOptions('antithetic', options, ['dimension']);
  checkBetweenPoints(inner);
  const { dimension = inner.dimension } = options;
  return new Antithetic(inner, checkInteger('dimension', dimension, 1, MAX_DIMENSION));
}
