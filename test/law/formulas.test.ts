// Formulas that overflow, underflow or round.
import { describe, expect, test } from 'vitest';

import * as D from '../../src/distributions/index.js';
import { dgt, exact, hinv, inverse, pinv, srou, tdr } from '../../src/index.js';
import { lgamma } from '../../src/special/index.js';
import reference from '../fixtures/reading.json' with { type: 'json' };
import { expectPromise, expectRefusal, LOGISTIC } from '../methods/inversion/promise.js';
import { bell, box, factorial, listening, POSITIVE } from './helpers.js';

const { cos, exp, log, PI, sin, sqrt } = Math;

describe('a denominator that overflows', () => {
  test.each([
    ['a pmf', { pmf: (k) => 4 ** k / factorial(k) ** 0.25 }, /^Give logpmf.* 170:/],
    [
      'a pmf whose support ends before any NaN',
      { pmf: (k) => 4 ** k / factorial(k) ** 0.25, support: [0, 400] },
      /^Give logpmf/,
    ],
    ['a pmf on a finite support', { pmf: (k) => 4 ** k / factorial(k) ** 0.25, support: [0, 600] }, /^Give logpmf/],
    ['a pdf', { pdf: (x) => sqrt((x * 141 ** 141) / (x + 141) ** 142) / x, support: POSITIVE }, /^Give logpdf.* 7\.1/],
    [
      'a pdf, below 0',
      { pdf: (x) => exp(-x) / sqrt(1 + exp(-2.01 * x)), support: [-Infinity, 0] },
      /^Give logpdf.* -353/,
    ],
  ])('is warned of in %s', (_, law, text) => {
    const { made, heard } = listening(inverse, law);
    expect(heard).toEqual([expect.stringMatching(text)]);
    expect(made.warnings).toContain(heard[0]);
  });

  test.each([
    ['a box', { pdf: (x) => box(x, 0, 3) * bell(x) }],
    ['a step at 0, beyond which the formula overflows', { pdf: (x) => +(x > 0) * 3 * exp(-x) }],
    ['a normalised density times a box', { pdf: (x) => box(x, 1, 2) * (3 / 7) * x * x }],
    ['a tail that fades before it overflows', { pdf: (x) => x * x * exp(-x), support: POSITIVE }],
    ['a die', { pmf: (k) => box(k, 1, 6) }],
    ['a pmf that fades before it overflows', { pmf: (k) => 4 ** k / factorial(k) }],
  ])('is not suspected in %s', (_, law) => expect(listening(inverse, law).heard).toEqual([]));
});

describe('logpmf', () => {
  test.each(reference.conwayMaxwell)('gives the median for a rate of $rate', ({ rate, power, median }) => {
    const logpmf = (k) => k * log(rate) - power * lgamma(k + 1);
    expect(inverse({ logpmf }).ppf(0.5)).toBe(median);
    expect(dgt({ logpmf, pmf: (k) => rate ** k / factorial(k) ** power }).ppf(0.5)).toBe(median);
  });

  test('finds a second peak that is higher than the doubles reach', () => {
    const { made } = listening(inverse, { logpmf: (k) => Math.max(-k, 2000 - (k - 1e6) ** 2 / 200) });
    expect(made.ppf(0.5)).toBe(1e6);
  });

  test('serves a domain where the pmf underflows', () => {
    // The next term is 4 / 3001 of the first.
    for (const method of [inverse, exact]) {
      expect([...method(D.poisson({ mean: 4 }), { domain: [3000, 4000] }).ppf([0.9986, 0.9987])]).toEqual([3000, 3001]);
    }
  });
});

