import type { Fields } from '../core/fields.js';
import { checkBoolean } from '../core/arguments.js';
import { VariatesError } from '../core/errors.js';
import type { Seed, Source } from '../core/types.js';
import { pcg64 } from './pcg64.js';
import { BaseResumable } from './resumable.js';
import { spreadEntropy } from './seed-sequence.js';
import { readSeed } from './seed.js';
import { readWords } from './state.js';

export interface SequenceOptions {
  /** The coordinates in a point. Default: 1. */
  dimension?: number;
  /** Randomises the points and keeps their evenness, so that replicates give an error bar. Default: true. */
  scramble?: boolean;
  /** Picks the scramble. Default: fresh entropy. */
  seed?: Seed;
}

/** The 128 bits that fix a scramble, or null for none. */
export type ScrambleKey = readonly number[] | null;

const KEY_WORDS = 4;

export function keyFromSeed(seed: Seed | undefined): readonly number[] {
  return spreadEntropy(readSeed(seed).words, KEY_WORDS);
}

export function scrambleKey({ scramble = true, seed }: SequenceOptions): ScrambleKey {
  const key = keyFromSeed(seed);
  return checkBoolean('scramble', scramble) ? key : null;
}

export function readKey(fields: Fields): ScrambleKey {
  return fields.raw('key') === null ? null : readWords(fields, 'key', KEY_WORDS);
}

/** The random numbers behind a scramble. The name keeps different sequences with one seed independent. */
export function scrambleSource(name: string, key: readonly number[]): Source {
  return pcg64([...key, ...Array.from(name, (letter) => letter.charCodeAt(0))]);
}

/** A finite sequence of quasi-random points, and a place in it. */
export abstract class Sequence extends BaseResumable {
  readonly kind = 'quasi';
  readonly dimension: number;
  protected abstract readonly name: string;
  /** The number of points in the sequence. */
  protected abstract readonly capacity: number;
  private readonly key: ScrambleKey;
  /** The point and the coordinate that the generator gives next. */
  protected index = 0;
  protected axis = 0;

  constructor(dimension: number, key: ScrambleKey) {
    super();
    this.dimension = dimension;
    this.key = key;
  }

  override numbersLeft(): number {
    return (this.capacity - this.index) * this.dimension - this.axis + this.unread;
  }

  override offsetInPoint(): number {
    const { dimension } = this;
    return (this.axis + dimension - (this.unread % dimension)) % dimension;
  }

  override reserve(count: number): void {
    if (count > this.numbersLeft()) throw this.usedUp(Math.ceil(count / this.dimension));
  }

  override checkReach(points: number | bigint): void {
    if (points > this.pointsLeft()) throw this.usedUp(points);
  }

  /** Moves to the place that `savedFields` gave. */
  resumeAt(fields: Fields): this {
    this.axis = fields.integer('axis', 0, this.dimension - 1);
    const index = fields.integer('index', 0, this.capacity);
    fields.check('index', index <= this.pointsLeft());
    this.move(0, BigInt(index));
    return this;
  }

  protected savedFields(): object {
    return { dimension: this.dimension, key: this.key && [...this.key], index: this.index, axis: this.axis };
  }

  protected override readAheadLimit(): number {
    this.reserve(1);
    return this.numbersLeft();
  }

  protected move(unread: number, points: bigint): void {
    this.passOver(-unread);
    this.index += Number(points);
  }

  /** Notes that the generator has given `count` numbers. */
  protected passOver(count: number): void {
    const points = Math.floor((this.axis + count) / this.dimension);
    this.index += points;
    this.axis = (this.axis + count - points * this.dimension) | 0;
  }

  private pointsLeft(): number {
    return this.capacity - this.index - Math.ceil((this.axis - this.unread) / this.dimension);
  }

  private usedUp(points: number | bigint): VariatesError {
    return new VariatesError(
      'INVALID_SOURCE',
      `This ${this.name} sequence has ${this.pointsLeft()} of its ${this.capacity} points left, and was asked for ` +
        `${points}. Draw fewer, or go on with a new scramble from another seed.`,
    );
  }
}
