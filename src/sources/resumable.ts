import { checkInteger } from '../core/arguments.js';
import { show, type VariatesError } from '../core/errors.js';
import { damaged, type Saved } from '../core/saved.js';
import type { Source } from '../core/types.js';
import { BaseSource } from './base.js';
import { isWord } from './seed.js';

/** Where a source stands, as plain JSON for `restoreSource`. Its other fields are particular to the source. */
export type SourceState = Saved;

/** A source that can jump ahead, and be saved. */
export interface ResumableSource extends Source {
  /** Moves on by `n` points, as if they had been drawn, and returns this source. */
  skip(n: number): this;
  /** A copy of where the source stands, which later draws do not change. */
  state(): SourceState;
}

export abstract class BaseResumable extends BaseSource implements ResumableSource {
  abstract state(): SourceState;
  protected abstract advance(points: number): void;

  /** Throws unless the source can skip this many points. */
  checkReach?(points: number): void;

  skip(n: number): this {
    checkInteger('The number of points to skip', n, 0);
    this.checkReach?.(n);
    this.advance(n);
    return this;
  }
}

/** The fields of an unsealed state. Each is checked as it is read, since a checksum stops only accidents. */
export type StateFields = Record<string, unknown>;

export const SOURCE_STATE = 'source state';

export function badField(fields: StateFields, name: string): VariatesError {
  return damaged(SOURCE_STATE, `its ${name} is ${show(fields[name])}`);
}

export function readInteger(fields: StateFields, name: string, min: number, max: number): number {
  const value = fields[name];
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  throw badField(fields, name);
}

export function readWords(fields: StateFields, name: string, minLength: number, maxLength = minLength): number[] {
  const value = fields[name];
  if (Array.isArray(value) && value.length >= minLength && value.length <= maxLength) {
    const words: unknown[] = Array.from(value);
    if (words.every(isWord)) return words;
  }
  throw badField(fields, name);
}
