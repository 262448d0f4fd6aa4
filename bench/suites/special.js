// Each special function against stdlib's, on the same arguments.
import betainc from '@stdlib/math-base-special-betainc';
import betaincinv from '@stdlib/math-base-special-betaincinv';
import erf from '@stdlib/math-base-special-erf';
import erfc from '@stdlib/math-base-special-erfc';
import gammainc from '@stdlib/math-base-special-gammainc';
import gammaincinv from '@stdlib/math-base-special-gammaincinv';
import gammaln from '@stdlib/math-base-special-gammaln';
import binomialCdf from '@stdlib/stats-base-dists-binomial-cdf';
import chiSquaredCdf from '@stdlib/stats-base-dists-chisquare-cdf';
import chiSquaredQuantile from '@stdlib/stats-base-dists-chisquare-quantile';
import fCdf from '@stdlib/stats-base-dists-f-cdf';
import fQuantile from '@stdlib/stats-base-dists-f-quantile';
import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { mt19937 } from 'variates';
import * as special from 'variates/special';

import { js, printTable, race, ratio } from '../measure.js';

const POINTS = 1000;

const source = mt19937(1);
const unit = () => source.next();
const real = (low, high) => low + (high - low) * unit();
const whole = (low, high) => Math.floor(real(low, high + 1));
const shapes = (most) => [real(0, most), real(0, most)];
const freedoms = () => [whole(1, 100), whole(1, 100)];
const trials = (n = whole(1, 100)) => [whole(0, n - 1), n];
/** The arguments, and then a point where the distribution has its mass. */
const inBody = (quantile, ...fixed) => [...fixed, quantile(...fixed, unit())];

/** Each function as stdlib spells it. */
const STDLIB = {
  erf,
  erfc,
  ndtr: (x) => normalCdf(x, 0, 1),
  ndtri: (y) => normalQuantile(y, 0, 1),
  lgamma: gammaln,
  igam: (a, x) => gammainc(x, a),
  igamc: (a, x) => gammainc(x, a, true, true),
  igami: (a, y) => gammaincinv(y, a, true),
  incbet: (a, b, x) => betainc(x, a, b),
  btdtr: (a, b, x) => betainc(x, a, b),
  incbi: (a, b, y) => betaincinv(y, a, b),
  bdtr: binomialCdf,
  bdtrc: (k, n, p) => betainc(p, k + 1, n - k),
  bdtri: (k, n, y) => betaincinv(y, k + 1, n - k, true),
  chdtr: (df, x) => chiSquaredCdf(x, df),
  chdtrc: (df, x) => gammainc(x / 2, df / 2, true, true),
  chdtri: (df, y) => chiSquaredQuantile(1 - y, df),
  fdtr: (df1, df2, x) => fCdf(x, df1, df2),
  fdtrc: (df1, df2, x) => betainc(df2 / (df2 + df1 * x), df2 / 2, df1 / 2),
  fdtri: (df1, df2, y) => fQuantile(y, df1, df2),
};

const ROWS = [
  ['erf', '0 to 1', () => [unit()]],
  ['erf', '−4 to 4', () => [real(-4, 4)]],
  ['erfc', '0 to 26', () => [real(0, 26)]],
  ['erfc', '−2 to 2', () => [real(-2, 2)]],
  ['ndtr', '−4 to 4', () => [real(-4, 4)]],
  ['ndtri', '0 to 1', () => [unit()]],
  ['lgamma', '0 to 10', () => [real(0, 10)]],
  ['lgamma', '10 to 1000', () => [real(10, 1000)]],
  ['igam', 'a and x to 30', () => shapes(30)],
  ['igam', 'a to 3', () => inBody(special.igami, real(0.1, 3))],
  ['igamc', 'a and x to 30', () => shapes(30)],
  ['igamc', 'a to 1000', () => inBody(special.igami, real(100, 1000))],
  ['igami', 'a to 100', () => [real(0.1, 100), unit()]],
  ['incbet', 'shapes to 5', () => [...shapes(5), unit()]],
  ['incbet', 'shapes to 85', () => [...shapes(85), unit()]],
  ['btdtr', 'shapes to 1e4', () => inBody(special.incbi, ...shapes(1e4))],
  ['incbi', 'shapes to 100', () => [...shapes(100), unit()]],
  ['bdtr', 'n to 100', () => [...trials(), unit()]],
  ['bdtrc', 'n to 100', () => [...trials(), unit()]],
  ['bdtri', 'n to 100', () => [...trials(), unit()]],
  ['chdtr', 'df to 100', () => [whole(1, 100), real(0, 150)]],
  ['chdtrc', 'df to 100', () => [whole(1, 100), real(0, 150)]],
  ['chdtri', 'df to 100', () => [whole(1, 100), unit()]],
  ['fdtr', 'df to 100', () => inBody(special.fdtri, ...freedoms())],
  ['fdtrc', 'df to 100', () => inBody(special.fdtri, ...freedoms())],
  ['fdtri', 'df to 100', () => [...freedoms(), unit()]],
];

/** A contestant that calls `f` at every point. The results are kept, so that no call is optimised away. */
function over(f, points) {
  const [first, second, third] = [0, 1, 2].map((i) => Float64Array.from(points, (point) => point[i]));
  const results = new Float64Array(points.length);
  return js(() => {
    for (let i = 0; i < results.length; i++) results[i] = f(first[i], second[i], third[i]);
  });
}

const rows = [];
for (const [name, domain, draw] of ROWS) {
  const points = Array.from({ length: POINTS }, () => draw());
  const times = await race(
    { variates: over(special[name], points), stdlib: over(STDLIB[name], points) },
    { per: POINTS },
  );
  rows.push({ Function: `\`${name}\``, Arguments: domain, ...times, Gain: ratio(times.stdlib, times.variates) });
}
printTable('Special functions, ns a call', rows);
