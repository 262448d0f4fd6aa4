import * as Rx from 'rxjs';
import { expect, it } from 'vitest';

import { type Joint, joint } from '../../src/index.js';
import { invert, uniforms$ } from '../../src/rxjs/index.js';
import { failure, Shifted } from '../streams/helpers.js';
import { gather } from './helpers.js';

const [first, second] = [new Shifted(10), new Shifted(20)];

it('maps chunks, and leaves them as they were', async () => {
  const chunk = Float64Array.of(0.25, 0.5);
  expect(await gather(Rx.of(chunk).pipe(invert(first)))).toEqual([10.25, 10.5]);
  expect([...chunk]).toEqual([0.25, 0.5]);
});

it('keeps the chunks that come before the first inverter, from a reused buffer too', async () => {
  const input = uniforms$({ seed: 1, count: 30, chunkSize: 7, reuse: true });
  expect(await gather(input.pipe(invert(Rx.of(first).pipe(Rx.delay(10)))))).toEqual([...first.sample(30, 1)]);
});

it('keeps the order, and swaps at the next chunk, when the subscriber feeds it', async () => {
  const [inverters, chunks] = [new Rx.Subject(), new Rx.Subject()];
  const feed = ([x]) => {
    if (x !== 10) return;
    inverters.next(second);
    chunks.next([0.5]);
    chunks.complete();
  };
  const result = gather(chunks.pipe(invert(inverters), Rx.tap(feed)));
  chunks.next([0]);
  chunks.next([0.25]);
  inverters.next(first);
  expect(await result).toEqual([10, 20.25, 20.5]);
  expect(inverters.observed).toBe(false);
});

it('stops an endless synchronous input', async () => {
  expect(
    await gather(
      Rx.range(0, Infinity).pipe(
        Rx.map(() => [0]),
        invert(first),
        Rx.take(2),
      ),
    ),
  ).toEqual([10, 10]);
});

it('joins the points of a joint across chunks', async () => {
  const mapped = (...chunks) => gather(Rx.from(chunks).pipe(invert(joint([first, second]))));
  expect(await mapped([0, 0, 0.5], [0.5])).toEqual([10, 20, 10.5, 20.5]);
  await expect(mapped([0, 0, 0.5])).rejects.toEqual(failure('INVALID_SOURCE', /middle of a point/));
});

it('reports chunks that no inverter will ever map', async () => {
  await expect(gather(Rx.of([0]).pipe(invert(Rx.EMPTY)))).rejects.toEqual(failure('INVALID_ARGUMENT', /no inverter/));
  expect(await gather(Rx.EMPTY.pipe(invert(Rx.NEVER)))).toEqual([]);
});

it('refuses what is no inverter, or no chunk', async () => {
  expect(() => invert({})).toThrow(failure('INVALID_ARGUMENT', /inverter/));
  await expect(gather(Rx.of(0.5).pipe(invert(first)))).rejects.toEqual(failure('INVALID_ARGUMENT', /chunk/));
});

it('refuses a swap of dimension that would tear a point', async () => {
  const inverters = new Rx.BehaviorSubject<Joint>(joint([first, second]));
  const swap = Rx.tap<Float64Array>(() => inverters.next(joint([first])));
  const stream = Rx.of([0.5, 0.5, 0.5], [0.5]).pipe(invert(inverters), swap);
  await expect(gather(stream)).rejects.toEqual(failure('INVALID_SOURCE', /dimension 2 is unfinished/));
});

it('refuses null in a chunk that it would keep', async () => {
  await expect(gather(Rx.of([0.5, null]).pipe(invert(Rx.NEVER)))).rejects.toEqual(
    failure('INVALID_ARGUMENT', /chunk\[1\]/),
  );
});

it('keeps chunks of every size, each with its own length', async () => {
  const chunks = [1, 0, 65_532, 0, 3, 140_000, 1].map((length, k) =>
    Float64Array.from({ length }, (_, i) => 1 / (i + k + 1)),
  );
  const late = invert(Rx.of(first).pipe(Rx.delay(0)));
  const mapped = await Rx.lastValueFrom(Rx.from(chunks).pipe(late, Rx.toArray()));
  expect(mapped.map((chunk) => chunk.join())).toEqual(chunks.map((chunk) => first.ppf(chunk).join()));
});
