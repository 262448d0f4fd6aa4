import type { Fields } from '../core/fields.js';
import type { Saved } from '../core/saved.js';
import { isWord } from './seed.js';

/** Where a source stands, as plain JSON for `restoreSource`. Its other fields are particular to the source. */
export type SourceState = Saved;

export function readWords(fields: Fields, name: string, minLength: number, maxLength = minLength): number[] {
  return fields.list(name, isWord, minLength, maxLength);
}
