import { checkBuffer, isList } from '../core/arguments.js';
import { invalidArgument, show, VariatesError } from '../core/errors.js';
import type { Source, SourceKind } from '../core/types.js';
import { BLOCK_LENGTH } from '../kernels/layout.js';
import { copyFromBlock, type Heap, MIN_KERNEL_BATCH } from '../kernels/loader.js';
import type { Lookup } from '../kernels/lookup.js';

/** The most coordinates in a point. Sobol's direction numbers end sooner. */
export const MAX_DIMENSION = 100_000;

/** Numbers that a source has read ahead. Those from `cursor` up to `end` are still to be given. */
export interface Batch {
  values: Float64Array;
  cursor: number;
  end: number;
}

export const NO_BATCH: Readonly<Batch> = { values: /* @__PURE__ */ new Float64Array(0), cursor: 0, end: 0 };

/**
 * A source of this package. Its values are known to lie in [0, 1), and it may feed a kernel without a copy.
 * Public methods are arrow functions, so that they work apart from their source.
 */
export abstract class BaseSource implements Source {
  abstract readonly dimension: number;
  abstract readonly kind: SourceKind;
  readonly next: () => number;

  constructor(batch: Batch = NO_BATCH) {
    // One function for all sources, whose quick path meets only one shape of object, so V8 inlines it at any call site.
    this.next = () => (batch.cursor < batch.end ? batch.values[batch.cursor++] : +this.produce());
  }

  /** The next number, when none has been read ahead. */
  protected abstract produce(): number;

  /** Throws unless `count` more numbers can be drawn, so that a failed call leaves the source where it stood. */
  reserve?(count: number): void;

  /**
   * Writes the next `count` numbers, at most a block of them and each a multiple of 2^-53, to the kernels' block.
   * Where it can't, it gives undefined and stays where it stood. It never calls the user's code.
   */
  stage?(count: number): Heap | undefined;

  /** As `stage` and then `lookup.mapBlock`, where the two have a quicker way. False leaves the source where it stood. */
  stageThrough?(lookup: Lookup, count: number): boolean;

  /** How many more numbers can be drawn. */
  numbersLeft(): number {
    return Infinity;
  }

  /** How many coordinates of the current point have been drawn: 0 between points. */
  offsetInPoint(): number {
    return 0;
  }

  /** Whether drawing from this source may draw from `other`. */
  drawsFrom(other: BaseSource): boolean {
    return other === this;
  }

  /** Whether a draw may run the user's code, which may in turn swap a source. */
  callsUser(): boolean {
    return false;
  }

  readonly fill = (out: Float64Array): Float64Array => {
    checkBuffer('out', out);
    this.reserve?.(out.length);
    let done = 0;
    while (out.length - done >= MIN_KERNEL_BATCH) {
      const count = Math.min(BLOCK_LENGTH, out.length - done);
      const heap = this.stage?.(count);
      if (!heap) break;
      copyFromBlock(heap, count, out, done);
      done += count;
    }
    if (done < out.length) this.fillWithoutKernel(done === 0 ? out : out.subarray(done));
    return out;
  };

  protected fillWithoutKernel(out: Float64Array): void {
    for (let i = 0; i < out.length; i++) out[i] = this.produce();
  }
}

function checkUniform(value: unknown): number {
  if (typeof value === 'number' && value >= 0 && value < 1) return value;
  throw new VariatesError('INVALID_SOURCE', `The source gave ${show(value)}. Each value must be a number in [0, 1).`);
}

/** Refuses a source whose next number is not the first coordinate of a point. */
export function checkBetweenPoints(source: BaseSource): void {
  const offset = source.offsetInPoint();
  if (offset === 0) return;
  throw new VariatesError(
    'INVALID_SOURCE',
    `The source stands in the middle of a point, after ${offset} of its ${source.dimension} coordinates. ` +
      `Draw the other ${source.dimension - offset} first.`,
  );
}

/** A user's own implementation of `Source`, with each of its values checked. */
class ForeignSource extends BaseSource {
  protected readonly inner: Source;
  /** The numbers drawn through this wrapper, which takes the source to have started between points. */
  private drawn = 0;

  constructor(inner: Source) {
    super();
    this.inner = inner;
  }

  get dimension(): number {
    return this.inner.dimension;
  }

  get kind(): SourceKind {
    return this.inner.kind;
  }

  protected produce(): number {
    const value = this.inner.next();
    this.drawn++;
    return checkUniform(value);
  }

  override offsetInPoint(): number {
    return this.drawn % this.dimension;
  }

  override callsUser(): boolean {
    return true;
  }

  protected override fillWithoutKernel(out: Float64Array): void {
    const result = this.inner.fill(out);
    this.drawn += out.length;
    if (result !== out && isList(result)) {
      throw new VariatesError(
        'INVALID_SOURCE',
        "The source's fill returned a new array. It must fill the one it is given.",
      );
    }
    for (let i = 0; i < out.length; i++) checkUniform(out[i]);
  }
}

/** A source from another build of the package. It knows where it stands, but its kernels write to another memory. */
class OtherBuildSource extends ForeignSource {
  declare protected readonly inner: BaseSource;

  override reserve(count: number): void {
    this.inner.reserve?.(count);
  }

  override numbersLeft(): number {
    return this.inner.numbersLeft();
  }

  override offsetInPoint(): number {
    return this.inner.offsetInPoint();
  }
}

export class FunctionSource extends BaseSource {
  readonly dimension = 1;
  readonly kind = 'pseudo';
  private readonly random: () => number;

  constructor(random: () => number) {
    super();
    this.random = random;
  }

  override callsUser(): boolean {
    return true;
  }

  protected produce(): number {
    // Called as a plain function, so that it never sees this object.
    const { random } = this;
    return checkUniform(random());
  }
}

const KINDS: readonly unknown[] = ['pseudo', 'quasi', 'antithetic'];

/** A wrapper costs more than a draw. That of a source of dimension 1 has no point to keep track of, so it is kept. */
const wrappers = /* @__PURE__ */ new WeakMap<object, BaseSource>();

/** Accepts any `Source` or function, and returns a source whose values can be trusted. */
export function checkSource(source: unknown, name = 'source'): BaseSource {
  return source instanceof BaseSource ? source : (wrappers.get(source as object) ?? wrap(source, name));
}

function wrap(source: unknown, name: string): BaseSource {
  const { fill, next, dimension = 0, kind, offsetInPoint } = (source ?? {}) as Partial<BaseSource>;
  const hasMethods = typeof fill === 'function' && typeof next === 'function';
  if (hasMethods && Number.isInteger(dimension) && dimension > 0 && KINDS.includes(kind)) {
    const wrapper = new (offsetInPoint ? OtherBuildSource : ForeignSource)(source as Source);
    if (dimension === 1) wrappers.set(source as object, wrapper);
    return wrapper;
  }
  if (typeof source === 'function') return new FunctionSource(source as () => number);
  const expected =
    'a function, or a source such as mt19937(42) or random(42).source, with dimension, kind, fill and next';
  throw invalidArgument(name, expected, source);
}

/** Checks a source that a user's own sampler may be handed: an object stays itself, and a function becomes a source. */
export function asSource(source: unknown): Source {
  const checked = checkSource(source);
  return typeof source === 'function' ? checked : (source as Source);
}
