import type { Observable } from 'rxjs';

import type { NewFloat64Array, Sampler, SourceLike } from '../core/types.js';
import type { Joint } from '../vectors/joint.js';
import { checkSampler } from '../streams/chunker.js';
import { drawChunks$, type ObservableOptions } from './draw.js';
import { checkedValues } from './inputs.js';

/**
 * A sampler's variates, in chunks. A sampler from an Observable takes effect at the next chunk.
 *
 * @example
 * variates$(sampler, { seed: 42, demand: animationFrames().pipe(map(() => 1)) }).subscribe(plot);
 */
export function variates$(
  sampler: Sampler | Joint | Observable<Sampler | Joint>,
  options: ObservableOptions<SourceLike> = {},
): Observable<NewFloat64Array> {
  return drawChunks$('variates$', checkedValues(sampler, checkSampler), options);
}
