import { readFileSync } from 'node:fs';

import { describe, expect, it, vi } from 'vitest';

import { cauchy, gamma, normal, pareto, uniform } from '../../src/distributions/index.js';
import { boundMean } from '../../src/estimate/interval.js';
import { momentsOf } from '../../src/estimate/moments.js';
import { dau, estimate, exact, inverse, joint, mt19937, summary, tdr } from '../../src/index.js';

const fixture = JSON.parse(readFileSync('test/fixtures/estimate.json', 'utf8'));
const [flat, bell] = [exact(uniform()), inverse(normal())];
const itself = (x) => x;
const halfWidth = ({ interval: [low, high] }) => high / 2 - low / 2;
const code = (code, text) => ({ code, message: expect.stringContaining(text) });

function expectHeld({ interval: [low, high] }, truth) {
  expect(low).toBeLessThanOrEqual(truth);
  expect(high).toBeGreaterThanOrEqual(truth);
}

describe('a run', () => {
  it('makes 2^20 calls by default, and summarises them', async () => {
    const result = await estimate(bell, Math.exp, { seed: 1 });
    expect(result).toMatchObject({ count: 2 ** 20, converged: false, warnings: [], summary: { count: 2 ** 20 } });
    expectHeld(result, fixture.means['a lognormal']);
    expect(result.summary.quantile(0.5)).toBeCloseTo(1, 2);
  });

  it.each([1, 2, 31, 63, 64, 100, 255, 256, 257, 1000, 5000, 70_000])('keeps within a count of %d', async (count) => {
    for (const quasi of [true, false]) {
      let calls = 0;
      const result = await estimate(bell, (x) => (calls++, x), { count, quasi, seed: 1 });
      expect([result.count, result.summary.count]).toEqual([calls, calls]);
      expect(calls).toBeLessThanOrEqual(count);
      expect(calls).toBeGreaterThanOrEqual(quasi ? (count * 31) / 32 : count);
      expect(halfWidth(result)).toBeGreaterThan(0);
    }
  });

  it('is plain Monte Carlo on mt19937 without quasi', async () => {
    const result = await estimate(bell, itself, { count: 5000, quasi: false, seed: 3 });
    const { mean, sd } = summary(bell.sample(5000, 3));
    expect(result.mean).toBeCloseTo(mean, 14);
    expect(result.standardError).toBeCloseTo(sd / Math.sqrt(5000), 14);
  });

  it('stops at either tolerance, and 20 times sooner on Sobol points', async () => {
    const run = (options) => estimate(bell, Math.cos, { seed: 1, ...options });
    const [quasi, pseudo] = [await run({ tolerance: 1e-3 }), await run({ tolerance: 1e-3, quasi: false })];
    const relative = await run({ tolerance: 1e-9, relativeTolerance: 1e-3 / quasi.mean });
    for (const result of [quasi, pseudo, relative]) {
      expect(result).toMatchObject({ converged: true, warnings: [] });
      expect(halfWidth(result)).toBeLessThanOrEqual(1e-3);
    }
    expect(20 * quasi.count).toBeLessThan(pseudo.count);
    expect(relative.count).toBe(quasi.count);
  });

  it('repeats with a seed of any kind, and not without one', async () => {
    const mean = async (seed) => (await estimate(bell, Math.exp, { seed, count: 256 })).mean;
    expect(await mean(['risk', 7])).toBe(await mean(['risk', 7]));
    expect(new Set(await Promise.all([1, 2, 'risk', undefined, undefined].map(mean))).size).toBe(5);
  });

  it('reports snapshots, the last of which is the result', async () => {
    const seen = [];
    const result = await estimate(bell, itself, {
      count: 2 ** 14,
      seed: 1,
      onProgress: (running) => seen.push(running),
    });
    expect(seen.map(({ summary }) => summary.count)).toEqual([256, 512, 1024, 2048, 4096, 8192, 16384]);
    expect(seen[0].summary.quantile(1)).toBe(seen[0].summary.max);
    expect(seen.at(-1)).toBe(result);
    const meddled = await estimate(bell, itself, {
      count: 2 ** 14,
      seed: 1,
      onProgress: ({ summary }) => summary.add(1e9),
    });
    expect(meddled.interval).toEqual(result.interval);
  });

  it('lets a timer abort a slow model, and calls it no more', async () => {
    const controller = new AbortController();
    let calls = 0;
    const slow = (x) => {
      if (calls++ === 0) setTimeout(() => controller.abort('enough'));
      for (const end = performance.now() + 2; performance.now() < end;);
      return x;
    };
    await expect(estimate(bell, slow, { signal: controller.signal, quasi: false })).rejects.toBe('enough');
    const atAbort = calls;
    expect(atAbort).toBeLessThan(20);
    await expect(estimate(bell, slow, { signal: controller.signal })).rejects.toBe('enough');
    expect(calls).toBe(atAbort);
  });
});

