// A family that gives only its support and log-density must agree with the one that has closed forms.
import { describe, expect, it } from 'vitest';

import { checkPositive } from '../../src/core/arguments.js';
import { continuous } from '../../src/distributions/declare/continuous.js';
import { defineFamily } from '../../src/distributions/declare/define.js';
import { discrete } from '../../src/distributions/declare/discrete.js';
import { integrated, summed } from '../../src/distributions/declare/integrated.js';
import { gamma, poisson } from '../../src/distributions/index.js';
import { lgamma } from '../../src/special/index.js';
import { expectClose, expectInvertible } from './helpers.js';

const declaration = { name: 'brief', parameters: { a: { meaning: 'its size', check: checkPositive } } };
const gammaOutline = (a) => ({ support: [0, Infinity], logpdf: (x) => (a - 1) * Math.log(x) - x });
const poissonOutline = (a) => ({ support: [0, Infinity], logpmf: (k) => k * Math.log(a) - lgamma(k + 1) });

describe.each([0.5, 3, 900])('a brief family of size %d', (a) => {
  it.each([
    ['gamma', () => continuous(integrated(gammaOutline(a))), gamma({ shape: a })],
    [
      'gamma with a mode',
      () => continuous(integrated({ ...gammaOutline(a), mode: Math.max(a - 1, 0) })),
      gamma({ shape: a }),
    ],
    ['poisson', () => discrete(summed(poissonOutline(a))), poisson({ mean: a })],
    [
      'poisson with a mode',
      () => discrete(summed({ ...poissonOutline(a), mode: Math.floor(a) })),
      poisson({ mean: a }),
    ],
  ])('is %s', (_, create, full) => {
    const brief = defineFamily(declaration, create)({ a });
    for (const u of [1e-20, 0.01, 0.4, 0.9]) {
      for (const name of ['ppf', 'isf']) expectClose(brief[name](u), full[name](u), 1e-8, 0, `${name}(${u})`);
      for (const name of [full.pmf ? 'pmf' : 'pdf', 'cdf', 'sf']) {
        expectClose(brief[name](full.isf(u)), full[name](full.isf(u)), 1e-8, 0, name);
      }
    }
    expectClose(brief.mean, full.mean, 1e-9);
    expectClose(brief.variance, full.variance, 1e-9);
    expectInvertible(brief, 20);
  });
});

it('calls the density only when it must, and keeps the closed forms that it is given', () => {
  const logpdf = () => expect.unreachable();
  const { ppf, dpdf } = continuous(integrated({ support: [0, 1], logpdf, cdf: (x) => x * x, sf: (x) => 1 - x * x }));
  expect([ppf(0.25), dpdf]).toEqual([0.5, undefined]);
});
