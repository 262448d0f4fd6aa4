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
  ['normal', { sd: -1 }, 'sd'],
  ['normal', { sdd: 1 }, 'Did you mean'],
  ['lognormal', { sigma: -1 }, 'sigma'],
  ['lognormal', { mu: 50_000 }, 'from -708 to 708'],
  ['uniform', { min: 2 }, 'above min'],
  ['uniform', { min: -1e308, max: 1e308 }, 'finite distance'],
  ['triangular', { min: 0, mode: 5, max: 4 }, 'mode'],
  ['exponential', { rate: 1, scale: 1 }, 'both'],
  ['exponential', { rate: 1e-320 }, 'infinite scale'],
  ['gamma', { shape: 1, rate: 1, scale: 2 }, 'both'],
  ['beta', { a: 0, b: 1 }, 'parameter a'],
  ['beta', { a: 1, b: 1, min: 2 }, 'above min'],
  ['lognormal', { mean: 1 }, 'needs sd beside mean'],
  ['lognormal', { sd: 1 }, 'needs mean beside sd'],
  ['lognormal', { mean: 1, sigma: 1 }, 'both sigma and mean'],
  ['lognormal', { mu: 1, sd: 1 }, 'both mu and sd'],
  ['lognormal', { mean: 0, sd: 1 }, 'parameter mean'],
  ['lognormal', { mean: 1e-200, sd: 1e200 }, 'nearer in size'],
  ['pert', { min: 2, mode: 3, max: 2 }, 'parameter mode'],
  ['pert', { min: 0, mode: 1, max: 2, weight: -1 }, 'weight'],
  ['logUniform', { min: 0, max: 1 }, 'parameter min'],
  ['pareto', { shape: 2, scale: -1 }, 'parameter scale'],
  ['vonMises', { concentration: -1 }, 'concentration'],
  ['bernoulli', { p: 30 }, 'from 0 to 1'],
  ['discreteUniform', { min: 3, max: 2 }, 'parameter max'],
  ['discreteUniform', { min: 0.5, max: 2 }, 'whole number'],
  ['discreteUniform', { min: -9e15, max: 9e15 }, 'parameter max'],
  ['zipf', { exponent: 1 }, 'unless you give n'],
  ['zipf', { exponent: 2, n: 0 }, 'parameter n'],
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
  ['bernoulli', { p: 0 }, 0],
  ['bernoulli', { p: 1 }, 1],
  ['discreteUniform', { min: -4, max: -4 }, -4],
  ['betaBinomial', { n: 0, a: 2, b: 3 }, 0],
  ['zipf', { exponent: 0.5, n: 1 }, 1],
  ['normal', { mean: 0.1, sd: 0 }, 0.1],
  ['lognormal', { mu: 1, sigma: 0 }, Math.E],
  ['lognormal', { mean: 0.3, sd: 0 }, 0.3],
  ['uniform', { min: 1 }, 1],
  ['logUniform', { min: 0.1, max: 0.1 }, 0.1],
  ['beta', { a: 2, b: 3, min: 1 }, 1],
  ['triangular', { min: 2.5, mode: 2.5, max: 2.5 }, 2.5],
  ['pert', { min: 2.5, mode: 2.5, max: 2.5 }, 2.5],
  ['exponential', { scale: 0 }, 0],
  ...Object.entries(FAMILIES)
    .filter(([, { example }]) => 'scale' in example)
    .map(([name, { example }]) =>
      'location' in example
        ? [name, { ...example, location: 0.7, scale: 0 }, 0.7]
        : [name, { ...example, scale: 0 }, 0],
    ),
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