describe('samplers', () => {
  it("gives a joint's points in one array, which the model may change", async () => {
    const arrays = new Set();
    const model = (z) => (arrays.add(z), Math.exp(z.sort().reduce((a, b) => a + b) / 3));
    const result = await estimate(joint([bell, bell, bell]), model, { tolerance: 5e-3, seed: 1 });
    expectHeld(result, fixture.means['growth in 3 dimensions']);
    expect(result.count).toBeLessThan(10_000);
    expect(arrays.size).toBe(1);
  });

  it('gives an array for a joint of one coordinate too', async () => {
    expectHeld(await estimate(joint([flat]), (z) => z[0], { count: 1024, seed: 1 }), 0.5);
  });

  const boxMuller = {
    fill: (out, source) =>
      out.forEach((_, i) => (out[i] = Math.sqrt(-2 * Math.log(source.next())) * Math.cos(2 * Math.PI * source.next()))),
  };
  it.each([
    ['rejection', tdr(gamma({ shape: 3 })), itself, 3],
    ['an alias table', dau([1, 2, 1]), itself, 1],
    ["a user's own", boxMuller, (x) => x * x, 1],
    ['1,025 dimensions', joint(Array(1025).fill(inverse(uniform()))), (u) => u[1024], 0.5],
  ])('takes pseudo-random points for %s', async (_, sampler, model, truth) => {
    const result = await estimate(sampler, model, { count: 1000, confidence: 0.99, seed: 1 });
    expectHeld(result, truth);
    expect(result.count).toBe(1000);
    await expect(estimate(sampler, model, { quasi: true })).rejects.toMatchObject(code('INVALID_SOURCE', 'quasi'));
  });
});

describe('the interval', () => {
  it.each(fixture.studentQuantiles)("is Student's at $confidence for symmetric values", ({ confidence, df, t }) => {
    const values = momentsOf(Float64Array.from({ length: df + 1 }, (_, i) => i));
    const { standardError, below, above } = boundMean(values, { count: 1, step: 0, excess: [0, 0] }, confidence);
    expect(below / standardError).toBeCloseTo(t, 10);
    expect(above).toBe(below);
  });

  it.each([1, -1])('is longer towards a heavy tail (%d)', async (sign) => {
    const { mean, interval } = await estimate(bell, (x) => sign * Math.exp(x), { count: 8192, seed: 1 });
    expect(sign * (interval[0] + interval[1] - 2 * mean)).toBeGreaterThan(0);
  });

  // The edge is so near that of a cell that all the replicates agree.
  const edge = 0.5 + 1e-5;
  it.each([
    ['an event', flat, (u) => u < edge, edge],
    ['a step along one axis', joint([flat, flat]), (u) => (u[1] < edge ? 5 : 0), 5 * edge],
    ['a fall to values that came before', exact({ ppf: itself }), (u) => (u < edge ? u : 0), edge ** 2 / 2],
  ])('allows for %s that no replicate shows', async (_, sampler, model, truth) => {
    const { mean, interval } = await estimate(sampler, model, { count: 4096, seed: 1 });
    expectHeld({ interval }, truth);
    expect(interval[1] - mean).toBeGreaterThan(1 / 4096);
  });

  it.each([2 ** -1000, 2 ** 1020])('scales with values of size %d', async (scale) => {
    const run = (factor) => estimate(bell, (x) => factor * Math.sin(x + 1), { relativeTolerance: 1e-3, seed: 1 });
    const [plain, scaled] = [await run(1), await run(scale)];
    expect(scaled).toMatchObject({ count: plain.count, mean: plain.mean * scale, converged: true });
    expect(halfWidth(scaled) / scale / halfWidth(plain)).toBeCloseTo(1, 6);
  });

  it('is no narrower than the doubles at a large offset', async () => {
    const { interval } = await estimate(flat, (u) => 1e12 + u / 3, { count: 2 ** 14, seed: 1 });
    expectHeld({ interval: interval.map((end) => end - 1e12) }, 1 / 6);
  });
});

