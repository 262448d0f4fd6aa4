// Seeded tests of fit, in 32 bins that SciPy's quantiles make equally likely.
import { describe, it } from 'vitest';

import { lastAtMost } from '../../../src/numerics/doubles.js';
import * as D from '../../../src/distributions/index.js';
import { type Sampler, srou, tdr } from '../../../src/index.js';
import { expectCounts, scipy } from '../discrete/helpers.js';
import { bare, bell, type Density, NORMAL, NORMAL_AREA } from './densities.js';

const { abs, cos, exp, max, min, PI, sign, sin, sqrt } = Math;

interface Placing {
  domain?: [number, number];
  location?: number;
  scale?: number;
}

function expectFit(sampler: Sampler, law: string, { location = 0, scale = 1 }: Placing = {}, n = 40_000) {
  const edges = scipy.edges[law];
  const counts = Array(edges.length + 1).fill(0);
  for (const x of sampler.sample(n, 11)) counts[lastAtMost(edges, (x - location) / scale) + 1]++;
  expectCounts(counts, Array(counts.length).fill(1));
}

const sigmoid = (x: number) => 1 / (1 + exp(-x));
const CANCELLING = (x: number) => sigmoid(x) * (1 - sigmoid(x));
const PLACES = [
  [5, 1],
  [1234.5, 0.1],
  [-1e9, 3],
  [1, 1e-9],
  [0, 1e-300],
  [5e20, 1e20],
  [1e300, 1e298],
];

const CASES: [string, string, Density, Placing?][] = [
  ...PLACES.map(([location, scale]): (typeof CASES)[0] => [
    'normal',
    `at ${location} ± ${scale}`,
    bell(location, scale),
    { location, scale },
  ]),
  ['normal', 'of a subnormal height', bell(0, 1, 1e-310)],
  ['normal', 'of the greatest height', bell(0, 1, Number.MAX_VALUE)],
  ['normal', 'in a huge domain', NORMAL, { domain: [-1e308, 1e308] }],
  ['normal on [3, 4]', 'with the mode off the domain', NORMAL, { domain: [3, 4] }],
  ['normal above 37', 'where the pdf nearly underflows', NORMAL, { domain: [37, Infinity] }],
  ['normal below -200', 'by its logpdf', D.normal(), { domain: [-Infinity, -200] }],
  [
    'exponential',
    'as a normal tail whose logpdf is noisy',
    D.normal(),
    { domain: [1e5, Infinity], location: 1e5, scale: 1e-5 },
  ],
  ['cauchy', 'whose tails are the heaviest allowed', bare(D.cauchy())],
  ['pareto(1)', 'which is its own hat', bare(D.pareto({ shape: 1 }))],
  ['lognormal(1.4)', 'which is only just T-concave', bare(D.lognormal({ sigma: 1.4 }))],
  ['exponential', 'with the mode at an end', bare(D.exponential())],
  ['exponential', 'with a jump and no support', { pdf: (x) => (x > 0 ? exp(-x) : 0), dpdf: (x) => -exp(-x), mode: 0 }],
  ['uniform', 'far from 0', D.uniform({ min: 1e9, max: 1e9 + 1 }), { location: 1e9 }],
  [
    'laplace',
    'whose dpdf is NaN at the kink',
    { pdf: (x) => exp(-abs(x)), dpdf: (x) => (-x / abs(x)) * exp(-abs(x)), mode: 0 },
  ],
  [
    'trapezoid',
    'with a flat top',
    { pdf: (x) => max(0, min(1, 3 - abs(x))), dpdf: (x) => (abs(x) > 2 ? -sign(x) : 0), mode: 1 },
  ],
  [
    'logistic',
    'by a formula that cancels',
    { pdf: CANCELLING, dpdf: (x) => CANCELLING(x) * (1 - 2 * sigmoid(x)), mode: 0 },
  ],
  ['normal', 'which rounds to below 0 in its tails', { ...NORMAL, pdf: (x) => NORMAL.pdf(x) - 1e-17 * +(abs(x) < 50) }],
  ['gamma(3)', 'from the catalogue', D.gamma({ shape: 3 })],
  [
    'gamma(51)',
    'by a formula that overflows',
    { pdf: (x) => x ** 50 * exp(-x), dpdf: (x) => (50 - x) * x ** 49 * exp(-x), support: [0, Infinity], mode: 50 },
  ],
  ['beta(1.3, 1.2)', 'with infinite slopes at the ends', bare(D.beta({ a: 1.3, b: 1.2 }))],
  ['beta(3, 2)', 'with a rounded mode', { ...bare(D.beta({ a: 3, b: 2 })), mode: 0.67 }],
  ['beta(2, 1)', 'with the mode at the upper end', bare(D.beta({ a: 2, b: 1 }))],
  ['semicircle', 'which is NaN outside', { pdf: (x) => sqrt(2 - x * x), dpdf: (x) => -x / sqrt(2 - x * x), mode: 0 }],
  [
    'cosine',
    'which is NaN at 0',
    { pdf: (x) => (x / x) * (1 + cos(x)), dpdf: (x) => -sin(x), support: [-PI, PI], mode: 0 },
  ],
];

describe.each(CASES)('%s, %s', (law, _, density, placing = {}) => {
  const { domain } = placing;
  it('by tdr', () => expectFit(tdr(density, { domain }), law, placing));
  it('by tdr without the mode', () => expectFit(tdr({ ...density, mode: undefined }, { domain }), law, placing));
  it('by srou', () => expectFit(srou(density, { domain }), law, placing));
});

describe('tdr', () => {
  it.each([
    ['normal', NORMAL],
    ['laplace', D.laplace()],
    ['exponential', D.exponential()],
    ['uniform', D.uniform()],
    ['beta(1.3, 1.2)', D.beta({ a: 1.3, b: 1.2 })],
  ])('fits %s with c = 0', (law, density) => expectFit(tdr(density, { c: 0 }), law));

  it.each([-0.5, 0] as const)('fits under the loosest and the tightest hat, with c = %d', (c) => {
    expectFit(
      tdr(NORMAL, { c, constructionPoints: [-3, 0, 0, 0.1, 1e9], maxSqueezeHatRatio: 0 }),
      'normal',
      {},
      400_000,
    );
    expectFit(tdr(NORMAL, { c, maxSqueezeHatRatio: 0.999999 }), 'normal', {}, 400_000);
  });

  it.each([3, 3000])('takes a mode of %d as no more than a hint', (mode) =>
    expectFit(tdr({ ...NORMAL, mode }), 'normal'),
  );
});

describe('srou with its area', () => {
  it.each([
    ['normal', NORMAL, { area: NORMAL_AREA }],
    ['normal', NORMAL, { area: NORMAL_AREA, cdfAtMode: 0.5 }],
    ['normal', NORMAL, { area: 10 }],
    ['cauchy', D.cauchy(), { area: 1, cdfAtMode: 0.5 }],
    ['exponential', D.exponential(), { area: 1 }],
    ['uniform', { ...bare(D.uniform()), mode: 0.25 }, { area: 1, cdfAtMode: 0.25 }],
    ['beta(2, 1)', D.beta({ a: 2, b: 1 }), { area: 1, cdfAtMode: 1 }],
    ['normal on [3, 4]', NORMAL, { domain: [3, 4] as const, area: 0.0033044 }],
  ])('fits %s (%#)', (law, density, options) => expectFit(srou(density as Density, options), law));
});
