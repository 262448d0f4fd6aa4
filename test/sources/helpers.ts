import { readFileSync } from 'node:fs';

import type { Source } from '../../src/index.js';

export { failure, flat, take } from '../streams/helpers.js';

export const FIXTURES = new URL('../fixtures/', import.meta.url);
export const readFixture = (path: string) => JSON.parse(readFileSync(new URL(path, FIXTURES), 'utf8'));
export const viaJson = <T>(value: T): T => JSON.parse(JSON.stringify(value));

/** A user's own implementation of `Source`. */
export function foreign(inner: Source): Source {
  return { dimension: inner.dimension, kind: inner.kind, next: () => inner.next(), fill: (out) => inner.fill(out) };
}
