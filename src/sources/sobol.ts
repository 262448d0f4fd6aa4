import type { Fields } from '../core/fields.js';
import { checkInteger, checkOptions } from '../core/arguments.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import { seal } from '../core/saved.js';
import type { Heap } from '../kernels/loader.js';
import { BITS, SobolTable } from '../kernels/sobol.js';
import { MAX_DIMENSION } from './base.js';
import { type Directions, unpackDirections } from './directions.js';
import { directions as builtIn } from './joe-kuo-1024.generated.js';
import type { BaseResumable, ResumableSource } from './resumable.js';
import { readKey, type ScrambleKey, scrambleKey, scrambleSource, Sequence, type SequenceOptions } from './sequence.js';
import type { SourceState } from './state.js';

export interface SobolOptions extends SequenceOptions {
  /** For more than 1,024 dimensions: `directions` from `variates/sobol-21201`. */
  directions?: Directions;
}

class Sobol extends Sequence {
  protected readonly name = 'sobol';
  protected readonly capacity = 2 ** BITS;
  private readonly table: SobolTable;
  /** The direction numbers, unless they are built in. A state carries them, so that it needs nothing else. */
  private readonly packed: string | null;

  constructor(dimension: number, key: ScrambleKey, packed: string) {
    super(dimension, key);
    const { numbers, used } = unpackDirections(packed, dimension);
    const random = key && scrambleSource(this.name, key);
    this.table = new SobolTable(numbers, random ? () => Math.floor(random.next() * 2 ** BITS) : undefined);
    this.packed = builtIn.packed.startsWith(used) ? null : used;
  }

  protected generate(out: Float64Array, start: number, end: number): void {
    this.table.fill(this.index, this.axis, out, start, end);
    this.passOver(end - start);
  }

  protected override generateOnKernel(target: number, count: number): Heap | undefined {
    if (count > this.numbersLeft() - this.unread) return undefined;
    const heap = this.table.stage(this.index, this.axis, target, count);
    if (heap) this.passOver(count);
    return heap;
  }

  protected save(): SourceState {
    return seal('variates/sobol', 1, { ...this.savedFields(), directions: this.packed });
  }
}

function tooManyDimensions(dimension: number, directions: Directions): VariatesError {
  const advice =
    directions === builtIn
      ? "For up to 21201, import { directions } from 'variates/sobol-21201', and pass it as the option directions."
      : `Use fewer, or halton, which has up to ${MAX_DIMENSION}.`;
  return new VariatesError(
    'INVALID_ARGUMENT',
    `dimension is ${dimension}, and sobol has direction numbers for ${directions.dimensions}. ${advice}`,
  );
}

/**
 * Sobol's sequence of 2^32 points, on Joe and Kuo's direction numbers. Unscrambled, it equals SciPy's.
 * Its points are most even in runs of a power of two.
 *
 * @example
 * sampler.sample(1024, sobol({ dimension: 4, seed: 1 }));
 */
export function sobol(options: SobolOptions = {}): ResumableSource {
  checkOptions('sobol', options, ['dimension', 'scramble', 'seed', 'directions']);
  const { dimension = 1, directions = builtIn } = options;
  if (typeof directions?.packed !== 'string' || !Number.isInteger(directions.dimensions)) {
    throw invalidArgument('directions', "the export of that name from 'variates/sobol-21201'", directions);
  }
  if (Number.isInteger(dimension) && dimension > directions.dimensions) throw tooManyDimensions(dimension, directions);
  checkInteger('dimension', dimension, 1, Math.min(directions.dimensions, MAX_DIMENSION));
  return new Sobol(dimension, scrambleKey(options), directions.packed);
}

export function restoreSobol(fields: Fields): BaseResumable {
  const packed = fields.raw('directions') ?? builtIn.packed;
  fields.check('directions', typeof packed === 'string');
  return new Sobol(fields.integer('dimension', 1, MAX_DIMENSION), readKey(fields), packed as string).resumeAt(fields);
}
