import { describe, expect, it, vi } from 'vitest';

import { seal } from '../../src/core/saved.js';
import {
  antithetic,
  fromFunction,
  halton,
  hinv,
  joint,
  latinHypercube,
  mt19937,
  partition,
  pcg64,
  restoreSource,
  type ResumableSource,
  sfc64,
  sobol,
  type Source,
  switchable,
} from '../../src/index.js';
import { directions } from '../../src/sources/sobol-21201.js';
import { failure, foreign, take } from './helpers.js';

const MAKERS: Record<string, (seed?: never) => ResumableSource> = {
  mt19937,
  pcg64,
  sobol: (seed) => sobol({ dimension: 3, seed }),
  halton: (seed) => halton({ dimension: 3, seed }),
  latinHypercube: (seed) => latinHypercube({ count: 1e6, dimension: 3, seed }),
};
const inverter = hinv({ cdf: (x) => x, support: [0, 1] }, { order: 1 });

describe.each(Object.entries(MAKERS))('%s', (_, make) => {
  it.each(
    [NaN, Infinity, null, true, {}, [], [1, NaN], [[1]], Array(2), 1n << 200_000n, 'x'.repeat(2 ** 20 + 1)].map(
      (seed) => [seed],
    ),
  )('refuses a bad seed: %#', (seed) =>
    expect(() => make(seed as never)).toThrow(failure('INVALID_ARGUMENT', /^seed/)),
  );

  it('takes its entropy from crypto when it has no seed', () => {
    expect(take(make(), 4)).not.toEqual(take(make(), 4));
    const stuck = vi.spyOn(crypto, 'getRandomValues').mockImplementation((words) => words);
    const [first, second] = [make(), make()];
    stuck.mockRestore();
    expect(take(first, 4)).toEqual(take(second, 4));
  });

  it('stays where it stood after a bad skip, fill or partition', () => {
    const source = make(1 as never);
    source.next();
    const calls: [() => unknown, RegExp][] = [
      ...[-1, -1n, 0.5, NaN, Infinity, 2 ** 53, 1n << 128n, '3', undefined].map((n): [() => unknown, RegExp] => [
        () => source.skip(n as never),
        /points to skip/,
      ]),
      [() => source.fill([0, 0] as never), /Float64Array/],
      [() => source.fill(new Float32Array(2) as never), /Float32Array/],
      [() => partition(source, { count: -1, parts: 2 }), /^count/],
      [() => partition(source, { count: Infinity, parts: 2 }), /^count/],
      [() => partition(source, { count: 10, parts: 0 }), /^parts/],
      [() => partition(source, { count: 10, parts: 1e9 }), /^parts/],
      [() => partition(source, { count: 10, part: 2 } as never), /"part"/],
      [() => partition(source, undefined as never), /options of partition/],
    ];
    for (const [call, message] of calls) expect(call).toThrow(failure('INVALID_ARGUMENT', message));
    expect(take(source, 9)).toEqual(take(make(1 as never), 10).slice(1));
  });

  it('refuses a state with any field changed or missing', () => {
    const state: Record<string, unknown> = { ...make(1 as never).state() };
    for (const [name, value] of Object.entries(state)) {
      const changed = Array.isArray(value) ? value.with(0, value[0] ^ 1) : Number(value) - 1;
      for (const replacement of [changed, undefined]) {
        expect(() => restoreSource({ ...state, [name]: replacement })).toThrow(failure('INVALID_DATA', /damaged/));
      }
    }
  });

  it('refuses a state of a later version', () => {
    const state = { ...make().state(), version: 2 };
    expect(() => restoreSource(state)).toThrow(failure('INVALID_DATA', /version 2.*Upgrade/));
  });
});

describe('restoreSource', () => {
  it.each([undefined, null, 7, '{"format', {}, inverter.toJSON()])('refuses what is no state: %#', (json) => {
    expect(() => restoreSource(json)).toThrow(failure('INVALID_DATA', /source state is damaged/));
  });

  it.each([
    ['mt19937', { words: Array(624).fill(0) }, /words/],
    ['mt19937', { words: [1, 2] }, /words/],
    ['mt19937', { used: 313 }, /used/],
    ['pcg64', { limbs: [1, 1, 1, 1, 2, 1, 1, 1] }, /limbs/],
    ['pcg64', { entropy: [-1] }, /entropy/],
    ['sobol', { axis: 3 }, /axis/],
    ['sobol', { index: 2 ** 32, axis: 1 }, /index/],
    ['sobol', { dimension: 1025 }, /dimension 1025/],
    ['sobol', { directions: '!' }, /dimension 2/],
    ['halton', { key: [1] }, /key/],
    ['halton', { dimension: 1e9 }, /dimension/],
  ])('refuses an impossible %s state whose checksum is right: %#', (name, changes, message) => {
    const state = seal(`variates/${name}`, 1, { ...MAKERS[name]().state(), ...changes, checksum: undefined });
    expect(() => restoreSource(state)).toThrow(failure('INVALID_DATA', message));
  });
});

