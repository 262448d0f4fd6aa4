import { BRAND } from '../core/brand.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import type { NewFloat64Array, SourceLike } from '../core/types.js';
import { BaseSampler, checkWholePoints, outputFor } from '../methods/sampling/sampler.js';
import { type BaseSource, checkBetweenPoints } from '../sources/base.js';
import { sourceOrEntropy } from '../sources/resolve.js';
import type { FullJoint } from './joint.js';
import { type SavedJoint, saveJoint } from './save.js';
import type { Chain, Stage } from './stages/stage.js';

/** Points pass through all the stages in tiles of this many numbers, which stay in the cache and suit the kernels. */
const TILE_LENGTH = 8000;
/** A stage may ask for more points than that, up to 8 MB of them. */
const MAX_TILE_LENGTH = 2 ** 20;

function pointsInTile(dimension: number, stages: readonly Stage[]): number {
  const wanted = Math.max(TILE_LENGTH / dimension, ...stages.map(({ leastPoints = 1 }) => leastPoints));
  return Math.floor(Math.min(wanted, MAX_TILE_LENGTH / dimension));
}

/** The one kind of `Joint`: it takes uniforms through a list of stages. */
export class Pipeline extends BaseSampler<NewFloat64Array> implements FullJoint {
  readonly method: string;
  readonly warnings: readonly string[];
  readonly #stages: readonly Stage[];
  readonly #tileLength: number;

  constructor(method: string, dimension: number, { stages, warnings }: Chain) {
    super(dimension);
    this.method = method;
    this.warnings = Object.freeze([...warnings]);
    this.#stages = stages;
    this.#tileLength = dimension * pointsInTile(dimension, stages);
    Object.freeze(this);
  }

  static get [BRAND](): string {
    return 'Joint';
  }

  readonly draw = (source?: SourceLike): NewFloat64Array => {
    const point = new Float64Array(this.dimension);
    this.fillFrom(point, sourceOrEntropy(source));
    return point;
  };

  readonly ppf = ((u: ArrayLike<number>, out?: Float64Array): Float64Array => {
    if (typeof u === 'number') throw invalidArgument('u', `an array of points of ${this.dimension} coordinates`, u);
    const values = outputFor(u, out);
    checkWholePoints('u', u.length, this.dimension);
    if (values !== u) values.set(u);
    // Independent marginals give NaN for a stray coordinate alone, by themselves.
    const strays = this.method === 'joint' && this.#stages.length === 1 ? [] : this.#replaceStrays(values);
    this.#run(values);
    for (const start of strays) values.fill(NaN, start, start + this.dimension);
    return values;
  }) as FullJoint['ppf'];

  toJSON(): SavedJoint {
    return saveJoint(this, this.#stages);
  }

  protected fillFrom(out: Float64Array, source: BaseSource): void {
    this.#checkFits(source);
    source.reserve?.(out.length);
    // A user's source gets one call for the whole array, since it may be swapped between calls.
    if (source.callsUser()) this.#run(source.fill(out));
    else this.#run(out, source);
  }

  /** The uniforms come from `source`, or else are in `values` already. */
  #run(values: Float64Array, source?: BaseSource): void {
    const stages = this.#stages;
    const length = this.#tileLength;
    for (let start = 0; start < values.length; start += length) {
      const tile = values.length <= length ? values : values.subarray(start, start + length);
      if (source && stages[0].fill) stages[0].fill(tile, source);
      else stages[0].map(source ? source.fill(tile) : tile);
      for (let i = 1; i < stages.length; i++) stages[i].map(tile);
    }
  }

  /** Moves each coordinate outside [0, 1] inside, so that no stage meets one. Gives the starts of their points. */
  #replaceStrays(values: Float64Array): number[] {
    const starts: number[] = [];
    for (let i = 0; i < values.length; i++) {
      if (values[i] >= 0 && values[i] <= 1) continue;
      values[i] = 0.5;
      const start = i - (i % this.dimension);
      if (starts.at(-1) !== start) starts.push(start);
    }
    return starts;
  }

  /** Only pseudo-random numbers may be regrouped into points. Neighbours from any other source depend on each other. */
  #checkFits(source: BaseSource): void {
    const { dimension } = this;
    if (source.kind === 'pseudo') return;
    if (source.dimension !== dimension) {
      const example = source.kind === 'quasi' ? 'sobol(' : 'antithetic(mt19937(), ';
      throw new VariatesError(
        'INVALID_SOURCE',
        `This joint has dimension ${dimension}, but the ${source.kind} source has dimension ${source.dimension}. ` +
          `Use ${example}{ dimension: ${dimension} }), or a pseudo-random source.`,
      );
    }
    checkBetweenPoints(source);
  }
}
