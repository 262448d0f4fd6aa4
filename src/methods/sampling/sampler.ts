import {
  allocatePoints,
  checkBuffer,
  checkNumbers,
  isFloat32Array,
  isFloat64Array,
  isMapCall,
} from '../../core/arguments.js';
import { BRAND } from '../../core/brand.js';
import { invalidArgument, VariatesError } from '../../core/errors.js';
import { pointLength } from '../../core/point-length.js';
import type { FullInverter, FullSampler, NewFloat64Array, Seed, SourceLike } from '../../core/types.js';
import { BLOCK_LENGTH } from '../../kernels/layout.js';
import type { BaseSource } from '../../sources/base.js';
import { resolveSource, sourceOrEntropy } from '../../sources/resolve.js';

type AddedMethods = Partial<Record<'toJSON' | 'cdf' | 'knots' | 'uError' | 'split' | 'refine', () => unknown>>;

/** Makes the methods that subclasses add work apart from their object. A loop over the names is several times slower. */
function bindAddedMethods(sampler: AddedMethods): void {
  sampler.toJSON &&= sampler.toJSON.bind(sampler);
  sampler.cdf &&= sampler.cdf.bind(sampler);
  sampler.knots &&= sampler.knots.bind(sampler);
  sampler.uError &&= sampler.uError.bind(sampler);
  sampler.split &&= sampler.split.bind(sampler);
  sampler.refine &&= sampler.refine.bind(sampler);
}

/** The calls that every sampler shares, with their checks. A sampler of vectors passes its dimension. */
export abstract class BaseSampler<Draw = number> implements FullSampler<Draw> {
  abstract readonly method: string;
  abstract readonly warnings: readonly string[];
  /** Each kind has an arrow function of its own. V8 inlines less into one that all kinds share, or into a bound one. */
  abstract readonly draw: (source?: SourceLike) => Draw;
  readonly dimension: number;

  constructor(dimension = 1) {
    this.dimension = dimension;
    bindAddedMethods(this as AddedMethods);
  }

  /** `out` holds whole draws. */
  protected abstract fillFrom(out: Float64Array, source: BaseSource): void;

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

/** The `out` of an array call of `ppf`, checked against its `u`. A number is the index that a `map` passes. */
export function outputFor(u: ArrayLike<number>, out?: Float64Array | number): Float64Array {
  if (typeof u !== 'object' || typeof u?.length !== 'number')
    throw invalidArgument('u', 'a number or an array of numbers', u);
  checkNumbers('u', u);
  if (out === undefined || typeof out === 'number') return allocatePoints('u.length', u.length, 1);
  checkBuffer('out', out);
  if (out.length === u.length) return out;
  throw new VariatesError('INVALID_ARGUMENT', `out has length ${out.length}, and must have that of u, ${u.length}.`);
}

/** An inverter, given its quantile function on [0, 1]. */
export abstract class BaseInverter extends BaseSampler implements FullInverter {
  static get [BRAND](): string {
    return 'Inverter';
  }

  protected abstract quantile(u: number): number;

  readonly draw = (source?: SourceLike): number => this.quantile(sourceOrEntropy(source).next());

  readonly ppf = ((u: number | ArrayLike<number>, out?: Float64Array): number | Float64Array => {
    if (typeof u === 'number') return u >= 0 && u <= 1 ? this.quantile(u) : NaN;
    const values = outputFor(u, out);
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
}
