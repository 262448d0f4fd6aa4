import { allocatePoints, checkBuffer } from '../../core/arguments.js';
import { invalidArgument, VariatesError } from '../../core/errors.js';
import type { Inverter, Sampler, Seed, Source } from '../../core/types.js';
import { type BaseSource, checkSource } from '../../sources/base.js';
import { resolveSource } from '../../sources/resolve.js';

export const NO_WARNINGS: readonly string[] = /* @__PURE__ */ Object.freeze([]);

/** The argument checks that every sampler shares. */
export abstract class BaseSampler implements Sampler {
  abstract readonly method: string;
  abstract readonly warnings: readonly string[];

  protected abstract fillFrom(out: Float64Array, source: BaseSource): void;
  protected abstract drawFrom(source: BaseSource): number;

  fill(out: Float64Array, source: Source): Float64Array {
    checkBuffer('out', out);
    this.fillFrom(out, checkSource(source));
    return out;
  }

  sample(n: number, source?: Source | Seed): Float64Array {
    const resolved = resolveSource(source);
    return this.fill(allocatePoints('n', n, resolved.dimension), resolved);
  }

  draw(source: Source): number {
    return this.drawFrom(checkSource(source));
  }
}

/** The `out` of an array call of `ppf`, checked against its `u`. */
export function outputFor(u: ArrayLike<number>, out: Float64Array | undefined): Float64Array {
  if (typeof u !== 'object' || typeof u?.length !== 'number')
    throw invalidArgument('u', 'a number or an array of numbers', u);
  if (!(u instanceof Float64Array)) {
    // Copying would turn null into 0, and text into numbers.
    for (let i = 0; i < u.length; i++) if (typeof u[i] !== 'number') throw invalidArgument(`u[${i}]`, 'a number', u[i]);
  }
  if (out === undefined) return allocatePoints('u.length', u.length, 1);
  checkBuffer('out', out);
  if (out.length === u.length) return out;
  throw new VariatesError('INVALID_ARGUMENT', `out has length ${out.length}, and must have that of u, ${u.length}.`);
}

/** An inverter, given its quantile function on [0, 1]. */
export abstract class BaseInverter extends BaseSampler implements Inverter {
  protected abstract quantile(u: number): number;

  ppf(u: number): number;
  ppf(u: ArrayLike<number>, out?: Float64Array): Float64Array;
  ppf(u: number | ArrayLike<number>, out?: Float64Array): number | Float64Array {
    if (typeof u === 'number') return u >= 0 && u <= 1 ? this.quantile(u) : NaN;
    const values = outputFor(u, out);
    if (values !== u) values.set(u);
    this.invertInPlace(values);
    return values;
  }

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