test.each([
  ['steps of 1/8', { logpdf: (x) => 1e15 * cos(x), support: [-PI, PI] }, 'NOT_CONVERGED', /^Write logpdf.*noise/],
  ['a logpdf that rounding makes flat', { logpdf: (x) => 1e17 - x, support: [0, 1] }, 'NOT_CONVERGED', /noise/],
  ['the same in a logpmf', { logpmf: (k) => 1e17 - k, support: [0, 5] }, 'NOT_CONVERGED', /^Write logpmf/],
  [
    'overflow',
    { pdf: (x) => exp(1e15 * cos(x)), support: [-PI, PI] },
    'INVALID_DISTRIBUTION',
    /^Give logpdf.*overflow/,
  ],
  [
    'a mild overflow',
    { pdf: (x) => exp(800 * cos(x)), support: [-PI, PI] },
    'INVALID_DISTRIBUTION',
    /^Give logpdf.*overflow/,
  ],
  ['underflow', D.truncate({ pdf: bell }, [100, 101]), 'INVALID_DISTRIBUTION', /^Give logpdf.*underflow/],
  ['a constant that begins near', { pdf: (x) => bell(x) + +(x > 100) }, 'INVALID_DISTRIBUTION', /infinite mass/],
])('names the cause of %s', (_, law, code, message) => expectRefusal(() => inverse(law), code, message));

test('an error carries the place and the value', () => {
  expect(() => pinv({ pdf: (x) => (box(x, 0.5, 1) ? NaN : bell(x)) })).toThrow(
    expect.objectContaining({ x: 0.5, value: NaN }),
  );
});

test('a formula may turn constant where its square overflows', () => {
  const share = (x) => (1 + x / sqrt(12 + x * x)) / 2;
  const table = pinv({ pdf: (x) => share(x) ** 8.5 * (1 - share(x)) ** 4.5 });
  expectPromise(table, (x) => D.beta({ a: 8, b: 4 }).cdf(share(x)), 1e-10);
});

test.each([
  [
    'near 0',
    { cdf: (x) => (1 + 2 / x + 2 / x / x) * exp(-2 / x), support: POSITIVE },
    (x) => D.gamma({ shape: 3 }).sf(2 / x),
  ],
  ['far out', { cdf: (x) => exp(x) / (1 + exp(x)) }, LOGISTIC.cdf],
  ['below its support', { cdf: (x) => 1 - exp(-sqrt(x)) }, D.weibull({ shape: 0.5 }).cdf],
  ['on both sides', { cdf: (x) => (2 / PI) * Math.asin(sqrt(x)) * (x > 0 ? 1 : NaN) }, D.beta({ a: 0.5, b: 0.5 }).cdf],
])('a CDF may be NaN %s, where it has no mass', (_, law, truth) => {
  const whole = [-1e4, 1e30];
  const far = D.mixture([law, D.constant(1e31)].map((distribution) => ({ weight: 1, distribution })));
  for (const made of [inverse(law), exact(law), inverse(law, { domain: whole }), D.truncate(law, whole)]) {
    for (const u of [1e-6, 0.3, 0.99]) expect(Math.abs(truth(made.ppf(u)) - u)).toBeLessThan(1e-10);
  }
  expect(far.cdf(1e30)).toBe(0.5);
});

describe('a faulty CDF beside a density', () => {
  const pdf = (x) => x * exp(-x);
  const seam = (size) => (x) => 1 - (1 + x) * exp(-x) * (x < 3 ? 1 : 1 + size);

  test.each([
    ['falls', seam(5e-7)],
    ['is noisy', (x) => D.gamma({ shape: 2 }).cdf(x) * (1 - 1e-8 * sin(1e9 * x) ** 2)],
    ['stops short of 1', (x) => D.gamma({ shape: 2 }).cdf(x) * (1 - 1e-7)],
  ])('gives way if it %s a little', (_, cdf) => {
    expectPromise(inverse({ cdf, pdf, support: POSITIVE }), D.gamma({ shape: 2 }).cdf, 1e-10);
  });

  test('is refused if the two disagree', () => {
    expectRefusal(() => inverse({ cdf: seam(0.1), pdf, support: POSITIVE }), 'INVALID_DISTRIBUTION', /falls/);
  });
});

