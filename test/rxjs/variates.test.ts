import { getEventListeners } from 'node:events';

import * as Rx from 'rxjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';

import { fromFunction, joint, mt19937, sobol } from '../../src/index.js';
import { uniforms$, variates$ } from '../../src/rxjs/index.js';
import { counted, failure, flat, Shifted, sleep, take } from '../streams/helpers.js';
import { gather } from './helpers.js';

const sampler = new Shifted(10);

it('replays a seed, and goes on with a source', async () => {
  const expected = [...sampler.sample(20, 4)];
  const seeded = variates$(sampler, { seed: 4, count: 20, chunkSize: 7 });
  expect([await gather(seeded), await gather(seeded)]).toEqual([expected, expected]);
  const running = variates$(sampler, { source: mt19937(4), count: 10 });
  expect([...(await gather(running)), ...(await gather(running))]).toEqual(expected);
});

describe('swaps', () => {
  it('give a joint quasi-random points after pseudo-random ones', async () => {
    const pair = joint([sampler, new Shifted(20)]);
    const points = () => sobol({ dimension: 2, seed: 1 });
    const [source, next] = [new Rx.BehaviorSubject(mt19937(1)), points()];
    const stream = variates$(pair, { source, count: 12, chunkSize: 4 }).pipe(Rx.tap(() => source.next(next)));
    expect(await gather(stream)).toEqual([...pair.sample(4, 1), ...pair.sample(8, points())]);
  });

  it.each([
    [3, 0, /dimension 2.*make it 3/],
    [2, 1, /middle of a point/],
  ])('to dimension %d at coordinate %d are refused, and move neither source', async (dimension, drawn, message) => {
    const [old, other] = [sobol({ dimension: 2, seed: 1 }), sobol({ dimension })];
    take(other, drawn);
    const before = other.state();
    const source = new Rx.BehaviorSubject(old);
    const stream = uniforms$({ source, chunkSize: 4 }).pipe(Rx.tap(() => source.next(other)));
    await expect(gather(stream)).rejects.toEqual(failure('INVALID_SOURCE', message));
    expect([old.state(), other.state()]).toEqual([sobol({ dimension: 2, seed: 1 }).skip(4).state(), before]);
  });

  it('of the sampler take effect at the next chunk', async () => {
    const [samplers, other, source] = [new Rx.BehaviorSubject(sampler), new Shifted(20), mt19937(6)];
    const stream = variates$(samplers, { seed: 6, count: 30, chunkSize: 10 }).pipe(Rx.tap(() => samplers.next(other)));
    expect(await gather(stream)).toEqual(flat([sampler.sample(10, source), other.sample(20, source)]));
  });

  it('of the source take effect at the next chunk', async () => {
    const [source, other] = [new Rx.BehaviorSubject(mt19937(1)), mt19937(2)];
    const stream = uniforms$({ source, count: 30, chunkSize: 10 }).pipe(Rx.tap(() => source.next(other)));
    expect(await gather(stream)).toEqual([...take(mt19937(1), 10), ...take(mt19937(2), 20)]);
  });

  it('wait for the first value, and end if none can come', async () => {
    const [samplers, counter] = [new Rx.Subject(), counted()];
    const result = gather(variates$(samplers, { source: counter.source, count: 3 }));
    await sleep(5);
    expect(counter.drawn).toBe(0);
    samplers.next(sampler);
    expect(await result).toHaveLength(3);
    expect(samplers.observed).toBe(false);
    expect([await gather(variates$(Rx.EMPTY)), await gather(uniforms$({ source: Rx.EMPTY }))]).toEqual([[], []]);
  });
});

