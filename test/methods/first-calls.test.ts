import { describe, expect, it } from 'vitest';

import { normal } from '../../src/distributions/index.js';
import * as V from '../../src/index.js';
import { failure, flat } from '../streams/helpers.js';

const table = V.hinv(normal());
const SAMPLERS = {
  table,
  restored: V.restoreInverter(table.toJSON()),
  exact: V.exact(normal()),
  dgt: V.dgt([1, 2, 7]),
  dau: V.dau([1, 2, 7]),
  tdr: V.tdr(normal()),
  srou: V.srou(normal()),
};

describe.each(Object.entries(SAMPLERS))('%s', (_, sampler) => {
  const { dimension, draw, fill, sample } = sampler;
  const expected = sampler.sample(5001, 1);

  it('has dimension 1, and methods that work apart from it', () => {
    expect(dimension).toBe(1);
    expect(sample(5001, 1)).toEqual(expected);
    expect(fill(new Float64Array(5001), V.mt19937(1))).toEqual(expected);
    expect([V.mt19937(1)].map(draw)).toEqual([expected[0]]);
    if (!['exact', 'tdr', 'srou'].includes(sampler.method)) expect((0, sampler.toJSON)()).toEqual(sampler.toJSON());
  });

  it('takes a function as a source', () => {
    expect(sample(5001, V.mt19937(1).next)).toEqual(expected);
    expect(draw(V.mt19937(1).next)).toBe(expected[0]);
    expect(() => draw(() => 1)).toThrow(failure('INVALID_SOURCE', /\[0, 1\)/));
  });

  it('takes fresh entropy with no source, and does not take an index for a seed', () => {
    expect(Array.from({ length: 99 }, draw)).not.toEqual(Array.from({ length: 99 }, draw));
    expect([new Float64Array(99)].map(fill)).not.toEqual([new Float64Array(99)].map(fill));
    expect([99].map(sample)).not.toEqual([99].map(sample));
    expect(sample(5001, 1, new Float64Array(2))).toEqual(expected);
  });

  it.each([42, 'level-1', [1, 2], null])('refuses %j as the source of draw and fill', (seed) => {
    expect(() => draw(seed)).toThrow(failure('INVALID_ARGUMENT', /^source/));
    expect(() => fill(new Float64Array(1), seed)).toThrow(failure('INVALID_ARGUMENT', /^source/));
  });

  it('says why a seed will not do for draw', () => {
    expect(() => draw(42)).toThrow(failure('INVALID_ARGUMENT', /made once and kept.*repeat/));
  });

  it('fills a Float32Array with the same variates, from the same uniforms', () => {
    const [single, double] = [V.mt19937(1), V.mt19937(1)];
    expect(fill(new Float32Array(5001), single)).toEqual(Float32Array.from(sample(5001, double)));
    expect(single.next()).toBe(double.next());
    expect(fill(new Float32Array(0))).toHaveLength(0);
    expect(() => fill(new Int32Array(1))).toThrow(failure('INVALID_ARGUMENT', /^out/));
  });
});

it("maps with a table's methods", () => {
  const us = [0.1, 0.5, 0.9];
  const { knots, refine, split, uError } = table;
  expect(us.map(table.ppf)).toEqual([...table.ppf(us)]);
  expect([us, us].map(table.ppf)).toEqual([table.ppf(us), table.ppf(us)]);
  expect(Array.from([us, us], table.ppf)).toEqual([table.ppf(us), table.ppf(us)]);
  expect(us.map(table.cdf)).toEqual(us.map((x) => table.cdf(x)));
  expect(knots()).toEqual(table.knots());
  expect(split(0).intervals).toBe(table.intervals + 1);
  expect(refine(1e-5)).toBe(table);
  expect(uError({ sampleSize: 9 })).toEqual(table.uError({ sampleSize: 9 }));
});

it('draws nothing for a Float32Array that a sequence cannot fill', () => {
  const source = V.latinHypercube({ count: 5000 });
  expect(() => table.fill(new Float32Array(5001), source)).toThrow(failure('INVALID_SOURCE', /5000 of its/));
  expect(table.sample(5000, source)).toHaveLength(5000);
});

describe('a source', () => {
  it.each([
    () => V.mt19937(1),
    () => V.sfc64(1),
    () => V.sobol({ dimension: 2, seed: 1 }),
    () => V.fromFunction(V.pcg64(1).next),
    () => V.antithetic(V.pcg64(1).next),
    () => V.switchable(V.pcg64(1).next),
  ])('draws by methods that are apart from it: %#', (make) => {
    const { next, fill } = make();
    expect([...Array.from({ length: 3 }, next), ...fill(new Float64Array(3))]).toEqual([
      ...make().fill(new Float64Array(6)),
    ]);
    expect(() => fill(new Float32Array(1))).toThrow(failure('INVALID_ARGUMENT', /Float64Array/));
  });

  it('skips, saves, spawns and swaps by them too', () => {
    const { skip, spawn, state } = V.pcg64(1);
    const { use, next } = V.switchable(V.mt19937(1));
    skip(5);
    expect(state()).toEqual(V.pcg64(1).skip(5).state());
    use(spawn(1)[0]);
    expect(next()).toBe(V.pcg64(1).spawn(1)[0].next());
  });
});

it("hands a user's own sampler a source, where the stream was given a function", async () => {
  const own = { fill: (out, source) => source.fill(out) };
  const chunks = [];
  for await (const chunk of V.variates(own, { source: () => 0.25, count: 2 })) chunks.push(chunk);
  expect(flat(chunks)).toEqual([0.25, 0.25]);
});

describe('choice', () => {
  const drawn = (choice) => choice.sample(99, 1);

  it('takes equal weights, an object or a map', () => {
    const expected = drawn(V.choice(['common', 'rare'], [80, 15]));
    expect(drawn(V.choice(['a', 'b']))).toEqual(drawn(V.choice(['a', 'b'], [1, 1])));
    expect(drawn(V.choice({ common: 80, rare: 15 }))).toEqual(expected);
    expect(drawn(V.choice(new Map(Object.entries({ common: 80, rare: 15 }))))).toEqual(expected);
    expect(V.choice({ length: 1, width: 0 }).draw()).toBe('length');
  });

  it('ignores what map passes', () => {
    expect([['a'], { b: 1 }].map(V.choice).map(({ draw }) => draw())).toEqual(['a', 'b']);
    expect([[0, 1]].map(V.choice.bind(null, ['a', 'b']))[0].draw(Math.random)).toBe('b');
    expect([99].map(V.choice([1, 2]).sample)).not.toEqual([99].map(V.choice([1, 2]).sample));
  });

  it.each([
    [[['a'], [1], { replace: false }], /no option "replace"/],
    [[['a'], [1], 3], /options of choice/],
    [[['a'], { replace: false }], /^weights/],
    [[['a'], 3], /^weights/],
    [[['a', 'b'], 1, [0.9, 0.1]], /options of choice/],
    [[['a'], null], /^weights/],
    [[{ a: 1 }, [1]], /second argument/],
    [[{ a: 1, b: '2' }], /weight of "b"/],
    [[{ a: 0 }], /Every weight is 0/],
    [[new Set(['a'])], /^items/],
    [[[]], /no items/],
    [[{}], /no items/],
  ])('refuses %j', (values, message) => {
    expect(() => V.choice(...values)).toThrow(failure('INVALID_ARGUMENT', message));
  });
});