describe('far in a tail', () => {
  const { logpdf, cdf, sf } = D.normal();
  const truth = (range) => D.truncate(D.normal(), range).cdf;

  test.each([hinv, exact, inverse])('a domain of [40, 41] works (%#)', (method) => {
    expectPromise(method(D.normal(), { domain: [40, 41] }), truth([40, 41]), 1e-10);
  });

  test.each([
    ['alone', {}],
    ['beside its tails', { cdf, sf }],
  ])('a pdf below 1e-300 is truncated as it is, %s', (_, tails) => {
    const cut = D.truncate({ pdf: (x) => exp(logpdf(x)), ...tails }, [37, Infinity]);
    for (const law of [cut, { ...cut }]) expectPromise(inverse(law), truth([37, Infinity]), 1e-10);
  });

  test('a pdf that is not normalised does not spoil the CDF beside it', () => {
    for (const range of [
      [1, 2],
      [5, 6],
      [9, 10],
    ]) {
      expectPromise(inverse({ cdf, pdf: bell }, { domain: range }), truth(range), 1e-10);
    }
    expect(D.truncate({ cdf, pdf: bell }, [1, 2]).cdf(1.001)).toBeCloseTo(truth([1, 2])(1.001), 13);
  });
});

test.each([
  [D.normal(), 0],
  [D.logistic({ location: 0.3 }), 0.3],
  [D.studentT({ df: 3 }), 0],
  [D.cauchy({ location: -7 }), -7],
  [D.uniform({ min: 1, max: 2 }), 1.5],
  [D.beta({ a: 0.5, b: 0.5 }), 0.5],
  [D.beta({ a: 3, b: 3 }), 0.5],
  [LOGISTIC, 0],
])('the median of a symmetric law is its centre (%#)', (law, centre) => {
  for (const method of [inverse, hinv, pinv]) expect(method(law).ppf(0.5)).toBe(centre);
});

describe.each([
  ['pinv', pinv],
  ['tdr', tdr],
  ['srou', srou],
])('%s', (_, method) => {
  test.each([1, -1])('warns of a denominator that overflows just before its numerator (%d)', (side) => {
    const pdf = (x) => exp(0.99 * side * x) / (1 + exp(side * x));
    const dpdf = (x) => side * pdf(x) * (0.99 - 1 / (1 + exp(-side * x)));
    const { made, heard } = listening(method, { pdf, dpdf });
    expect(heard).toEqual([expect.stringContaining(`ends at ${side * 709.78}`)]);
    expect(made.warnings).toEqual(heard);
  });

  test('does not warn of a step at 0, nor of an overflow where there is no mass', () => {
    const step = { pdf: (x) => box(x, 0, Infinity) * exp(-x), dpdf: (x) => -exp(-x) };
    const pdf = (x) => exp(x) / (1 + exp(x)) ** 2;
    const logistic = { pdf, dpdf: (x) => -pdf(x) * Math.tanh(x / 2) };
    expect([step, logistic].flatMap((law) => listening(method, law).heard)).toEqual([]);
  });

  test.each([undefined, 1e-3])('takes a formula that turns constant far out, with the mode %s', (mode) => {
    const pdf = (x) => (1 - (x / sqrt(3 + x * x)) ** 2) ** 2;
    const draws = method({ pdf, dpdf: (x) => (-36 * x) / (3 + x * x) ** 3, mode }).sample(4000, 1);
    // Student's t with 3 degrees of freedom has 1/2 + 1/π of its mass within √3.
    expect(draws.filter((x) => x * x < 3).length / 4000).toBeCloseTo(0.5 + 1 / PI, 1.4);
  });

  test('calls an overflow by its name', () => {
    const pdf = (x) => exp(800 * cos(x));
    const law = { pdf, dpdf: (x) => -800 * sin(x) * pdf(x), support: [-PI, PI] };
    expectRefusal(() => method(law), 'INVALID_DISTRIBUTION', /^Give logpdf.*overflow/);
  });
});

test('truncate does without a pdf that is too noisy to integrate, as domain does', () => {
  const { cdf } = LOGISTIC;
  const cut = D.truncate({ cdf, pdf: (x) => cdf(x) * (1 - cdf(x)) }, [3, Infinity]);
  expectPromise(inverse(cut), (x) => Math.max(0, 1 - cdf(-x) / cdf(-3)), 1e-10);
  expect(cut.mean).toBeCloseTo(3 + Math.log1p(exp(-3)) / cdf(-3), 7);
});
