import { afterEach, describe, expect, it, vi } from 'vitest';

import { fromFunction, joint, mt19937, sobol, switchable, uniforms, variates } from '../../src/index.js';
import { chunksOf, collect, counted, failure, flat, Shifted, sleep, take } from './helpers.js';

const sampler = new Shifted(10);

afterEach(() => vi.unstubAllGlobals());

describe('chunks', () => {
  it.each([1, 7, 1000, 1e5])('of %d points change nothing', async (chunkSize) => {
    expect(await collect(variates(sampler, { seed: 1, count: 3001, chunkSize }))).toEqual([...sampler.sample(3001, 1)]);
  });

  it('hold 8192 points by default, and own their whole buffers', async () => {
    const chunks = await chunksOf(uniforms({ count: 16400 }));
    expect(chunks.map((chunk) => chunk.buffer.byteLength / 8)).toEqual([8192, 8192, 16]);
    expect(new Set(chunks.map((chunk) => chunk.buffer)).size).toBe(3);
  });

  it('share one buffer with reuse, the short last one too', async () => {
    const chunks = await chunksOf(uniforms({ count: 250, chunkSize: 100, reuse: true }));
    expect(chunks.map((chunk) => chunk.length)).toEqual([100, 100, 50]);
    expect(new Set(chunks.map((chunk) => chunk.buffer)).size).toBe(1);
  });

  it.each([false, true])('can be transferred, with reuse %s', async (reuse) => {
    const moved = [];
    for await (const chunk of uniforms({ seed: 3, count: 25, chunkSize: 10, reuse })) {
      moved.push(structuredClone(chunk, { transfer: [chunk.buffer] }));
    }
    expect(flat(moved)).toEqual(take(mt19937(3), 25));
  });

  it('count the points of a joint', async () => {
    const pair = joint([sampler, new Shifted(20)]);
    const chunks = await chunksOf(variates(pair, { seed: 1, count: 5, chunkSize: 3 }));
    expect(chunks.map((chunk) => chunk.length)).toEqual([6, 4]);
    expect(flat(chunks)).toEqual([...pair.sample(5, 1)]);
  });

  it('are none for a count of 0', async () => {
    expect(await chunksOf(uniforms({ count: 0 }))).toEqual([]);
  });

  it("come from a user's own sampler, which gets the user's own source", async () => {
    const source = { dimension: 1, kind: 'pseudo', value: 0.25, next: () => 0.25, fill: (out) => out.fill(0.25) };
    const own = { fill: (out, { value }) => out.fill(value) };
    expect(await collect(variates(own, { source, count: 2 }))).toEqual([0.25, 0.25]);
  });
});

describe('quasi-random points', () => {
  const points = (seed = 1) => sobol({ dimension: 3, seed });

  it('are counted whole, and a swap comes between them', async () => {
    const source = switchable(points());
    const chunks = [];
    for await (const chunk of uniforms({ source, count: 20, chunkSize: 7 })) {
      if (chunks.push(chunk) === 1) source.use(points(2));
    }
    expect(chunks.map((chunk) => chunk.length)).toEqual([21, 21, 18]);
    expect(flat(chunks)).toEqual([...take(points(), 21), ...take(points(2), 39)]);
  });

  it('all arrive before the error of a sequence that is used up', async () => {
    const lastTen = () => points().skip(2 ** 32 - 10);
    const iterator = uniforms({ source: lastTen() })[Symbol.asyncIterator]();
    expect([...(await iterator.next()).value]).toEqual(take(lastTen(), 30));
    await expect(iterator.next()).rejects.toEqual(failure('INVALID_SOURCE', /0 of its/));
  });
});

describe('a second iteration', () => {
  it.each([7, 7n, [7, 8]])('replays the seed %s', async (seed) => {
    const stream = uniforms({ seed, count: 5 });
    const expected = take(mt19937(seed), 5);
    if (Array.isArray(seed)) seed.fill(0);
    expect([await collect(stream), await collect(stream)]).toEqual([expected, expected]);
  });

  it('goes on where a source stands', async () => {
    const stream = uniforms({ source: mt19937(7), count: 5 });
    expect([...(await collect(stream)), ...(await collect(stream))]).toEqual(take(mt19937(7), 10));
  });

  it('takes fresh entropy without either', async () => {
    const stream = uniforms({ count: 5 });
    expect(await collect(stream)).not.toEqual(await collect(stream));
  });
});

