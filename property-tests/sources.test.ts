// One suite of laws over every source, on the kernels and again without WebAssembly.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

import type { ResumableSource, Source } from '../src/index.js';
import * as withKernels from '../src/sources/index.js';
import { foreign, viaJson } from '../test/sources/helpers.js';
import { withoutKernels } from '../test/without-kernels.js';

type Library = typeof withKernels;
type Maker<S = Source> = (library: Library, seed: number, dimension: number) => S;

const twinsOnly = await withoutKernels();

const RESUMABLE: Record<string, Maker<ResumableSource>> = {
  mt19937: (V, seed) => V.mt19937(seed),
  pcg64: (V, seed) => V.pcg64(seed),
  sobol: (V, seed, dimension) => V.sobol({ dimension, seed }),
  'unscrambled sobol': (V, _, dimension) => V.sobol({ dimension, scramble: false }),
  'sobol across 2^31': (V, seed, dimension) => V.sobol({ dimension, seed }).skip(2 ** 31 - 9),
  halton: (V, seed, dimension) => V.halton({ dimension, seed }),
  'unscrambled halton': (V, _, dimension) => V.halton({ dimension, scramble: false }),
  'halton across 2^52': (V, seed, dimension) => V.halton({ dimension, seed }).skip(2 ** 52 - 9),
  latinHypercube: (V, seed, dimension) => V.latinHypercube({ count: 40_009, dimension, seed }),
  'latinHypercube across 2^31': (V, seed, dimension) =>
    V.latinHypercube({ count: 2 ** 32, dimension, seed }).skip(2 ** 31 - 9),
};
const SAVABLE: Record<string, Maker<Omit<ResumableSource, 'skip'>>> = {
  ...RESUMABLE,
  sfc64: (V, seed) => V.sfc64(seed),
};
const ALL: Record<string, Maker> = {
  ...SAVABLE,
  fromFunction: (V, seed) => {
    const inner = V.pcg64(seed);
    return V.fromFunction(() => inner.next());
  },
  antithetic: (V, seed, dimension) => V.antithetic(V.halton({ dimension, seed })),
  'grouped antithetic': (V, seed, dimension) => V.antithetic(V.mt19937(seed), { dimension }),
  switchable: (V, seed, dimension) => V.switchable(V.sobol({ dimension, seed })),
  "a user's own, wrapped": (V, seed, dimension) => V.switchable(V.antithetic(foreign(V.sobol({ dimension, seed })))),
  nested: (V, seed) => V.antithetic(V.switchable(V.antithetic(V.switchable(V.pcg64(seed))))),
};

const seeds = fc.nat();
const dimensions = fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 400 }));
/** Around each change of path: the shortest kernel batch, the longest read-ahead, and a block. */
const lengths = fc.oneof(fc.nat(60), fc.nat(700), fc.nat(5000), fc.constantFrom(7, 47, 48, 311, 312, 313, 2048, 2049));
/** A way to draw some numbers, which leaves a source in the middle of a batch, a point or a pair. */
const steps = fc.array(fc.record({ length: lengths, singly: fc.boolean() }), { maxLength: 5 });
type Steps = { length: number; singly: boolean }[];

const take = (source: Source, length: number) => source.fill(new Float64Array(length));
const total = (plan: Steps) => plan.reduce((sum, { length }) => sum + length, 0);

function walk(source: Source, plan: Steps): Float64Array {
  const values = new Float64Array(total(plan));
  let done = 0;
  for (const { length, singly } of plan) {
    if (singly) for (let i = 0; i < length; i++) values[done + i] = source.next();
    else source.fill(values.subarray(done, done + length));
    done += length;
  }
  return values;
}

function expectSame(actual: ArrayLike<number>, expected: Float64Array) {
  expect(actual.length).toBe(expected.length);
  expect(expected.findIndex((value, i) => !Object.is(value, actual[i]))).toBe(-1);
}

describe.each(Object.entries(ALL))('%s', (_, make) => {
  it('gives the same bits on a kernel and on its twin', () => {
    fc.assert(
      fc.property(seeds, dimensions, steps, (seed, dimension, plan) => {
        expectSame(walk(make(withKernels, seed, dimension), plan), walk(make(twinsOnly, seed, dimension), plan));
      }),
    );
  });

  it('is not disturbed by other sources that share the kernels', () => {
    fc.assert(
      fc.property(seeds, dimensions, steps, (seed, dimension, plan) => {
        const source = make(withKernels, seed, dimension);
        const others = [make(withKernels, seed + 1, dimension), withKernels.mt19937(1)];
        const values = plan.flatMap((step) => {
          others.forEach((other) => walk(other, [step]));
          return [...walk(source, [step])];
        });
        expectSame(values, take(make(withKernels, seed, dimension), total(plan)));
      }),
    );
  });
});

