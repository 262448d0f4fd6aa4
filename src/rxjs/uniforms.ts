import { type Observable, of } from 'rxjs';

import type { NewFloat64Array, SourceLike } from '../core/types.js';
import { UNIFORMS } from '../streams/chunker.js';
import { drawChunks$, type ObservableOptions } from './draw.js';

/**
 * A source's uniforms, in chunks.
 *
 * @example
 * uniforms$({ source: sobol(), count: 2 ** 20 }).pipe(invert(inverter)).subscribe(simulate);
 */
export function uniforms$(options: ObservableOptions<SourceLike> = {}): Observable<NewFloat64Array> {
  return drawChunks$('uniforms$', of(UNIFORMS), options);
}
