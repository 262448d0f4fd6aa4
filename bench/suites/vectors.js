// Dependent vectors against NumPy and SciPy: sampling in 8 and 64 dimensions, Brownian paths, and set-up in 500.
import { brownian, claytonCopula, dirichlet, joint, mt19937, multinomial, multivariateNormal, tCopula } from 'variates';
import { gamma } from 'variates/distributions';

import { js, printTable, python, race, ratio } from '../measure.js';

const BATCH = 2 ** 16;
const list = (length, item) => Array.from({ length }, (_, i) => item(i));
const matrix = (size, entry) => list(size, (i) => list(size, (j) => (i === j ? 1 : entry(i, j))));
const gammas = (dimension) => list(dimension, (i) => gamma({ shape: 0.5 + i }));

/** NumPy gets its quickest generator, and SciPy one table for every column, which spares it the sorting. */
const pythonSetup = (dimension) => `
import numpy as np
from scipy import special
from scipy.stats.sampling import NumericalInversePolynomial
class Gamma:
    def pdf(self, x): return x * x * np.exp(-x)
    def support(self): return 0, np.inf
d = ${dimension}
shape = (${Math.ceil(BATCH / dimension)}, d)
rng = np.random.default_rng(1)
table = NumericalInversePolynomial(Gamma(), center=2)
factor = np.linalg.cholesky(0.5 + 0.5 * np.eye(min(d, 64))).T
weights = np.arange(d) + 0.5
`;

const source = mt19937(1);

async function row(name, vectors, statement) {
  const { dimension } = vectors;
  const out = new Float64Array(Math.ceil(BATCH / dimension) * dimension);
  const times = await race(
    { variates: js(() => vectors.fill(out, source)), NumPy: python(pythonSetup(dimension), statement) },
    { per: out.length, rounds: 8 },
  );
  return { Vectors: name, Dimension: `${dimension}`, ...times, Gain: ratio(times.NumPy, times.variates) };
}

const NORMALS = 'rng.standard_normal(shape) @ factor';
const KINDS = [
  ['multivariateNormal', (d) => multivariateNormal({ covariance: matrix(d, () => 0.5) }), NORMALS],
  ['Gammas, Gaussian copula', (d) => joint(gammas(d), { spearman: 0.5 }), `table.ppf(special.ndtr(${NORMALS}))`],
  [
    'Gammas, t copula',
    (d) => joint(gammas(d), { copula: tCopula(0.5, { df: 4 }) }),
    `table.ppf(special.stdtr(4, ${NORMALS} / np.sqrt(rng.chisquare(4, (shape[0], 1)) / 4)))`,
  ],
  [
    'Gammas, Clayton copula',
    (d) => joint(gammas(d), { copula: claytonCopula({ theta: 3 }) }),
    'table.ppf((1 + rng.standard_exponential(shape) / rng.gamma(1 / 3, size=(shape[0], 1))) ** (-1 / 3))',
  ],
  ['dirichlet', (d) => dirichlet(list(d, (i) => i + 0.5)), 'rng.dirichlet(weights, shape[0])'],
  [
    'multinomial of 100',
    (d) => multinomial({ n: 100, p: list(d, (i) => i + 0.5) }),
    'rng.multinomial(100, weights / weights.sum(), shape[0])',
  ],
];
const sampling = [];
for (const [name, make, statement] of KINDS) {
  for (const dimension of [8, 64]) sampling.push(await row(name, make(dimension), statement));
}
printTable('Vectors on MT19937, ns a coordinate', sampling);

const paths = [];
for (const construction of ['bridge', 'steps']) {
  for (const steps of [64, 1000, 10_000, 100_000]) {
    const path = brownian({ times: list(steps, (i) => (i + 1) / steps), construction });
    paths.push(await row(construction, path, 'np.cumsum(rng.normal(0, d ** -0.5, shape), axis=1)'));
  }
}
printTable("Brownian paths against NumPy's sums of normals, ns a step", paths);

const SIZE = 500;
const decaying = matrix(SIZE, (i, j) => 0.8 ** Math.abs(i - j));
const noise = mt19937(2).fill(new Float64Array(SIZE * SIZE));
const impossible = matrix(SIZE, (i, j) => noise[Math.min(i, j) * SIZE + Math.max(i, j)] - 0.3);
const alike = Array(SIZE).fill(gamma({ shape: 2 }));
const SET_UPS = {
  multivariateNormal: () => multivariateNormal({ covariance: decaying }),
  'multivariateNormal, singular': () => multivariateNormal({ covariance: matrix(SIZE, (i, j) => Math.cos(i - j)) }),
  'correlation, one marginal': () => joint(alike, { correlation: decaying }),
  'correlation, 500 marginals': () => joint(gammas(SIZE), { correlation: decaying }),
  'spearman, with repair of a random matrix': () => joint(alike, { spearman: impossible, repair: true }),
  tCopula: () => joint(alike, { copula: tCopula(decaying, { df: 4 }) }),
};
const setUps = [];
for (const [name, setUp] of Object.entries(SET_UPS)) {
  setUps.push({ 'Set-up': name, ...(await race({ ms: js(setUp) }, { per: 1e6, rounds: 1 })) });
}
printTable('Set-up in 500 dimensions', setUps);
