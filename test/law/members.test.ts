import StdlibGamma from '@stdlib/stats-base-dists-gamma-ctor';
import StdlibPoisson from '@stdlib/stats-base-dists-poisson-ctor';
import jStat from 'jstat';
import ranjs from 'ranjs';
import { describe, expect, test, vi } from 'vitest';

import { complete, gamma, mixture, normal, poisson, truncate } from '../../src/distributions/index.js';
import { dau, dgt, exact, hinv, inverse, pinv, srou, tdr } from '../../src/index.js';
import { expectRefusal } from '../methods/inversion/promise.js';
import { bell, box, listening } from './helpers.js';

describe.each([
  ...[hinv, pinv, exact, inverse, tdr, srou].map((method) => [method.name, 'continuous', method, normal()]),
  ...[dgt, dau, exact, inverse].map((method) => [method.name, 'discrete', method, poisson({ mean: 3 })]),
])('%s of a %s law', (_name, _kind, method, law) => {
  test.each(['cdf', 'sf', 'ppf', 'isf'])('refuses a %s that is no function', (name) => {
    expectRefusal(() => method({ ...law, [name]: 3 }), 'INVALID_ARGUMENT', `${name} must be a function`);
  });

  test('refuses a domain on the distribution, unless the options give one too', () => {
    const misplaced = { ...law, support: undefined, domain: [1, 2] };
    expectRefusal(() => method(misplaced), 'INVALID_ARGUMENT', /Name it support/);
    expect(Math.max(...method(misplaced, { domain: [1, 2] }).sample(50, 1))).toBeLessThanOrEqual(2);
  });
});

describe.each([pinv, inverse, tdr, srou, complete, (law) => truncate(law, [-9, 9])])(
  'the members, for method %#',
  (method) => {
    const density = { pdf: bell, dpdf: (x) => -x * bell(x) };

    test.each([
      [{ suport: [0, 1] }, 'support'],
      [{ Support: [0, 1] }, 'support'],
      [{ breakPoints: [1] }, 'breakpoints'],
      [{ break_points: [1] }, 'breakpoints'],
      [{ atom: [1] }, 'atoms'],
      [{ uniModal: true }, 'unimodal'],
    ])('%j is refused as a misspelling', (members, name) => {
      expectRefusal(() => method({ ...density, ...members }), 'INVALID_ARGUMENT', `^Name it ${name}:`);
    });

    test.each([
      [{ df: 2, mu: 0, model: 'a', logcdf: Math.log, points: [1, 2], items: [1, 2] }],
      [{ suport: 'yes', atoms: 100 }],
      [{ atoms: ['H', 'O'], type: () => expect.unreachable() }],
      [{ suport: [0, 1], support: [-Infinity, Infinity] }],
      [{ mode: NaN }],
      [{ mode: null }],
      [{ mode: () => [1, 2] }],
      [{ mode: () => expect.unreachable() }],
      [{ mode: () => 0, support: () => [{ value: -Infinity }, { value: Infinity }] }],
    ])('%j changes nothing', (members) => {
      const median = (made) => made.ppf?.(0.5) ?? made.pdf?.(1) ?? made.sample(4001, 1).sort()[2000];
      expect(median(method({ ...density, ...members }))).toBeCloseTo(median(method(density)), 1);
    });
  },
);

test.each([hinv, pinv, exact, inverse, tdr, srou])(
  'a domain beside a support is ignored, with a warning (%#)',
  (method) => {
    const { made, heard } = listening(method, { ...normal(), domain: [0, 1] });
    expect(heard).toEqual([expect.stringContaining('is ignored')]);
    expect(made.warnings).toEqual(heard);
    expect(Math.min(...made.sample(50, 1))).toBeLessThan(0);
  },
);

test('by default a warning is printed, once for each text', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const high of [7, 7, 8]) inverse({ ...poisson({ mean: 3 }), domain: [0, high] });
  expect(warn).toHaveBeenCalledTimes(2);
  warn.mockRestore();
  expectRefusal(() => inverse(normal(), { onWarning: true }), 'INVALID_ARGUMENT', /onWarning/);
});

describe('objects of other libraries', () => {
  test.each([
    ['ranjs', new ranjs.dist.Gamma(3, 1), new ranjs.dist.Poisson(4)],
    ['jStat', jStat.gamma(3, 1), jStat.poisson(4)],
    ['stdlib', new StdlibGamma(3, 1), new StdlibPoisson(4)],
  ])('%s', (_, continuous, discrete) => {
    const u = [0.001, 0.3, 0.5, 0.9, 0.99999];
    for (const table of [inverse(continuous), pinv(continuous), inverse(truncate(continuous, [0, 99]))]) {
      for (const p of u) expect(gamma({ shape: 3 }).cdf(table.ppf(p))).toBeCloseTo(p, 7);
    }
    expect([...inverse(discrete).ppf(u)]).toEqual(u.map(poisson({ mean: 4 }).ppf));
    const mixed = mixture([continuous, discrete].map((distribution) => ({ weight: 1, distribution })));
    expect(mixed.mean).toBeCloseTo(3.5, 6);
  });
});

describe('a pmf and a cdf with no support', () => {
  const law = { pmf: (k) => box(k, -3, 12) / 16, cdf: (k) => Math.min(1, Math.max(0, (Math.floor(k) + 4) / 16)) };
  test.each([dgt, exact, inverse, complete, (given) => truncate(given, [-99, 99])])('reach below 0 (%#)', (method) => {
    expect([0.01, 0.1, 0.99].map((u) => method(law).ppf(u))).toEqual([-3, -2, 12]);
  });

  test('are not called below 0 where they agree at 0', () => {
    const atLeastZero = (f) => (k) => (k < 0 ? expect.unreachable() : f(k));
    const [pmf, cdf] = [(k) => 0.3 * 0.7 ** k, (k) => 1 - 0.7 ** (k + 1)].map(atLeastZero);
    for (const given of [{ pmf }, { pmf, cdf }]) expect(inverse(given).ppf(0.1)).toBe(0);
  });
});

test('false is no mass, in a logarithm too', () => {
  expect(inverse({ pmf: (k) => k < 2 ** 32 && 0.2 * 0.8 ** k }).ppf(0.5)).toBe(3);
  expect(inverse({ logpdf: (x) => x > 0 && -x }).ppf(0.5)).toBeCloseTo(Math.LN2, 9);
});
