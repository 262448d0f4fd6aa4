import * as Rx from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { afterEach, expect, it, vi } from 'vitest';

import { exact, joint, mt19937 } from '../../src/index.js';
import { arrivals$ } from '../../src/rxjs/index.js';
import { failure } from '../streams/helpers.js';

const random = exact({ ppf: (u) => -50 * Math.log1p(-u) });
/** A user's own sampler, which repeats these gaps. */
function cycle(...gaps) {
  let i = 0;
  return { draw: () => gaps[i++ % gaps.length] };
}

afterEach(() => void vi.useRealTimers());

it('emits each planned time at that time since subscription, and replays a seed', () => {
  const scheduler = new Rx.VirtualTimeScheduler();
  const stream = arrivals$(random, { seed: 1, count: 20_000, scheduler });
  let sum = 0;
  const planned = Array.from(random.sample(20_000, 1), (gap) => (sum += gap));
  for (let run = 0; run < 2; run++) {
    const [start, seen] = [scheduler.now(), []];
    let lag = 0;
    stream.subscribe((time) => {
      seen.push(time);
      lag = Math.max(lag, Math.abs(scheduler.now() - start - time));
    });
    scheduler.flush();
    expect(seen).toEqual(planned);
    expect(lag).toBeLessThan(1e-6);
  }
});

it('runs in a marble test, with gaps of 0', () => {
  new TestScheduler((a, b) => expect(a).toEqual(b)).run(({ expectObservable }) => {
    expectObservable(arrivals$(cycle(2, 0, 5), { count: 3 })).toBe('--(aa)-(b|)', { a: 2, b: 7 });
  });
});

it('waits out a gap of months, which no one timer can', () => {
  vi.useFakeTimers();
  const [gap, seen] = [90 * 86_400_000, []];
  const run = arrivals$(cycle(gap)).subscribe((time) => seen.push(time));
  vi.advanceTimersByTime(gap - 1);
  expect(seen).toEqual([]);
  vi.advanceTimersByTime(1);
  expect(seen).toEqual([gap]);
  run.unsubscribe();
  expect(vi.getTimerCount()).toBe(0);
});

it('catches up after a stall', () => {
  vi.useFakeTimers();
  let last;
  const run = arrivals$(cycle(10)).subscribe((time) => (last = time));
  vi.setSystemTime(Date.now() + 1000);
  vi.advanceTimersByTime(5);
  run.unsubscribe();
  expect(last).toBe(1000);
});

it('lets timers run beside endless gaps of 0, on a real clock and a virtual one', async () => {
  expect(await Rx.lastValueFrom(arrivals$(cycle(0)).pipe(Rx.takeUntil(Rx.timer(20))))).toBe(0);
  const scheduler = new Rx.VirtualTimeScheduler();
  const run = arrivals$(cycle(0), { scheduler }).subscribe();
  scheduler.schedule(() => run.unsubscribe());
  scheduler.flush();
  expect(run.closed).toBe(true);
});

it.each([{ count: 3 }, {}])('draws no gap beyond its last event: %j', async (options) => {
  const source = mt19937(1);
  await Rx.lastValueFrom(arrivals$({ draw: ({ next }) => next() }, { source, ...options }).pipe(Rx.take(3)));
  expect(source.next()).toBe(mt19937(1).skip(3).next());
});

it('completes empty for a count of 0', async () => {
  expect(await Rx.lastValueFrom(arrivals$(random, { count: 0 }).pipe(Rx.toArray()))).toEqual([]);
});

it.each([-1, NaN, Infinity, '1'])('fails at the gap %s, after the events before it', async (gap) => {
  const seen = [];
  await expect(arrivals$(cycle(1, gap)).forEach((time) => seen.push(time))).rejects.toEqual(
    failure('INVALID_ARGUMENT', /^Gap 1/),
  );
  expect(seen).toEqual([1]);
});

it.each([
  [20, {}, /^gaps/],
  [joint([random, random]), {}, /^gaps/],
  [random, { chunkSize: 1 }, /"chunkSize"/],
  [random, { seed: 1, source: Math.random }, /both/],
  [random, { seed: NaN }, /^seed/],
  [random, { count: -1 }, /^count/],
  [random, { scheduler: {} }, /^scheduler/],
])('refuses bad arguments at once: %#', (gaps, options, message) => {
  expect(() => arrivals$(gaps, options)).toThrow(failure('INVALID_ARGUMENT', message));
});
