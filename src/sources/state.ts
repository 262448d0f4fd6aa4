import { show, type VariatesError } from '../core/errors.js';
import { damaged, type Saved } from '../core/saved.js';
import { isWord } from './seed.js';

/** Where a source stands, as plain JSON for `restoreSource`. Its other fields are particular to the source. */
export type SourceState = Saved;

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
