import { invalidArgument } from '../core/errors.js';
import type { Source } from '../core/types.js';
import { ReadAheadSource } from './read-ahead.js';
import type { SourceState } from './state.js';

/** A source that can jump ahead, and be saved. */
export interface ResumableSource extends Source {
  /** Moves on by `n` points, as if they had been drawn, and returns this source. From 2^53 up, `n` is a bigint. */
  skip(n: number | bigint): this;
  /** A copy of where the source stands, which later draws do not change. */
  state(): SourceState;
}

/** The period of pcg64. */
const SKIP_LIMIT = 1n << 128n;

function checkSkip(n: unknown): bigint {
  if (typeof n === 'bigint' || Number.isSafeInteger(n)) {
    const points = BigInt(n as number | bigint);
    if (points >= 0n && points < SKIP_LIMIT) return points;
  }
  const expected = 'a whole number from 0 up to below 2^128, and a bigint if it is 2^53 or more';
  throw invalidArgument('The number of points to skip', expected, n);
}

export abstract class BaseResumable extends ReadAheadSource implements ResumableSource {
  /** The generator's state. It is called with nothing read ahead. */
  protected abstract save(): SourceState;
  /** Moves the generator back over the `unread` numbers that it gave last, and on by `points`. */
  protected abstract move(unread: number, points: bigint): void;

  /** Throws unless the source can skip this many points. */
  checkReach?(points: number | bigint): void;

  readonly skip = (n: number | bigint): this => {
    const points = checkSkip(n);
    this.checkReach?.(points);
    if (!this.passUnread(Number(points) * this.dimension)) this.move(this.dropUnread(), points);
    return this;
  };

  readonly state = (): SourceState => {
    if (this.unread > 0) this.move(this.dropUnread(), 0n);
    return this.save();
  };
}
