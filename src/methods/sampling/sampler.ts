import {
  allocatePoints,
  checkBuffer,
  checkNumbers,
  isFloat32Array,
  isFloat64Array,
  isMapCall,
} from '../../core/arguments.js';
import { bindMethods } from '../../core/bind-methods.js';
import { invalidArgument, VariatesError } from '../../core/errors.js';
import { pointLength } from '../../core/point-length.js';
import type { FullInverter, FullSampler, NewFloat64Array, Seed, SourceLike } from '../../core/types.js';
import { BLOCK_LENGTH } from '../../kernels/layout.js';
import type { BaseSource } from '../../sources/base.js';
import { resolveSource, sourceOrEntropy } from '../../sources/resolve.js';

export const NO_WARNINGS: readonly string[] = /* @__PURE__ */ Object.freeze([]);

/** The public methods that subclasses add. Those of the base classes are arrow functions, and need no binding. */
const ADDED_METHODS = ['ppf', 'cdf', 'knots', 'uError', 'split', 'refine', 'toJSON'];

/** The calls that every sampler shares, with their checks. A sampler of vectors passes its dimension. */
export abstract class BaseSampler<Draw = number> implements FullSampler<Draw> {
  abstract readonly method: string;
  abstract readonly warnings: readonly string[];
  readonly dimension: number;

  constructor(dimension = 1) {
    this.dimension = dimension;
    bindMethods(this, ADDED_METHODS);
  }

  /** `out` holds whole draws. */
  protected abstract fillFrom(out: Float64Array, source: BaseSource): void;
  protected abstract drawFrom(source: BaseSource): Draw;

  readonly fill = <Out extends Float64Array | Float32Array>(out: Out, source?: SourceLike, list?: unknown): Out => {
    const isDouble = isFloat64Array(out);
    if (!isDouble && !isFloat32Array(out)) throw invalidArgument('out', 'a Float64Array or a Float32Array', out);
    if (this.dimension > 1) checkWholePoints('out', out.length, this.dimension);
    const checked = sourceOrEntropy(isMapCall(out, source, list) ? undefined : source);
    if (isDouble) this.fillFrom(out, checked);
    else this.fillRounded(out as Float32Array, checked);
    return out;
  };

  readonly sample = (n: number, source?: SourceLike | Seed, list?: unknown): NewFloat64Array => {
    const resolved = resolveSource(isMapCall(n, source, list) ? undefined : source);
    return this.fill(allocatePoints('n', n, pointLength(this, resolved)), resolved);
  };

  readonly draw = (source?: SourceLike): Draw => this.drawFrom(sourceOrEntropy(source));

  /** Goes through a short array of doubles, which is this call's own, because a user's function may draw too. */
  private fillRounded(out: Float32Array, source: BaseSource): void {
    const { dimension } = this;
    source.reserve?.(out.length);
    let part = new Float64Array(Math.min(out.length, Math.ceil(BLOCK_LENGTH / dimension) * dimension));
    for (let done = 0; done < out.length; done += part.length) {
      if (out.length - done < part.length) part = part.subarray(0, out.length - done);
      this.fillFrom(part, source);
      out.set(part, done);
    }
  }
}

/** Refuses an array, called `name`, whose length would cut a vector short. */
export function checkWholePoints(name: string, length: number, dimension: number): void {
  if (length % dimension === 0) return;
  throw invalidArgument(`The length of ${name}`, `a multiple of the dimension, ${dimension}`, length);
}

/** The `out` of an array call of `ppf`, checked against its `u`. `list` is the third argument, which `map` passes. */
export function outputFor(u: ArrayLike<number>, out: Float64Array | undefined, list?: unknown): Float64Array {
  if (typeof u !== 'object' || typeof u?.length !== 'number')
    throw invalidArgument('u', 'a number or an array of numbers', u);
  checkNumbers('u', u);
  if (out === undefined || isMapCall(u, out, list)) return allocatePoints('u.length', u.length, 1);
  checkBuffer('out', out);
  if (out.length === u.length) return out;
  throw new VariatesError('INVALID_ARGUMENT', `out has length ${out.length}, and must have that of u, ${u.length}.`);
}

/** An inverter, given its quantile function on [0, 1]. */
export abstract class BaseInverter extends BaseSampler implements FullInverter {
  protected abstract quantile(u: number): number;

  readonly ppf = ((u: number | ArrayLike<number>, out?: Float64Array, list?: unknown): number | Float64Array => {
    if (typeof u === 'number') return u >= 0 && u <= 1 ? this.quantile(u) : NaN;
    const values = outputFor(u, out, list);
    if (values !== u) values.set(u);
    this.invertInPlace(values);
    return values;
  }) as FullInverter['ppf'];

  /** Replaces each u by its quantile, or by NaN if it lies outside [0, 1]. */
  protected invertInPlace(values: Float64Array): void {
    for (let i = 0; i < values.length; i++) {
      const u = values[i];
      values[i] = u >= 0 && u <= 1 ? this.quantile(u) : NaN;
    }
  }

  protected fillFrom(out: Float64Array, source: BaseSource): void {
    this.invertInPlace(source.fill(out));
  }

  protected drawFrom(source: BaseSource): number {
    return this.quantile(source.next());
  }
}