describe('it warns, and does not converge,', () => {
  it.each([
    ['for an event not yet seen', bell, (x) => x > 6, 'proves nothing'],
    ['for an event seen a few times', flat, (u) => u < 3 / 2 ** 15, 'has not settled'],
    ['for an infinite variance', exact(pareto({ shape: 1.5 })), itself, 'has not settled'],
    ['for one in the lower tail, at an offset', exact(pareto({ shape: 1.5 })), (x) => 1e9 - x, 'has not settled'],
    ['where there is no mean', exact(cauchy()), itself, 'has not settled'],
  ])('%s', async (_, sampler, model, text) => {
    const result = await estimate(sampler, model, { tolerance: 1e3, count: 2 ** 15, seed: 1 });
    expect(result).toMatchObject({ converged: false, count: 2 ** 15, warnings: [expect.stringContaining(text)] });
  });

  it('for a few outliers among other values', async () => {
    let calls = 0;
    const result = await estimate(flat, (u) => (calls++ < 3 ? 1e4 : u), { tolerance: 1e3, count: 2 ** 15, seed: 1 });
    expect(result).toMatchObject({ converged: false, warnings: [expect.stringContaining('makes up 33%')] });
  });

  it.each([true, false])('at 2^24 equal values, and bounds the chance of the event (quasi: %s)', async (quasi) => {
    const result = await estimate(bell, () => false, { tolerance: 1, quasi, seed: 1 });
    expect(result).toMatchObject({ converged: false, count: 2 ** 24, warnings: [expect.stringContaining('is 0')] });
    expect(result.interval.map((end) => end * 2 ** 24)).toEqual([0, expect.closeTo(-Math.log(0.05))]);
  });

  it('when the count runs out', async () => {
    const result = await estimate(bell, itself, { tolerance: 1e-9, count: 2048, seed: 1 });
    expect(result).toMatchObject({
      converged: false,
      warnings: [expect.stringContaining('Raise count or the tolerance')],
    });
  });

  it("when the tolerance is finer than the sampler's table", async () => {
    const result = await estimate(inverse(normal(), { uResolution: 1e-5 }), (x) => Math.exp(-x * x), {
      tolerance: 2e-6,
      seed: 1,
    });
    expect(result).toMatchObject({ converged: false, warnings: [expect.stringContaining('uResolution')] });
  });
});

describe('bad input', () => {
  it.each([NaN, -Infinity, undefined, null, '1', 1n, [1]])(
    'a model that gives %s is refused, naming the point',
    async (value) => {
      const point = bell.draw(mt19937(1));
      const refused = { ...code('INVALID_ARGUMENT', `at the point ${point}`), point, value };
      await expect(estimate(bell, () => value, { quasi: false, seed: 1 })).rejects.toMatchObject(refused);
    },
  );

  it('a vector is named as it was drawn', async () => {
    const pair = joint([bell, flat]);
    const run = estimate(pair, (z) => z.fill(NaN)[0], { quasi: false, seed: 1 });
    await expect(run).rejects.toMatchObject({ point: Array.from(pair.sample(1, 1)) });
  });

  it('an async model is refused, and its rejection is not left unhandled', async () => {
    const run = estimate(bell, () => Promise.reject(new Error('late')));
    await expect(run).rejects.toMatchObject(code('INVALID_ARGUMENT', 'a promise'));
  });

  it('an error of the model or of onProgress passes through', async () => {
    const error = new RangeError('mine');
    const fail = vi.fn(() => {
      throw error;
    });
    await expect(estimate(bell, fail)).rejects.toBe(error);
    await expect(estimate(bell, itself, { onProgress: fail })).rejects.toBe(error);
    expect(fail).toHaveBeenCalledTimes(2);
  });

  it.each([
    [{ tolerance: 0 }, 'tolerance'],
    [{ relativeTolerance: NaN }, 'relativeTolerance'],
    [{ count: 0 }, 'count'],
    [{ count: Infinity }, 'count'],
    [{ confidence: 95 }, 'confidence'],
    [{ quasi: 'yes' }, 'quasi'],
    [{ seed: NaN }, 'seed'],
    [{ signal: new AbortController() }, 'signal'],
    [{ onProgress: true }, 'onProgress'],
    [{ tolerence: 1 }, '"tolerance"'],
    [1e-3, 'one object'],
  ])('the options %j are refused', async (options, text) => {
    await expect(estimate(bell, itself, options)).rejects.toMatchObject(code('INVALID_ARGUMENT', text));
  });

  it('a distribution is no sampler, and options are no model', async () => {
    await expect(estimate(normal(), itself)).rejects.toMatchObject(code('INVALID_ARGUMENT', 'inverse(distribution)'));
    await expect(estimate(bell, { count: 10 })).rejects.toMatchObject(code('INVALID_ARGUMENT', 'model'));
  });
});
