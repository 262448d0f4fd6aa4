import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

import { FAMILIES } from '../../src/distributions/catalogue.js';
import * as catalogue from '../../src/distributions/index.js';
import { expectRefusal } from './helpers.js';

it('lists every family', () => {
  const files = readdirSync(new URL('../../src/distributions/families', import.meta.url));
  const names = files.map((file) => file.replace('.ts', '').replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
  expect(Object.keys(FAMILIES).sort()).toEqual(names.sort());
});

describe.each(Object.entries(FAMILIES))('%s', (family, { create, example, parameters, kind }) => {
  const takes = `It takes: ${parameters.map(({ name }) => name).join(', ')}.`;

  it('makes its example', () => {
    expect(create(example)).toHaveProperty(kind === 'discrete' ? 'pmf' : 'pdf');
  });

  it('refuses what is not a finite number', () => {
    for (const name of Object.keys(example)) {
      for (const value of [NaN, Infinity, -Infinity, '1', null, 1n, [1], true]) {
        expectRefusal(() => create({ ...example, [name]: value }), `The parameter ${name} of ${family} must be`);
      }
    }
  });

  it('refuses a missing parameter, or gives it its default', () => {
    for (const { name, required, default: fallback } of parameters) {
      const without = () => create({ ...example, [name]: undefined });
      if (required) expectRefusal(without, `needs ${name}`, takes);
      else expect(without().ppf(0.3)).toBe(create({ ...example, [name]: fallback }).ppf(0.3));
    }
  });

  it('refuses an unknown parameter, and says what it takes', () => {
    expectRefusal(() => create({ ...example, lambda: 1 }), 'no parameter "lambda"', takes);
  });

  it('refuses positional parameters', () => {
    for (const args of [[1], [1, 2], [1, 2, 3], [[1, 2]], [null], [example, 2]]) {
      expectRefusal(() => create(...args), `The parameters of ${family} must be one object`);
    }
  });
});

it.each([
  ['normal', { sd: 0 }, 'sd'],
  ['normal', { sdd: 1 }, 'Did you mean'],
  ['lognormal', { sigma: -1 }, 'sigma'],
  ['lognormal', { mu: 50_000 }, 'from -708 to 708'],
  ['uniform', { min: 1 }, 'above min'],
  ['uniform', { min: -1e308, max: 1e308 }, 'finite distance'],
  ['triangular', { min: 0, mode: 5, max: 4 }, 'mode'],
  ['exponential', { rate: 1, scale: 1 }, 'both'],
  ['exponential', { rate: 1e-320 }, 'infinite scale'],
  ['gamma', { shape: 1, rate: 1, scale: 2 }, 'both'],
  ['beta', { a: 0, b: 1 }, 'parameter a'],
  ['binomial', { n: 2.5, p: 0.5 }, 'whole number'],
  ['binomial', { n: 2, p: 1.5 }, 'from 0 to 1'],
  ['poisson', { mean: -1 }, 'mean'],
  ['geometric', { p: 0 }, 'above 0'],
  ['negativeBinomial', { successes: 0, p: 0.5 }, 'successes'],
  ['hypergeometric', { population: 5, successes: 6, draws: 2 }, 'from 0 to 5'],
  ['hypergeometric', { population: 5, successes: 2, draws: 6 }, 'from 0 to 5'],
])('%s refuses %j', (family, parameters, words) => expectRefusal(() => catalogue[family](parameters), words));

it.each([
  ['binomial', { n: 0, p: 0.3 }, 0],
  ['binomial', { n: 70, p: 0 }, 0],
  ['binomial', { n: 70, p: 1 }, 70],
  ['poisson', { mean: 0 }, 0],
  ['geometric', { p: 1 }, 1],
  ['negativeBinomial', { successes: 2, p: 1 }, 0],
  ['hypergeometric', { population: 9, successes: 4, draws: 9 }, 4],
  ['hypergeometric', { population: 9, successes: 4, draws: 0 }, 0],
  ['hypergeometric', { population: 1, successes: 1, draws: 1 }, 1],
])('%s(%j) is certain', (family, parameters, k) => {
  const { support, pmf, cdf, sf, ppf, mode, mean, variance } = catalogue[family](parameters);
  expect([...support, ppf(0.3), mode, mean]).toEqual([k, k, k, k, k]);
  expect([pmf(k), cdf(k - 1), cdf(k), sf(k), variance]).toEqual([1, 0, 1, 0, 0]);
});

it('can be given to map', () => {
  expect([{ mean: 1 }, { mean: 2 }].map(catalogue.normal).map(({ mean }) => mean)).toEqual([1, 2]);
});
