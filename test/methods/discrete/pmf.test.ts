import { describe, expect, it } from 'vitest';

import {
  binomial,
  geometric,
  hypergeometric,
  mixture,
  negativeBinomial,
  poisson,
} from '../../../src/distributions/index.js';
import { dau, dgt, type Discrete, inverse } from '../../../src/index.js';
import { failure } from '../../streams/helpers.js';
import { expectCounts, scipy } from './helpers.js';

const { abs, exp } = Math;
const LINE = [-Infinity, Infinity] as const;
const FROM_ONE = [1, Infinity] as const;
const bump = (center: number, sd: number) => (k: number) => exp(-(((k - center) / sd) ** 2) / 2);

function factorial(k: number) {
  let product = 1;
  for (let i = 2; i <= k; i++) product *= i;
  return product;
}

const naivePoisson = (k: number) => (exp(-4) * 4 ** k) / factorial(k);

/** It never reaches 1, and would take for ever at a large k. */
function summedPoisson(k: number) {
  if (k > 1e4) throw new Error('The sum would not end.');
  let sum = -1e-15;
  for (let i = 0; i <= k; i++) sum += naivePoisson(i);
  return sum;
}

describe('inverse of a discrete distribution', () => {
  it.each<[string, string, Discrete]>([
    ['binomial(20, 0.3)', 'dgt', binomial({ n: 20, p: 0.3 })],
    ['binomial(1e8, 0.3)', 'dgt', binomial({ n: 1e8, p: 0.3 })],
    ['poisson(0.1)', 'dgt', poisson({ mean: 0.1 })],
    ['poisson(1e6)', 'dgt', poisson({ mean: 1e6 })],
    ['poisson(1e6)', 'dgt', { pmf: poisson({ mean: 1e6 }).pmf }],
    ['poisson(4)', 'dgt', { pmf: naivePoisson }],
    ['poisson(4)', 'dgt', { pmf: naivePoisson, cdf: summedPoisson }],
    ['geometric(1e-9)', 'exact', geometric({ p: 1e-9 })],
    ['geometric(0.1)', 'dgt', { pmf: (k) => 1e308 * 0.9 ** k, support: FROM_ONE }],
    ['geometric(0.1)', 'dgt', { pmf: (k) => 0.9 ** k, cdf: (k) => (1 - 0.9 ** k) * (1 - 1e-15), support: FROM_ONE }],
    ['negativeBinomial(2.5, 0.2)', 'dgt', negativeBinomial({ successes: 2.5, p: 0.2 })],
    ['hypergeometric(500, 50, 100)', 'dgt', hypergeometric({ population: 500, successes: 50, draws: 100 })],
    ['two-sided geometric', 'dgt', { pmf: (k) => exp(-abs(k) / 2), support: LINE }],
    ['zipf(3)', 'dgt', { pmf: (k) => k ** -3, support: FROM_ONE }],
  ])("equals SciPy's %s, by %s (%#)", (name, method, distribution) => {
    const sampler = inverse(distribution);
    expect(sampler.method).toBe(method);
    expect([...sampler.ppf(scipy.u)]).toEqual(scipy.quantiles[name]);
    expect(sampler.ppf([0, 1]).every(Number.isSafeInteger)).toBe(true);
  });

  it.each([poisson({ mean: 20 }), binomial({ n: 101, p: 0.5 })])('undoes the cdf exactly (%#)', (distribution) => {
    const sampler = inverse(distribution);
    for (let k = 25; k < 50; k++) expect(sampler.ppf(distribution.cdf(k))).toBe(k);
  });

  it.each([1e-4, 1e-8, 1e-12])('cuts less than %d from a heavy tail on each side', (uResolution) => {
    // The mass beyond ±k is 1 / ((k + 1)(k + 2)(k + 3)) on each side, of 1/3 in all.
    const pmf = (k: number) => (k === 0 ? 0 : 3 / (abs(k) * (abs(k) + 1) * (abs(k) + 2) * (abs(k) + 3)));
    const beyond = (k: number) => 3 / ((k + 1) * (k + 2) * (k + 3));
    const [low, high] = inverse({ pmf, support: LINE }, { uResolution }).ppf([0, 1]);
    expect(beyond(-low) + beyond(high)).toBeLessThan(uResolution);
  });

  it('truncates far in a tail, and where the CDF cannot resolve the domain', () => {
    // The geometric law has no memory.
    const shifted = inverse(geometric({ p: 0.1 }), { domain: [1001, Infinity] }).ppf(scipy.u);
    expect(Array.from(shifted, (k) => k - 1000)).toEqual(scipy.quantiles['geometric(0.1)']);
    const flat = inverse(geometric({ p: 1e-15 }), { domain: [1e14, 1e14 + 4999] });
    expect(flat.ppf(0.5001)).toBe(1e14 + 2500);
  });

  it('follows the pmf where the cdf ends too soon', () => {
    const sampler = dgt({ pmf: (k) => 0.9 ** k, ppf: () => 3, support: FROM_ONE });
    expect([...sampler.ppf(scipy.u)]).toEqual(scipy.quantiles['geometric(0.1)']);
  });
});