describe('demand', () => {
  it('that comes after a rest is served before any other task', async () => {
    let now = performance.now();
    vi.stubGlobal('performance', { now: () => now });
    onTestFinished(() => void vi.unstubAllGlobals());
    const [counter, demand] = [counted(), new Rx.Subject<number>()];
    uniforms$({ source: counter.source, chunkSize: 10, demand }).subscribe();
    for (let i = 0; i < 3; i++) await new Promise(setImmediate);
    now += 1000;
    const drawnByNextTask = new Promise((resolve) => setImmediate(() => resolve(counter.drawn)));
    demand.next(3);
    expect(await drawnByNextTask).toBe(30);
  });

  it('that is renewed by promises without end lets a timer run', async () => {
    const demand = new Rx.BehaviorSubject(1);
    const renew = Rx.tap<Float64Array>(async () => {
      for (let i = 0; i < 5; i++) await undefined;
      demand.next(1);
    });
    const limit = 1e6;
    const stream = uniforms$({ chunkSize: 1, count: limit, demand }).pipe(renew, Rx.takeUntil(Rx.timer(20)));
    expect(await Rx.lastValueFrom(stream.pipe(Rx.count()))).toBeLessThan(limit);
  });

  it('gives credit in chunks', async () => {
    const [demand, counter, seen] = [new Rx.Subject(), counted(), []];
    const running = uniforms$({ source: counter.source, chunkSize: 10, demand }).subscribe();
    for (const credit of [2, 0, 3]) {
      demand.next(credit);
      await sleep(5).then(() => sleep(5));
      seen.push(counter.drawn);
    }
    running.unsubscribe();
    expect(seen).toEqual([20, 20, 50]);
  });

  it('adds up, and completes the stream once it has ended and is spent', async () => {
    expect(await gather(uniforms$({ chunkSize: 10, demand: Rx.of(3, 1) }))).toHaveLength(40);
  });

  it('can be fed from the subscriber, without recursion', async () => {
    const demand = new Rx.BehaviorSubject(1);
    const stream = uniforms$({ count: 20000, chunkSize: 1, demand }).pipe(Rx.tap(() => demand.next(1)));
    expect(await gather(stream)).toHaveLength(20000);
  });
});

describe('stopping', () => {
  it('by take draws no more, and leaves no listener', async () => {
    const [counter, { signal }] = [counted(), new AbortController()];
    await gather(uniforms$({ source: counter.source, chunkSize: 10, signal }).pipe(Rx.take(3)));
    await sleep(5);
    expect([counter.drawn, getEventListeners(signal, 'abort')]).toEqual([30, []]);
  });

  it('by a timer works on an endless stream', async () => {
    expect(await Rx.lastValueFrom(uniforms$().pipe(Rx.takeUntil(Rx.timer(30)), Rx.count()))).toBeGreaterThan(0);
  });

  it('by abort gives the reason, before the start or while waiting for credit', async () => {
    await expect(gather(uniforms$({ signal: AbortSignal.abort('why') }))).rejects.toBe('why');
    const controller = new AbortController();
    setTimeout(() => controller.abort('why'), 5);
    await expect(gather(uniforms$({ demand: Rx.NEVER, signal: controller.signal }))).rejects.toBe('why');
  });
});

describe('errors', () => {
  it.each([
    [uniforms$({ source: fromFunction(() => 7) }), failure('INVALID_SOURCE', /gave 7/)],
    [uniforms$({ source: Rx.of(42) }), failure('INVALID_ARGUMENT', /source/)],
    [uniforms$({ demand: Rx.of(-1) }), failure('INVALID_ARGUMENT', /demand.*-1/)],
    [variates$(Rx.of({})), failure('INVALID_ARGUMENT', /sampler/)],
    [variates$(Rx.throwError(() => 'mine')), 'mine'],
  ])('reach the subscriber: %#', async (stream, error) => {
    await expect(gather(stream)).rejects.toEqual(error);
  });

  it('in the arguments are thrown at once', () => {
    expect(() => uniforms$({ demand: 3 })).toThrow(failure('INVALID_ARGUMENT', /demand/));
    expect(() => uniforms$({ source: Rx.NEVER, seed: 1 })).toThrow(failure('INVALID_ARGUMENT', /both/));
    expect(() => variates$({})).toThrow(failure('INVALID_ARGUMENT', /sampler/));
  });
});
