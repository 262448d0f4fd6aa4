import { VariatesError } from '../core/errors.js';
import type { Source, SourceKind, SourceLike } from '../core/types.js';
import type { Heap } from '../kernels/loader.js';
import { BaseSource, checkBetweenPoints, checkSource } from './base.js';

export interface SwitchableSource extends Source {
  /** Draws from `other` from the next point on. It must have the same dimension. */
  use(other: SourceLike): void;
}

class Switchable extends BaseSource implements SwitchableSource {
  readonly dimension: number;
  private current: BaseSource;
  /** The source that takes over once the current one has finished its point. */
  private waiting: BaseSource | undefined = undefined;

  constructor(first: BaseSource) {
    super();
    this.dimension = first.dimension;
    this.current = first;
  }

  get kind(): SourceKind {
    return this.active().kind;
  }

  readonly use = (other: SourceLike): void => {
    const source = checkSource(other, 'The argument of use');
    if (source.dimension !== this.dimension) {
      throw new VariatesError(
        'INVALID_SOURCE',
        `This switchable source has dimension ${this.dimension}, and the new source has ${source.dimension}. ` +
          'Swap in one of the same dimension.',
      );
    }
    if (source.drawsFrom(this)) {
      throw new VariatesError(
        'INVALID_SOURCE',
        'The new source draws from this switchable source itself. Build it on the source underneath.',
      );
    }
    const isSwap = source !== this.active();
    if (isSwap) checkBetweenPoints(source);
    this.waiting = isSwap ? source : undefined;
  };

  protected produce(): number {
    return this.active().next();
  }

  override stage(count: number): Heap | undefined {
    const source = this.active();
    return this.waiting ? undefined : source.stage?.(count);
  }

  override reserve(count: number): void {
    const rest = this.restOfOldPoint();
    (this.waiting ?? this.current).reserve?.(Math.max(0, count - rest));
  }

  override numbersLeft(): number {
    return this.restOfOldPoint() + (this.waiting ?? this.current).numbersLeft();
  }

  override offsetInPoint(): number {
    return this.active().offsetInPoint();
  }

  override drawsFrom(other: BaseSource): boolean {
    return other === this || this.current.drawsFrom(other) || (this.waiting?.drawsFrom(other) ?? false);
  }

  override callsUser(): boolean {
    return this.current.callsUser() || (this.waiting?.callsUser() ?? false);
  }

  protected override fillWithoutKernel(out: Float64Array): void {
    let done = 0;
    // One at a time while a swap is waiting, or while the user's code could ask for one.
    while (done < out.length && (this.active().callsUser() || this.waiting)) out[done++] = this.produce();
    if (done < out.length) this.current.fill(done === 0 ? out : out.subarray(done));
  }

  /** The source of the next number. */
  private active(): BaseSource {
    if (this.waiting && this.current.offsetInPoint() === 0) {
      this.current = this.waiting;
      this.waiting = undefined;
    }
    return this.current;
  }

  /** How many numbers the outgoing source still has to give. */
  private restOfOldPoint(): number {
    const offset = this.offsetInPoint();
    return this.waiting ? this.dimension - offset : 0;
  }
}

/**
 * A source that can be swapped for another while samplers and streams draw from it.
 *
 * @example
 * const source = switchable(mt19937(42));
 * source.use(sobol({ seed: 1 }));
 */
export function switchable(source: SourceLike): SwitchableSource {
  return new Switchable(checkSource(source));
}
