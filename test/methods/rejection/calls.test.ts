// How the methods treat the user's functions, and how much they ask of them and of the source.
import { describe, expect, it } from 'vitest';

import { gamma } from '../../../src/distributions/index.js';
import { mt19937, srou, tdr } from '../../../src/index.js';
import { counted } from '../../streams/helpers.js';
import { type Density, NORMAL, NORMAL_AREA } from './densities.js';

/** A density that records where it is called, through `this`. */
function watched({ pdf, dpdf, support, mode }: Density) {
  return {
    support,
    mode,
    calls: [] as number[],
    pdf(x: number) {
      this.calls.push(x);
      return pdf(x);
    },
    dpdf(x: number) {
      this.calls.push(x);
      return dpdf(x);
    },
  };
}

describe.each([
  ['tdr', tdr],
  ['srou', srou],
] as const)('%s', (name, method) => {
  it.each([
    [0, Infinity],
    [0.5, 1],
    [3, 4],
  ])('calls the density only at finite points of [%d, %d]', (low, high) => {
    const density = watched(gamma({ shape: 3 }));
    const sampler = method(density, { domain: [low, high] });
    const drawn = sampler.sample(5000, 1);
    expect([...density.calls, ...drawn].filter((x) => !(x >= low && x <= high && x < Infinity))).toEqual([]);
    expect([sampler.method, sampler.warnings]).toEqual([name, []]);
  });

  it('sets up in under 5,000 calls', () => {
    const density = watched(NORMAL);
    method(density);
    expect(density.calls.length).toBeLessThan(5000);
  });

  it('draws the same when the pdf itself draws, from this very sampler too', () => {
    const other = mt19937(9);
    let isIdle = false;
    const pdf = (x: number) => {
      if (isIdle) {
        isIdle = false;
        sampler.sample(100, other);
        isIdle = true;
      }
      return NORMAL.pdf(x);
    };
    const sampler = method({ ...NORMAL, pdf });
    const expected = sampler.sample(3000, 1);
    isIdle = true;
    expect(sampler.sample(3000, 1)).toEqual(expected);
  });

  it('passes on an error from the pdf, and works afterwards', () => {
    const own = new RangeError('mine');
    let fails = false;
    const pdf = (x: number) => {
      if (fails) throw own;
      return NORMAL.pdf(x);
    };
    const sampler = method({ ...NORMAL, pdf });
    const expected = sampler.sample(3000, 1);
    fails = true;
    expect(() => sampler.sample(3000, 1)).toThrow(own);
    fails = false;
    expect(sampler.sample(3000, 1)).toEqual(expected);
  });
});

it.each([0.9, 0.99, 0.9999])('tdr calls the pdf in no more trials than a squeeze of %d leaves', (ratio) => {
  const density = watched(NORMAL);
  const sampler = tdr(density, { maxSqueezeHatRatio: ratio });
  const n = Math.round(200 / (1 - ratio));
  density.calls = [];
  sampler.sample(n, 1);
  expect(density.calls.length).toBeLessThan(270);
});

it('srou with its area sets up in five calls at most', () => {
  const density = watched(NORMAL);
  srou(density, { area: NORMAL_AREA, cdfAtMode: 0.5 });
  expect(density.calls.length).toBeLessThanOrEqual(5);
});

it.each([
  [{ area: NORMAL_AREA }, 4],
  [{ area: NORMAL_AREA, cdfAtMode: 0.5 }, 2],
  [{}, 2],
])('srou with %j takes about %d trials a variate', (options, trials) => {
  const counter = counted();
  srou(NORMAL, options).sample(20_000, counter.source);
  expect(counter.drawn / 20_000 / 2 / trials).toBeCloseTo(1, 1);
});
