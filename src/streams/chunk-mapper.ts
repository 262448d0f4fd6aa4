import { checkNumbers, isList } from '../core/arguments.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import { hasMethods } from '../core/has-methods.js';

/** All that a stream needs of an inverter or a joint. */
export interface ArrayInverter {
  readonly dimension?: number;
  ppf(u: ArrayLike<number>): Float64Array;
}

export function checkInverter(inverter: unknown): ArrayInverter {
  // A distribution may have a ppf too, but one that takes no arrays.
  if (hasMethods(inverter, 'ppf', 'fill')) return inverter as ArrayInverter;
  throw invalidArgument('inverter', 'an inverter with ppf and fill, such as inverse(distribution)', inverter);
}

export function checkChunk(chunk: unknown): ArrayLike<number> {
  if (!isList(chunk)) throw invalidArgument('Each chunk', 'an array of uniforms, such as a Float64Array', chunk);
  checkNumbers('chunk', chunk);
  return chunk;
}

/** Inverts one run of chunks. A point of a joint may straddle chunks, and comes out with the one that completes it. */
export class ChunkMapper {
  private partial: Float64Array = new Float64Array(0);
  private dimension = 1;

  map(inverter: ArrayInverter, chunk: ArrayLike<number>): Float64Array {
    this.checkSwap(inverter.dimension ?? 1);
    const length = this.partial.length + chunk.length;
    const whole = length - (length % this.dimension);
    if (this.partial.length === 0 && whole === length) return inverter.ppf(chunk);
    const joined = new Float64Array(length);
    joined.set(this.partial);
    joined.set(chunk, this.partial.length);
    this.partial = joined.slice(whole);
    return inverter.ppf(joined.subarray(0, whole));
  }

  /** Call it at the end of the input. */
  finish(): void {
    if (this.partial.length === 0) return;
    throw new VariatesError(
      'INVALID_SOURCE',
      `The uniforms ended in the middle of a point, with ${this.partial.length} left over. ` +
        "Give a multiple of the joint's dimension.",
    );
  }

  private checkSwap(dimension: number): void {
    if (this.partial.length > 0 && dimension !== this.dimension) {
      throw new VariatesError(
        'INVALID_SOURCE',
        `A point of dimension ${this.dimension} is unfinished, and a swap would make the dimension ${dimension}. ` +
          'Swap in a joint of the same dimension, or give chunks of whole points.',
      );
    }
    this.dimension = dimension;
  }
}
