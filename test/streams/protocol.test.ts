import { expect, it, vi } from 'vitest';

import { invertChunks, joint, uniforms } from '../../src/index.js';
import { failure, Shifted } from './helpers.js';

const inverter = new Shifted(10);

it("gives back a consumer's error from behind yield*, ends, and releases its input", async () => {
  const input = { next: () => ({ done: false, value: [0.5] }), return: vi.fn(() => ({ done: true })) };
  for (const stream of [uniforms(), invertChunks(inverter, { [Symbol.iterator]: () => input })]) {
    const inner = stream[Symbol.asyncIterator]();
    const outer = (async function* () {
      yield* inner;
    })();
    const error = new Error('full');
    await outer.next();
    await expect(outer.throw(error)).rejects.toBe(error);
    expect((await inner.next()).done).toBe(true);
  }
  expect(input.return).toHaveBeenCalledOnce();
});

it.each([null, undefined, '0.5', 1n])('refuses %s in a chunk that splits a point', async (value) => {
  const stream = invertChunks(joint([inverter, inverter]), [[value], [0.9]]);
  await expect(stream[Symbol.asyncIterator]().next()).rejects.toEqual(failure('INVALID_ARGUMENT', /chunk\[0\]/));
});
