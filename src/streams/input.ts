import { invalidArgument } from '../core/errors.js';
import { hasMethods } from '../core/has-methods.js';

/** Checks `chunks` now, and returns what starts an iteration of it. */
export function inputOpener<T>(chunks: Iterable<T> | AsyncIterable<T>): () => Iterator<T> | AsyncIterator<T> {
  if (hasMethods(chunks, Symbol.asyncIterator)) return () => (chunks as AsyncIterable<T>)[Symbol.asyncIterator]();
  if (hasMethods(chunks, Symbol.iterator) && !ArrayBuffer.isView(chunks)) {
    return () => (chunks as Iterable<T>)[Symbol.iterator]();
  }
  throw invalidArgument('chunks', 'an iterable or async iterable of chunks, such as uniforms() or [chunk]', chunks);
}
