import { expect, it } from 'vitest';

import { normal } from '../../src/distributions/index.js';
import * as V from '../../src/index.js';
import { failure, IMPOSSIBLE, MATRIX } from './helpers.js';

const z = V.inverse(normal());
const tied = (dependence: unknown, dimension = 2) => V.joint(Array(dimension).fill(z), dependence as never);
const mvn = (covariance: unknown, mean?: unknown) => V.multivariateNormal({ covariance, mean } as never);

// prettier-ignore
it.each<[() => unknown, RegExp]>([
  [() => tied({ correlation: [[1, 0], [0]] }), /length of correlation\[1\] must be 2/],
  [() => tied(V.gaussianCopula(0.5)), /joint\(marginals, \{ copula \}\)/],
  [() => V.joint([z, V.tdr(normal()) as never]), /Marginal 1 .* "tdr", which is no inverter/],
  [() => tied({ correlation: [1, 0, 0, 1] }), /correlation\[0\] must be a row/],
  [() => tied({ correlation: [[1, 0], null] }), /correlation\[1\] must be a row/],
  [() => tied({ correlation: [[1, '0.5'], [0.5, 1]] }), /correlation\[0\]\[1\] must be a finite number/],
  [() => tied({ spearman: [[1, 0.5], [0.4, 1]] }), /spearman\[0\]\[1\] is 0.5 and spearman\[1\]\[0\] is 0.4/],
  [() => tied({ kendall: [[1, 0], [0, 2]] }), /kendall\[1\]\[1\] must be 1/],
  [() => tied({ kendall: [[1, 50], [50, 1]], repair: true }), /kendall\[0\]\[1\] must be a number from -1 to 1/],
  [() => tied({ correlation: MATRIX }), /rows of correlation must be 2/],
  [() => tied({ correlation: NaN }), /correlation must be a number from -1 to 1/],
  [() => tied({ correlation: null }), /a number or an array of rows/],
  [() => tied({ correlation: IMPOSSIBLE }, 3), /entry \[1\]\[2\].*repair: true/],
  [() => tied({ correlation: -0.501 }, 3), /not positive semidefinite/],
  [() => tied({ spearman: 0.5 }, 1025), /at most 1024 dimensions/],
  [() => tied({ spearman: 0.5, kendall: 0.5 }), /one of spearman and kendall/],
  [() => tied({ corelation: 0.5 }), /Did you mean "correlation"/],
  [() => tied({ onWarning: true }), /onWarning must be a function/],
  [() => tied(0.5), /options of joint/],
  [() => tied({ repair: true }), /only beside/],
  [() => tied({ spearman: 0.5, repair: 'yes' }), /repair must be true or false/],
  [() => tied({ copula: { family: 'gaussian' } }), /result of gaussianCopula/],
  [() => tied({ copula: V.gaussianCopula(MATRIX) }), /rows of gaussianCopula's matrix must be 2/],
  [() => tied({ copula: V.tCopula(-0.9, { df: 3 }) }, 3), /not positive semidefinite.*repair/],
  [() => V.joint([z, V.joint([z]) as never]), /Marginal 1/],
  [() => V.joint([z, 3 as never]), /Marginal 1/],
  [() => V.gaussianCopula(IMPOSSIBLE), /not positive semidefinite/],
  [() => V.gaussianCopula(1.5), /from -1 to 1/],
  [() => V.tCopula(0.5, undefined as never), /\{ df \}/],
  [() => V.tCopula(0.5, { df: 0 }), /^df /],
  [() => V.claytonCopula({ theta: -0.5 }), /^theta /],
  [() => V.claytonCopula({ theta: 1, tail: 'both' as never }), /^tail /],
  [() => mvn(0.5, [0, 0]), /array of rows/],
  [() => mvn(MATRIX, [0, 0]), /length of mean must be 3/],
  [() => mvn([[1]], [NaN]), /mean\[0\]/],
  [() => mvn([[1, 0], [0, -1]]), /covariance\[1\]\[1\] must be a variance/],
  [() => mvn([[4, 7], [7, 9]]), /covariance\[0\]\[1\] must be a number from -6 to 6.*repair/],
  [() => mvn([[0, 1], [1, 1]]), /covariance\[0\]\[1\]/],
  [() => mvn([[1e-12, 5e-13], [2e-13, 1e-12]]), /symmetric/],
  [() => mvn(IMPOSSIBLE), /not positive semidefinite.*repair/],
  [() => V.multivariateNormal({ cov: MATRIX } as never), /no parameter "cov"/],
  [() => V.dirichlet([]), /^alpha /],
  [() => V.dirichlet([1, 0]), /alpha\[1\]/],
  [() => V.dirichlet(Array.from({ length: 10_001 }, (_, i) => i + 1)), /distinct.*10000/],
  [() => V.multinomial({ n: 1.5, p: [1] }), /^n /],
  [() => V.multinomial({ n: 1, p: [1, -1] }), /p\[1\]/],
  [() => V.multinomial({ n: 1, p: [0, 0] }), /above 0/],
  [() => V.brownian({ times: [0, 1] }), /times\[0\] must be above 0/],
  [() => V.brownian({ times: [1, 2, 2] }), /times\[2\] must be above times\[1\]/],
  [() => V.brownian({ times: new Float64Array(100_001) }), /1 to 100000/],
  [() => V.brownian({ times: [1], construction: 'pca' as never }), /^construction /],
])('refuses %s', (call, message) => {
  expect(call).toThrow(failure('INVALID_ARGUMENT', message));
});

it('names the marginal whose distribution is at fault', () => {
  expect(() => V.joint([z, { pdf: () => -1 }])).toThrow(failure('INVALID_DISTRIBUTION', /^Marginal 1: /));
  const broken = { ...z, ppf: (u: Float64Array) => u.fill(NaN) } as never;
  expect(() => V.joint([z, broken], { spearman: 0.5 })).toThrow(failure('INVALID_DISTRIBUTION', /^Marginal 1 /));
});

it('takes the index from map for no option', () => {
  expect([[z], [z, z]].map(V.joint).map(({ dimension }) => dimension)).toEqual([1, 2]);
});
