import { describe, expect, test } from 'vitest';

import * as D from '../../src/distributions/index.js';
import { inverse } from '../../src/index.js';
import { lgamma } from '../../src/special/index.js';
import reference from '../fixtures/reading.json' with { type: 'json' };
import { bell, box, POSITIVE } from '../law/helpers.js';
import { expectPromise, expectRefusal } from '../methods/inversion/promise.js';
import { expectClose } from './helpers.js';

const { exp, log, log1p, PI, sqrt } = Math;

// The families are held to mpmath by the battery.
describe.each([
  ['a bell', { pdf: bell }, D.normal(), log(2 * PI) / 2],
  ['a logpdf far from 0', { logpdf: (x) => 5000 - (x * x) / 2 }, D.normal(), 5000 + log(2 * PI) / 2],
  [
    'a posterior',
    { logpdf: (p) => 700 * log(p) + 300 * log1p(-p), support: [0, 1] },
    D.beta({ a: 701, b: 301 }),
    lgamma(701) + lgamma(301) - lgamma(1002),
  ],
  ['a formula that overflows', { pdf: (x) => x * x * exp(-x), support: POSITIVE }, D.gamma({ shape: 3 }), log(2)],
  ['a pole', { pdf: (x) => x ** -0.9 * exp(-x), support: POSITIVE }, D.gamma({ shape: 0.1 }), lgamma(0.1)],
  ['a heavy tail', { pdf: (x) => (1 + (x * x) / 3) ** -2 }, D.studentT({ df: 3 }), log((sqrt(3) * PI) / 2)],
  ['no variance', { pdf: (x) => (1 + (x * x) / 2) ** -1.5 }, D.studentT({ df: 2 }), log(sqrt(8))],
  ['no mean', { pdf: (x) => 1 / (1 + x * x) }, D.cauchy(), log(PI)],
  ['a logpmf', { logpmf: (k) => k * log(900) - lgamma(k + 1) }, D.poisson({ mean: 900 }), 900],
  ['a pmf', { pmf: (k) => 0.9 ** k, support: [1, Infinity] }, D.geometric({ p: 0.1 }), log(9)],
])('complete, of %s', (_, given, family, logMass) => {
  const law = D.complete(given);

  test("has the family's functions, in far tails too", () => {
    const name = family.pmf ? 'pmf' : 'pdf';
    for (const x of [1e-20, 1e-5, 0.3].flatMap((u) => [family.ppf(u), family.isf(u)])) {
      for (const f of [name, 'cdf', 'sf']) expectClose(law[f](x), family[f](x), 1e-9, 0, `${f}(${x})`);
      expectClose(law[`log${name}`](x), family[`log${name}`](x), 0, 1e-9);
    }
    for (const u of [1e-9, 0.4321]) for (const f of ['ppf', 'isf']) expectClose(law[f](u), family[f](u), 1e-8);
  });

  test('has its moments and its mass', () => {
    expectClose(law.mean, family.mean, 1e-11, 1e-13);
    expectClose(law.variance, family.variance, 1e-10);
    expectClose(law.logMass, logMass, 0, 1e-10);
  });

  test('can be sampled', () => expectPromise(inverse(law), family.cdf, 1e-10));
});

test("matches mpmath's values where no family does", () => {
  const wells = D.complete({ pdf: (x) => exp(-(x ** 4) + 3 * x * x) });
  expectClose(wells.logMass, reference.twoWells.logMass, 1e-13);
  expectClose(wells.variance, reference.twoWells.variance, 1e-13);
  expectClose(wells.sf(4), reference.twoWells.beyond4, 1e-12);
  for (const { rate, power, ...want } of reference.conwayMaxwell) {
    const law = D.complete({ logpmf: (k) => k * log(rate) - power * lgamma(k + 1) });
    for (const name of ['mean', 'variance', 'logMass']) expectClose(law[name], want[name], 1e-11);
  }
  const zipf = D.complete({ pmf: (k) => k ** -4, support: [1, Infinity] });
  for (const name of ['mean', 'variance']) expectClose(zipf[name], reference.zipf4[name], 1e-10);
  expect(D.complete({ pmf: (k) => k ** -3, support: [1, Infinity] }).variance).toBe(Infinity);
});

test.each([
  [D.logistic(), 1e-12],
  [D.exponential(), 1e-12],
  [D.lognormal(), 1e-8],
  [D.studentT({ df: 3 }), 1e-6],
  [D.studentT({ df: 2 }), 1e-6],
  [D.cauchy(), 0],
  [D.poisson({ mean: 4 }), 1e-10],
])('a bare CDF gives quantiles and moments, and no density (%#)', (family, error) => {
  const law = D.complete({ cdf: family.cdf });
  expect(['pdf', 'pmf'].filter((name) => name in law)).toEqual([]);
  expectClose(law.isf(0.123), family.isf(0.123), 1e-13);
  expectClose(law.mean, family.mean, error, error);
  expectClose(law.variance, family.variance, error);
});

test('takes a domain, and measures the mass in it', () => {
  for (const [given, factor] of [
    [{ pdf: bell }, sqrt(2 * PI)],
    [D.normal(), 1],
  ]) {
    const half = D.complete(given, { domain: POSITIVE });
    expect(half.support).toEqual(POSITIVE);
    expectClose(half.mean, sqrt(2 / PI), 1e-13);
    expectClose(half.logMass, log(factor / 2), 1e-13);
  }
});

test('makes a density fit for a mixture, and ignores parameters that are named like moments', () => {
  const boxes = D.complete({ pdf: (x) => box(x, 0, 1) + box(x, 2, 3), mean: 99, variance: 99 });
  const mixed = D.mixture([boxes, D.constant(4.5)].map((distribution) => ({ weight: 1, distribution })));
  expectClose(mixed.mean, 3, 1e-12);
  expectClose(mixed.cdf(1.5), 0.25, 1e-12);
});

test('refuses what inverse refuses', () => {
  expectRefusal(() => D.complete({ pdf: () => 1 }), 'INVALID_DISTRIBUTION', /infinite mass/);
  expectRefusal(() => D.complete({ cdf: (x) => D.normal().cdf(x) / 2 }), 'INVALID_DISTRIBUTION', /from 0 to 1/);
  expectRefusal(() => D.complete({ pdf: bell }, { order: 3 }), 'INVALID_ARGUMENT', /no option/);
});

test('follows a heavy tail past the place where its formula overflows', () => {
  expect(D.complete({ pdf: (x) => 1 / x ** 1.1, support: [1, Infinity] }).mean).toBe(Infinity);
  expect(D.complete({ pdf: (x) => (1 + x * x) ** -0.75 }).mean).toBeNaN();
});