describe.each([
  ['with WebAssembly', withKernels],
  ['without WebAssembly', twinsOnly],
])('%s', (_, V) => {
  describe.each(Object.entries(ALL))('%s', (_, make) => {
    it('stays in [0, 1), and writes only the view that it is given', () => {
      fc.assert(
        fc.property(seeds, dimensions, lengths, (seed, dimension, length) => {
          const padded = new Float64Array(length + 2).fill(-1);
          const view = padded.subarray(1, length + 1);
          expect(make(V, seed, dimension).fill(view) === view).toBe(true);
          expect(view.every((u) => u >= 0 && u < 1)).toBe(true);
          expect([padded[0], padded[length + 1]]).toEqual([-1, -1]);
        }),
      );
    });

    it('gives the same numbers however they are cut into fills and single draws', () => {
      fc.assert(
        fc.property(seeds, dimensions, steps, (seed, dimension, plan) => {
          expectSame(walk(make(V, seed, dimension), plan), take(make(V, seed, dimension), total(plan)));
        }),
      );
    });
  });

  /** Two equal sources, one of which got there by single draws and small fills. */
  const pairs = fc.tuple(seeds, dimensions, steps);
  function pairAt<S extends Source>(make: Maker<S>, [seed, dimension, plan]: [number, number, Steps]) {
    const [source, serial] = [make(V, seed, dimension), make(V, seed, dimension)];
    walk(source, plan);
    take(serial, total(plan));
    return { source, serial };
  }

  describe.each(Object.entries(SAVABLE))('%s', (_, make) => {
    it('saves a state that depends only on where it stands, and resumes from it', () => {
      fc.assert(
        fc.property(pairs, (pair) => {
          const { source, serial } = pairAt(make, pair);
          const state = source.state();
          expect(JSON.stringify(state)).toBe(JSON.stringify(serial.state()));
          const rest = take(serial, 700);
          expectSame(take(source, 700), rest);
          for (const saved of [state, state, JSON.stringify(state)])
            expectSame(take(V.restoreSource(saved), 700), rest);
        }),
      );
    });
  });

  describe.each(Object.entries(RESUMABLE))('%s', (_, make) => {
    it('skips what it would have drawn', () => {
      fc.assert(
        fc.property(pairs, lengths, (pair, numbers) => {
          const { source, serial } = pairAt(make, pair);
          const points = Math.ceil(numbers / source.dimension);
          take(serial, points * source.dimension);
          expect(source.skip(points) === source).toBe(true);
          expectSame(take(source, 700), take(serial, 700));
        }),
      );
    });

    it('is cut into even parts that equal the serial run, and stays where it stood', () => {
      fc.assert(
        fc.property(pairs, lengths, fc.integer({ min: 1, max: 5 }), (pair, numbers, parts) => {
          const { source, serial } = pairAt(make, pair);
          const { dimension } = source;
          const count = Math.ceil(numbers / dimension);
          const jobs = viaJson(V.partition(source, { count, parts }));
          const run = take(serial, count * dimension);
          expect(jobs.map((job) => Math.abs(job.count - count / parts) < 1)).toEqual(Array(parts).fill(true));
          expectSame(
            jobs.flatMap((job) => [...take(V.restoreSource(job.state), job.count * dimension)]),
            run,
          );
          expectSame(take(source, run.length), run);
        }),
      );
    });
  });
});

describe('long skips add up', () => {
  it.each([
    ['mt19937', 2n ** 26n, 8],
    ['mt19937', 2n ** 100n, 3],
    ['pcg64', 2n ** 126n, 50],
    ['sobol', 2n ** 31n - 200n, 50],
    ['halton', 2n ** 52n - 200n, 50],
    ['latinHypercube', 19_000n, 50],
  ])('for %s, up to %s', (name, max, numRuns) => {
    const skips = fc.noBias(fc.bigInt(0n, max));
    fc.assert(
      fc.property(seeds, skips, skips, (seed, a, b) => {
        const make = () => RESUMABLE[name](withKernels, seed, 3);
        expectSame(take(make().skip(a).skip(b), 400), take(make().skip(a + b), 400));
      }),
      { numRuns },
    );
  });
});

it('loses, repeats and tears no point, whenever the swaps come', () => {
  const swaps = fc.array(fc.record({ plan: steps, to: fc.nat(2) }), { maxLength: 6 });
  fc.assert(
    fc.property(seeds, dimensions, swaps, (seed, dimension, script) => {
      const makeAll = () => ['sobol', 'halton', 'antithetic'].map((name) => ALL[name](withKernels, seed, dimension));
      const [sources, models] = [makeAll(), makeAll()];
      const source = withKernels.switchable(sources[0]);
      // The model takes whole points, each from the source that was last asked for when that point began.
      let chosen = 0;
      let pending: number[] = [];
      for (const { plan, to } of script) {
        const missing = Math.max(0, Math.ceil((total(plan) - pending.length) / dimension));
        pending = [...pending, ...take(models[chosen], missing * dimension)];
        expectSame(pending.splice(0, total(plan)), walk(source, plan));
        source.use(sources[(chosen = to)]);
      }
    }),
  );
});
