import { checkOptions } from '../core/arguments.js';
import type { Inverter } from '../core/types.js';
import type { Joint } from '../vectors/joint.js';
import { checkChunk, checkInverter, ChunkMapper } from './chunk-mapper.js';
import { inputOpener } from './input.js';
import { iterate } from './iterate.js';
import { checkSignal, type StreamOptions } from './options.js';

/**
 * Maps chunks of uniforms to new chunks of variates. It reads one chunk for each that is asked of it.
 *
 * @example
 * for await (const chunk of invertChunks(inverter, uniforms({ seed: 42, count: 1e6 }))) simulate(chunk);
 */
export function invertChunks(
  inverter: Inverter | Joint,
  chunks: Iterable<ArrayLike<number>> | AsyncIterable<ArrayLike<number>>,
  options: Pick<StreamOptions, 'signal'> = {},
): AsyncIterable<Float64Array> {
  const checked = checkInverter(inverter);
  const openInput = inputOpener(chunks);
  checkOptions('invertChunks', options, ['signal']);
  return iterate(() => {
    const input = openInput();
    const mapper = new ChunkMapper();
    return {
      async produce() {
        const { done, value } = await input.next();
        if (!done) return mapper.map(checked, checkChunk(value));
        mapper.finish();
        return undefined;
      },
      release: () => input.return?.(),
    };
  }, checkSignal(options.signal));
}