describe.each([
  ['sobol', 2 ** 32],
  ['halton', 2 ** 53 - 1],
])('the end of %s', (name, capacity) => {
  const LEFT = 1000;
  const nearEnd = () => MAKERS[name](1 as never).skip(capacity - LEFT);
  const rest = take(nearEnd(), 3 * LEFT);
  const usedUp = failure('INVALID_SOURCE', new RegExp(`${name} sequence has \\d+ of its ${capacity} points left`));

  it.each<[string, (source: ResumableSource) => unknown]>([
    ['fill', (source) => take(source, 3 * LEFT - 2)],
    ['skip', (source) => source.skip(LEFT)],
    ['a huge skip', (source) => source.skip(1n << 100n)],
    ['partition', (source) => partition(source, { count: LEFT, parts: 2 })],
    ['a sampler', (source) => inverter.sample(LEFT, source)],
    ['a joint', (source) => joint([inverter, inverter, inverter]).sample(LEFT, source)],
    ['switchable', (source) => inverter.sample(LEFT, switchable(source))],
    ['antithetic', (source) => take(antithetic(source), 6 * LEFT - 5)],
  ])('stops %s before anything is drawn', (_, call) => {
    const source = nearEnd();
    take(source, 3);
    expect(() => call(source)).toThrow(usedUp);
    expect(take(source, 3 * LEFT - 3)).toEqual(rest.slice(3));
  });

  it('is reached by single draws, and never wraps round', () => {
    const source = nearEnd();
    expect(rest.map(() => source.next())).toEqual(rest);
    for (const spent of [source, source, restoreSource(source.state()), nearEnd().skip(LEFT)]) {
      expect(() => spent.next()).toThrow(usedUp);
      expect(take(spent.skip(0), 0)).toEqual([]);
    }
  });
});

it.each<[() => unknown, RegExp]>([
  [() => sfc64(NaN), /^seed/],
  [() => sfc64(1).spawn(0.5), /spawn/],
  [() => latinHypercube(undefined as never), /options of latinHypercube/],
  [() => latinHypercube({} as never), /^count/],
  [() => latinHypercube({ count: 0 }), /^count/],
  [() => latinHypercube({ count: 2 ** 32 + 1 }), /^count/],
  [() => latinHypercube({ count: 4, dimension: 0 }), /^dimension/],
  [() => latinHypercube({ count: 4, scramble: false } as never), /"scramble"/],
  [() => pcg64(1).spawn(-1), /spawn/],
  [() => pcg64(1).spawn(1e9), /spawn/],
  [() => sobol({ dimension: 1025 }), /1025.*variates\/sobol-21201/],
  [() => sobol({ dimension: 21202, directions }), /21202.*halton/],
  [() => sobol({ dimension: 0 }), /^dimension/],
  [() => sobol({ directions: [] as never }), /^directions/],
  [() => sobol({ dimensions: 2 } as never), /"dimensions"/],
  [() => sobol(2 as never), /options of sobol/],
  [() => halton({ dimension: 2.5 }), /^dimension/],
  [() => halton({ dimension: 1e9 }), /^dimension/],
  [() => halton({ scramble: 1 as never }), /^scramble/],
  [() => fromFunction(0.5 as never), /a function/],
  [() => antithetic(mt19937(), { dimension: 0 }), /^dimension/],
  [() => switchable(42 as never), /a source such as/],
])('refuses a bad argument: %s', (call, message) => {
  expect(call).toThrow(failure('INVALID_ARGUMENT', message));
});

it('partition refuses a source that cannot be saved', () => {
  const call = () => partition(fromFunction(Math.random) as never, { count: 4, parts: 2 });
  expect(call).toThrow(failure('INVALID_SOURCE', /skip and be saved/));
});

it('sfc64 has no skip, and says so wherever the types cannot', () => {
  const restored = restoreSource(JSON.stringify(sfc64(1).state()));
  expect('skip' in sfc64(1)).toBe(false);
  expect(() => restored.skip(1)).toThrow(failure('INVALID_SOURCE', /sfc64 cannot skip/));
  for (const source of [sfc64(1) as never, restored]) {
    expect(() => partition(source, { count: 4, parts: 2 })).toThrow(failure('INVALID_SOURCE', /sfc64.*spawn/));
  }
});

describe("the user's own generator", () => {
  it.each([1, -1e-300, NaN, '0.5', undefined])('may not give %s', (value) => {
    const own: Source = { dimension: 1, kind: 'pseudo', next: () => value as never, fill: (out) => out.fill(1) };
    for (const source of [fromFunction(() => value as never), own]) {
      expect(() => inverter.draw(source)).toThrow(failure('INVALID_SOURCE', /\[0, 1\)/));
      expect(() => inverter.sample(100, source)).toThrow(failure('INVALID_SOURCE', /\[0, 1\)/));
    }
  });

  it('must fill the array that it is given', () => {
    const source = { ...foreign(mt19937(1)), fill: (out: Float64Array) => out.map(() => 0.5) };
    expect(() => inverter.sample(4, source)).toThrow(failure('INVALID_SOURCE', /new array/));
  });

  it('has its own error passed on unchanged', () => {
    const error = new RangeError('dry');
    const source = fromFunction(() => {
      throw error;
    });
    expect(() => inverter.sample(100, antithetic(switchable(source)))).toThrow(error);
  });
});
