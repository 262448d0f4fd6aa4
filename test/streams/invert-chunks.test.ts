import { expect, it } from 'vitest';

import { invertChunks, joint, mt19937, uniforms } from '../../src/index.js';
import { collect, counted, failure, Shifted, sleep } from './helpers.js';

const inverter = new Shifted(10);

it('maps a stream, one that reuses its buffer too', async () => {
  const input = uniforms({ seed: 2, count: 50, chunkSize: 9, reuse: true });
  expect(await collect(invertChunks(inverter, input))).toEqual([...inverter.sample(50, 2)]);
});

it('maps a plain iterable, and leaves it as it was', async () => {
  const chunk = Float64Array.of(0.25, 2);
  expect(await collect(invertChunks(inverter, [chunk, [], [0.5]]))).toEqual([10.25, NaN, 10.5]);
  expect([...chunk]).toEqual([0.25, 2]);
});

it('joins a point that straddles chunks, and reports one that never ends', async () => {
  const triple = joint([inverter, new Shifted(20), new Shifted(30)]);
  const inverted = (count) => collect(invertChunks(triple, uniforms({ seed: 2, count, chunkSize: 2 })));
  expect(await inverted(15)).toEqual([...triple.sample(5, mt19937(2))]);
  await expect(inverted(16)).rejects.toEqual(failure('INVALID_SOURCE', /1 left over/));
});

it('reads no further than it is asked', async () => {
  const counter = counted();
  for await (const chunk of invertChunks(inverter, uniforms({ source: counter.source, chunkSize: 10 }))) {
    if (chunk.length === 10) break;
  }
  await sleep(5);
  expect(counter.drawn).toBe(10);
});

it('closes its input after a bad chunk', async () => {
  let closed = false;
  function* input() {
    try {
      yield 0.5;
    } finally {
      closed = true;
    }
  }
  await expect(collect(invertChunks(inverter, input()))).rejects.toEqual(failure('INVALID_ARGUMENT', /chunk.*0\.5/));
  expect(closed).toBe(true);
});

it.each([
  [
    'is stuck',
    (async function* () {
      yield await new Promise(() => {});
    })(),
  ],
  [
    'never waits',
    (function* () {
      for (;;) yield [0.5];
    })(),
  ],
])('is aborted by a timer while its input %s', async (_, input) => {
  const controller = new AbortController();
  setTimeout(() => controller.abort('why'), 10);
  await expect(collect(invertChunks(inverter, input, { signal: controller.signal }))).rejects.toBe('why');
});

it('checks its arguments at once', () => {
  expect(() => invertChunks({ ppf: Math.log }, [])).toThrow(failure('INVALID_ARGUMENT', /inverter/));
  expect(() => invertChunks(inverter, new Float64Array(2))).toThrow(failure('INVALID_ARGUMENT', /\[chunk\]/));
  expect(() => invertChunks(inverter, [], { count: 1 })).toThrow(failure('INVALID_ARGUMENT', /count/));
});