describe('the search for mass', () => {
  it.each<[string, Discrete, number[]]>([
    ['a far part', { pmf: (k) => bump(50, 5)(k) + bump(123_456, 5)(k) }, [50, 123_456]],
    ['parts on both sides', { pmf: (k) => bump(-7e8, 1e3)(k) + bump(3e9, 1e3)(k), support: LINE }, [-7e8, 3e9]],
    ['a lone value after a gap', { pmf: (k) => +(k === 2 || k === 54_321) }, [2, 54_321]],
    ['a lone value at a round number', { pmf: (k) => +(k === 2 || k === 1e9) }, [2, 1e9]],
    ['a lone value in a finite support', { pmf: (k) => +(k === 2 || k === 765_432), support: [0, 1e6] }, [2, 765_432]],
    [
      'a value at a breakpoint',
      { pmf: (k) => +(k === 2 || k === 987_654_321), breakpoints: [987_654_321] },
      [2, 987_654_321],
    ],
    [
      'one narrow part',
      { pmf: (k) => +(k === -1_000_003 || k === -1_000_001), support: LINE },
      [-1_000_003, -1_000_001],
    ],
    [
      'a huge mode',
      { pmf: (k) => +(abs(k - 1_234_567_890_123) === 1), mode: 1_234_567_890_124 },
      [1_234_567_890_122, 1_234_567_890_124],
    ],
  ])('finds %s', (_, distribution, medians) => {
    expect([...dgt(distribution).ppf([0.25, 0.75])]).toEqual(medians);
  });

  it('leaves the gap between the parts of a mixture out of the table', () => {
    const parts = [3, 1e7].map((mean) => ({ weight: 1, distribution: poisson({ mean }) }));
    const sampler = inverse(mixture(parts));
    expect([sampler.method, ...sampler.ppf([0.25, 0.75])]).toEqual(['dgt', 3, 1e7]);
  });

  it.each([dgt, dau])('draws values with gaps between them (%#)', (method) => {
    const counts = Array(12).fill(0);
    const sampler = method({ pmf: (k) => (k % 1000 === 0 ? 0.5 ** (k / 1000) : 0) }, { domain: [0, 11_000] });
    for (const k of sampler.sample(100_000, 3)) counts[k / 1000]++;
    expect(Object.keys(counts)).toHaveLength(12);
    expectCounts(
      counts,
      counts.map((_, i) => 0.5 ** i),
    );
  });

  it('calls the pmf as a method, at integers of the support only', () => {
    const strays: number[] = [];
    const law = {
      support: [-Infinity, -2.5] as const,
      base: 2,
      pmf(k: number) {
        if (!Number.isInteger(k) || k > -3) strays.push(k);
        return this.base ** k;
      },
    };
    expect([dgt(law).ppf(0.4), strays]).toEqual([-4, []]);
  });

  it('warns of a part that it found by luck, and of a pmf that has lost its digits', () => {
    expect(dgt({ pmf: (k) => +(k === 0 || k === 1e9) }).warnings.join()).toMatch(/1000000000 is narrower/);
    expect(dgt({ pmf: (k) => 1e-320 * 0.5 ** k, support: [0, 50] }).warnings.join()).toMatch(/Scale it up/);
  });

  it.each<[string, (k: number) => number, string, RegExp]>([
    ['a harmonic tail', (k) => 1 / (k + 1), 'INVALID_DISTRIBUTION', /infinite/],
    ['a tiny constant floor', (k) => 0.5 ** k + 1e-18, 'INVALID_DISTRIBUTION', /infinite/],
    ['an overflow beside the mass', (k) => 150 ** k / factorial(k), 'INVALID_DISTRIBUTION', /pmf\(142\) is Infinity/],
    ['NaN', (k) => (k === 3 ? NaN : 0.5 ** k), 'INVALID_DISTRIBUTION', /pmf\(3\) is NaN/],
    ['a negative value', (k) => 5 - k, 'INVALID_DISTRIBUTION', /pmf\(6\) is -1/],
    ['no number', (k) => [1, 2][k], 'INVALID_DISTRIBUTION', /pmf\(2\) is undefined/],
    ['no mass', () => 0, 'INVALID_DISTRIBUTION', /0 wherever/],
    ['a tail too long for a table', (k) => (k + 1) ** -2, 'NOT_CONVERGED', /give a cdf/],
  ])('refuses %s', (_, pmf, code, message) => {
    expect(() => inverse({ pmf })).toThrow(failure(code, message));
  });

  it("passes on the error of the user's function", () => {
    const own = new RangeError('mine');
    const cdf = () => {
      throw own;
    };
    expect(() => dgt({ pmf: (k) => 0.5 ** k, cdf })).toThrow(own);
  });
});
