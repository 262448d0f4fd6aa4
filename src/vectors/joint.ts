import { allocatePoints, checkBuffer } from '../core/arguments.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import { hasMethods } from '../core/has-methods.js';
import type { Inverter, Seed, Source } from '../core/types.js';
import { outputFor } from '../methods/sampling/sampler.js';
import { type BaseSource, checkBetweenPoints, checkSource, MAX_DIMENSION } from '../sources/base.js';
import { resolveSource } from '../sources/resolve.js';

/** Vectors with independent coordinates. Its arrays hold whole points, row by row. */
export interface Joint {
  readonly method: string;
  /** The warnings of the marginals. */
  readonly warnings: readonly string[];
  /** The number of marginals. */
  readonly dimension: number;
  fill(out: Float64Array, source: Source): Float64Array;
  /** `n` points, so n × dimension variates. A seed means `mt19937(seed)`, and none means fresh entropy. */
  sample(n: number, source?: Source | Seed): Float64Array;
  /** Maps each coordinate through its own marginal. `out` may be `u` itself. */
  ppf(u: ArrayLike<number>, out?: Float64Array): Float64Array;
}

/** Points are mapped this many at a time: enough for a marginal's kernel to pay, and few enough to stay in cache. */
const TILE_POINTS = 384;

class Marginals implements Joint {
  readonly method = 'joint';
  readonly warnings: readonly string[];
  readonly dimension: number;
  private readonly inverters: readonly Inverter[];
  /** One inverter for every coordinate, as in a path of normals, needs no sorting into columns. */
  private readonly allAlike: boolean;

  constructor(inverters: readonly Inverter[]) {
    this.inverters = inverters;
    this.allAlike = inverters.every((inverter) => inverter === inverters[0]);
    this.dimension = inverters.length;
    this.warnings = Object.freeze(
      inverters.flatMap(({ warnings = [] }, i) => warnings.map((warning) => `Coordinate ${i}: ${warning}`)),
    );
    Object.freeze(this);
  }

  fill(out: Float64Array, source: Source): Float64Array {
    checkBuffer('out', out);
    this.checkWholePoints('out', out.length);
    return this.invertInPlace(this.checkFits(checkSource(source)).fill(out));
  }

  sample(n: number, source?: Source | Seed): Float64Array {
    return this.fill(allocatePoints('n', n, this.dimension), resolveSource(source));
  }

  ppf(u: ArrayLike<number>, out?: Float64Array): Float64Array {
    if (typeof u === 'number') throw invalidArgument('u', `an array of points of ${this.dimension} coordinates`, u);
    const values = outputFor(u, out);
    this.checkWholePoints('u', u.length);
    if (values !== u) values.set(u);
    return this.invertInPlace(values);
  }

  private invertInPlace(values: Float64Array): Float64Array {
    const { dimension, inverters } = this;
    if (this.allAlike) {
      const mapped = inverters[0].ppf(values, values);
      if (mapped !== values) values.set(mapped);
      return values;
    }
    let column = new Float64Array(Math.min(TILE_POINTS, values.length / dimension));
    for (let start = 0; start < values.length; start += TILE_POINTS * dimension) {
      const points = Math.min(TILE_POINTS, (values.length - start) / dimension);
      if (points < column.length) column = column.subarray(0, points);
      for (let axis = 0; axis < dimension; axis++) {
        for (let i = 0, at = start + axis; i < points; i++, at += dimension) column[i] = values[at];
        const mapped = inverters[axis].ppf(column, column);
        for (let i = 0, at = start + axis; i < points; i++, at += dimension) values[at] = mapped[i];
      }
    }
    return values;
  }

  private checkWholePoints(name: string, length: number): void {
    if (length % this.dimension === 0) return;
    throw invalidArgument(`The length of ${name}`, `a multiple of the dimension, ${this.dimension}`, length);
  }

  /** Only pseudo-random numbers may be regrouped into points. Neighbours from any other source depend on each other. */
  private checkFits(source: BaseSource): BaseSource {
    const { dimension } = this;
    if (source.kind === 'pseudo') return source;
    if (source.dimension !== dimension) {
      const example = source.kind === 'quasi' ? 'sobol(' : 'antithetic(mt19937(), ';
      throw new VariatesError(
        'INVALID_SOURCE',
        `This joint has ${dimension} marginals, but the ${source.kind} source has dimension ${source.dimension}. ` +
          `Use ${example}{ dimension: ${dimension} }), or a pseudo-random source.`,
      );
    }
    checkBetweenPoints(source);
    return source;
  }
}

/**
 * Vectors whose coordinates are independent, each drawn by its own inverter.
 *
 * @example
 * joint([inverse(normal()), inverse(gamma({ shape: 3 }))]).sample(1024, sobol({ dimension: 2 }));
 */
export function joint(inverters: readonly Inverter[]): Joint {
  if (!Array.isArray(inverters) || inverters.length === 0 || inverters.length > MAX_DIMENSION) {
    throw invalidArgument('The argument of joint', `an array of 1 to ${MAX_DIMENSION} inverters`, inverters);
  }
  return new Marginals(
    Array.from(inverters, (inverter: Inverter, i) => {
      if (hasMethods(inverter, 'ppf', 'fill') && !(inverter instanceof Marginals)) return inverter;
      throw invalidArgument(`Marginal ${i} of joint`, 'an inverter of one variable, such as inverse(…)', inverter);
    }),
  );
}
