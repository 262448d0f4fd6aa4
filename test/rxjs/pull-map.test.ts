import * as Rx from 'rxjs';
import { expect, it } from 'vitest';

import { uniforms } from '../../src/index.js';
import { pullMap } from '../../src/rxjs/index.js';
import { counted, failure, sleep } from '../streams/helpers.js';

const all = (stream) => Rx.lastValueFrom(stream.pipe(Rx.toArray()));

it.each([1, 3])('pulls only when one of %d slots is free', async (concurrency) => {
  const counter = counted();
  let [finished, mostAhead] = [0, 0];
  const work = async (_, index) => {
    await sleep(10);
    mostAhead = Math.max(mostAhead, counter.drawn / 10 - finished++);
    return index;
  };
  const results = await all(pullMap(uniforms({ source: counter.source, count: 60, chunkSize: 10 }), work, concurrency));
  expect([results, mostAhead]).toEqual([[0, 1, 2, 3, 4, 5], concurrency]);
});

it('stops the drawing when it is unsubscribed, in the middle of a pull too', async () => {
  const counter = counted();
  const input = uniforms({ source: counter.source, chunkSize: 10 });
  const count = await Rx.lastValueFrom(pullMap(input, () => [1]).pipe(Rx.takeUntil(Rx.timer(30)), Rx.count()));
  await sleep(10);
  expect(counter.drawn).toBe(10 * count);
});

it("passes on the project's error, cancels the other slots, and closes its input", async () => {
  const [other, events] = [new Rx.Subject(), []];
  function* input() {
    try {
      yield* [other, Rx.throwError(() => 'mine'), Rx.NEVER];
    } finally {
      events.push('closed');
    }
  }
  await expect(all(pullMap(input(), (inner) => inner, 2))).rejects.toBe('mine');
  expect([events, other.observed]).toEqual([['closed'], false]);
});

it('passes on the reason of an abort', async () => {
  const controller = new AbortController();
  const work = async () => controller.abort('why');
  await expect(all(pullMap(uniforms({ signal: controller.signal }), work))).rejects.toBe('why');
});

it('checks its arguments at once', () => {
  expect(() => pullMap(Rx.of(1), Rx.of)).toThrow(failure('INVALID_ARGUMENT', /chunks/));
  expect(() => pullMap([], 2)).toThrow(failure('INVALID_ARGUMENT', /project/));
  expect(() => pullMap([], Rx.of, 0)).toThrow(failure('INVALID_ARGUMENT', /concurrency/));
});

it('names a project that gives a plain value', async () => {
  const stream = pullMap([1], () => 7 as never);
  await expect(all(stream)).rejects.toEqual(failure('INVALID_ARGUMENT', /result of project.*is 7/));
});
