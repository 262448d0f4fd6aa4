import { firstValueFrom, lastValueFrom, toArray } from 'rxjs';
import { expect, it, vi } from 'vitest';

import { estimate, exact } from '../../src/index.js';
import { estimate$ } from '../../src/rxjs/index.js';

const sampler = exact({ ppf: (u) => u });
const turn = () => new Promise((wake) => setTimeout(wake, 10));

it('emits the running estimates, and last what estimate gives, for each subscription', async () => {
  const options = { seed: 1, tolerance: 1e-4 };
  const { interval, count } = await estimate(sampler, Math.exp, options);
  const running = estimate$(sampler, Math.exp, options).pipe(toArray());
  for (const all of await Promise.all([lastValueFrom(running), lastValueFrom(running)])) {
    expect(all.pop()).toMatchObject({ interval, count, converged: true });
    expect(all.length).toBeGreaterThan(3);
    expect(all.some(({ converged }) => converged)).toBe(false);
  }
});

it('calls the model neither during subscribe nor after unsubscribing', async () => {
  const model = vi.fn(Math.exp);
  estimate$(sampler, model).subscribe().unsubscribe();
  await turn();
  expect(model).not.toHaveBeenCalled();
  const { count } = await firstValueFrom(estimate$(sampler, model));
  await turn();
  expect(model).toHaveBeenCalledTimes(count);
});

it('refuses bad arguments at once, and gives later errors to the subscriber', async () => {
  expect(() => estimate$(sampler, Math.exp, { chunkSize: 1 })).toThrow('estimate$ has no option');
  await expect(lastValueFrom(estimate$(sampler, () => NaN))).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort('enough') };
  await expect(lastValueFrom(estimate$(sampler, Math.exp, options))).rejects.toBe('enough');
});

it.each([true, false])('ends on the same bits as a run that makes no running estimates (quasi: %s)', async (quasi) => {
  const options = { seed: 1, count: 30_000, quasi };
  const watched = await lastValueFrom(estimate$(sampler, Math.exp, options));
  expect(JSON.stringify(await estimate(sampler, Math.exp, options))).toBe(JSON.stringify(watched));
});