describe('backpressure', () => {
  it('draws only what a slow loop takes', async () => {
    const counter = counted();
    let seen = 0;
    for await (const chunk of variates(sampler, { source: counter.source, chunkSize: 10 })) {
      await sleep(5);
      expect(counter.drawn).toBe((seen += chunk.length));
      if (seen === 30) break;
    }
    await sleep(5);
    expect(counter.drawn).toBe(30);
  });

  it('draws nothing for a request that return overtakes', async () => {
    const counter = counted();
    const iterator = uniforms({ source: counter.source })[Symbol.asyncIterator]();
    const pending = iterator.next();
    await iterator.return();
    expect([(await pending).done, counter.drawn]).toEqual([true, 0]);
  });

  it('serves overlapping requests in order', async () => {
    const iterator = uniforms({ seed: 1, count: 4, chunkSize: 2 })[Symbol.asyncIterator]();
    await sleep(6);
    const [a, b, end] = await Promise.all([iterator.next(), iterator.next(), iterator.next()]);
    expect([flat([a.value, b.value]), end.done]).toEqual([take(mt19937(1), 4), true]);
  });
});

describe('abort', () => {
  it.each([[[]], [['setImmediate']], [['setImmediate', 'MessageChannel']]])(
    'by a timer ends an endless loop, without %j, and strands no chunk',
    async (missing) => {
      for (const name of missing) vi.stubGlobal(name, undefined);
      const counter = counted();
      const signal = AbortSignal.timeout(20);
      let seen = 0;
      const loop = async () => {
        for await (const chunk of uniforms({ source: counter.source, signal }))
          seen += signal.aborted ? NaN : chunk.length;
      };
      await expect(loop()).rejects.toMatchObject({ name: 'TimeoutError' });
      expect(seen).toBe(counter.drawn);
    },
  );

  it('beforehand rejects with the reason, and draws nothing', async () => {
    const counter = counted();
    await expect(collect(uniforms({ source: counter.source, signal: AbortSignal.abort('why') }))).rejects.toBe('why');
    expect(counter.drawn).toBe(0);
  });
});

it('an endless chain of short streams gives the event loop its turns', async () => {
  // On this clock no one stream outlasts its slice.
  let now = performance.now();
  vi.stubGlobal('performance', { now: () => (now += 0.01) });
  let turned = false;
  setImmediate(() => (turned = true));
  for (let i = 0; i < 1000 && !turned; i++) await chunksOf(uniforms({ seed: 1, count: 1 }));
  expect(turned).toBe(true);
});

describe('errors', () => {
  it('name a chunk that is too large', async () => {
    const stream = uniforms({ source: sobol({ dimension: 8 }), chunkSize: 2 ** 30 });
    await expect(chunksOf(stream)).rejects.toEqual(failure('INVALID_ARGUMENT', /dimension 8.*Lower chunkSize/));
  });

  it('reach the consumer, and end the stream', async () => {
    const iterator = variates(sampler, { source: fromFunction(() => 7) })[Symbol.asyncIterator]();
    await expect(iterator.next()).rejects.toEqual(failure('INVALID_SOURCE', /gave 7/));
    expect((await iterator.next()).done).toBe(true);
  });

  it.each([
    [{ chunkSize: 0 }, /chunkSize/],
    [{ chunkSize: 1e13 }, /chunkSize/],
    [{ count: -1 }, /count/],
    [{ count: 1.5 }, /count/],
    [{ count: NaN }, /count/],
    [{ seed: NaN }, /seed/],
    [{ seed: 1, source: mt19937(1) }, /both/],
    [{ source: 42 }, /source/],
    [{ signal: new AbortController() }, /signal/],
    [{ reuse: 1 }, /reuse/],
    [{ chunksize: 1 }, /Did you mean "chunkSize"/],
    [42, /options/],
  ])('in the options are thrown at once: %#', (options, message) => {
    expect(() => variates(sampler, options)).toThrow(failure('INVALID_ARGUMENT', message));
  });

  it.each([undefined, { pdf: Math.exp }, [1, 2], mt19937(1)])('refuse what is no sampler: %#', (value) => {
    expect(() => variates(value)).toThrow(failure('INVALID_ARGUMENT', /sampler/));
  });
});
