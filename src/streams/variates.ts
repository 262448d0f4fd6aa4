import type { NewFloat64Array, Sampler, SourceLike } from '../core/types.js';
import type { Joint } from '../vectors/joint.js';
import { checkSampler, Chunker, type Filler, UNIFORMS } from './chunker.js';
import { iterate } from './iterate.js';
import { readSettings, sourceOpener, type StreamOptions } from './options.js';

function drawChunks(
  owner: string,
  sampler: Filler,
  options: StreamOptions<SourceLike>,
): AsyncIterable<NewFloat64Array> {
  const settings = readSettings(owner, options);
  const openSource = sourceOpener(options.source, options.seed);
  return iterate(() => {
    const source = openSource();
    const chunker = new Chunker(settings);
    return { produce: () => (chunker.done ? undefined : chunker.draw(sampler, source)) };
  }, settings.signal);
}

/**
 * A sampler's variates, in chunks that are drawn only when they are asked for.
 *
 * @example
 * for await (const chunk of variates(sampler, { seed: 42, count: 1e7 })) simulate(chunk);
 */
export function variates(
  sampler: Sampler | Joint,
  options: StreamOptions<SourceLike> = {},
): AsyncIterable<NewFloat64Array> {
  return drawChunks('variates', checkSampler(sampler), options);
}

/**
 * A source's uniforms, in chunks that are drawn only when they are asked for.
 *
 * @example
 * for await (const points of uniforms({ source: sobol({ dimension: 3 }), count: 2 ** 20 })) integrate(points);
 */
export function uniforms(options: StreamOptions<SourceLike> = {}): AsyncIterable<NewFloat64Array> {
  return drawChunks('uniforms', UNIFORMS, options);
}
