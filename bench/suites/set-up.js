// Warm set-up for hard densities and for every family, against SciPy's PINV set-up for the normal.
import { inverse, pinv } from 'variates';
import * as D from 'variates/distributions';

import { normal } from '../laws.js';
import { js, printTable, python, race, ratio } from '../measure.js';

const { abs, exp, log, PI, sin } = Math;
const box = (x, low, high) => +(x >= low && x <= high);

const DENSITIES = {
  normal: normal.density,
  'a far mode': { pdf: (x) => exp((-x * x) / 2) + exp(-((x - 1000) ** 2) / 2) },
  'a narrow box': { pdf: (x) => box(x, 5, 5.1) },
  'an inner pole': { pdf: (x) => abs(x) ** -0.5 * exp(-abs(x)) },
  'a strong pole': { pdf: (x) => x ** -0.95 * exp(-x), support: [0, Infinity] },
  'a heavy tail': { pdf: (x) => (1 + x) ** -1.5, support: [0, Infinity] },
  'twenty humps': { pdf: (x) => sin(20 * x) ** 2, support: [0, PI] },
  'a far logpdf': { logpdf: (x) => 4999 * log(x) - x, support: [0, Infinity] },
};

const FAMILIES = [
  ['beta', { a: 0.5, b: 0.5 }],
  ['beta', { a: 3, b: 2 }],
  ['binomial', { n: 1000, p: 0.3 }],
  ['cauchy', {}],
  ['chiSquared', { df: 3 }],
  ['exponential', {}],
  ['fisherF', { df1: 3, df2: 7 }],
  ['gamma', { shape: 0.05 }],
  ['gamma', { shape: 3 }],
  ['generalizedExponential', { a: 9, b: 16, c: 3 }],
  ['generalizedNormal', { shape: 0.25 }],
  ['geometric', { p: 0.01 }],
  ['gumbel', {}],
  ['hypergeometric', { population: 1000, successes: 300, draws: 100 }],
  ['laplace', {}],
  ['logistic', {}],
  ['lognormal', {}],
  ['negativeBinomial', { successes: 5, p: 0.1 }],
  ['normal', {}],
  ['pareto', { shape: 1.5 }],
  ['poisson', { mean: 1000 }],
  ['studentT', { df: 3 }],
  ['triangular', { min: 0, mode: 0.3, max: 1 }],
  ['uniform', {}],
  ['weibull', { shape: 1.5 }],
];

const contestants = { scipy: python(normal.python, 'sampling.NumericalInversePolynomial(law)') };
for (const [name, density] of Object.entries(DENSITIES)) contestants[`pinv of ${name}`] = js(() => pinv(density));
for (const [family, parameters] of FAMILIES) {
  contestants[`inverse of ${family}(${Object.values(parameters).join(', ')})`] = js(() =>
    inverse(D[family](parameters)),
  );
}
const { scipy, ...times } = await race(contestants, { per: 1e6 });
printTable('Warm set-up', [
  { Work: 'SciPy PINV of normal', ms: scipy },
  ...Object.entries(times).map(([name, ms]) => ({ Work: name, ms, Gain: ratio(scipy, ms) })),
]);
