import { describe, expect, test } from 'vitest';

import * as D from '../../../src/distributions/index.js';
import { pinv } from '../../../src/index.js';
import { expectPromise, expectRefusal, mixed } from './promise.js';

const { abs, acos, exp, expm1, floor, log, max, min, PI, sin, sqrt, SQRT2 } = Math;
const POSITIVE = [0, Infinity];
const UNIT = [0, 1];

const box = (x, low, high) => +(x >= low && x <= high);
const bell = (x, mean = 0, sd = 1) => exp(-(((x - mean) / sd) ** 2) / 2) / sd;
const normal = (mean = 0, sd = 1) => D.normal({ mean, sd });
const uniform = (low, high) => D.uniform({ min: low, max: high });
const gamma = (shape) => D.gamma({ shape });
const steep = D.beta({ a: 10, b: 0.8 });
const arcsine = { cdf: (x) => (x < 0 ? acos(min(-x, 1)) / PI : 1 - acos(min(x, 1)) / PI) };
const doubleGamma = (shape, center) => ({
  cdf: (x) => (x < center ? gamma(shape).sf(center - x) / 2 : 0.5 + gamma(shape).cdf(x - center) / 2),
});

const CASES = {
  'any place and scale': [
    ...[
      [0, 1],
      [100, 1],
      [12345.678, 1],
      [-1e6, 10],
      [1.7e9, 3600],
      [0, 1e-300],
      [0, 1e300],
      [1e100, 1e98],
      [2.85e95, 8.5e94],
      [1, 1e-7],
    ].map(([mean, sd]) => [`normal(${mean}, ${sd})`, { pdf: (x) => bell(x, mean, sd) }, normal(mean, sd)]),
    ['a needle, by its logpdf', { logpdf: (x) => -((x - 299792458) ** 2) / 2 }, normal(299792458)],
    ['a huge multiple', { pdf: (x) => 1e308 * bell(x) }, normal()],
    ['a tiny multiple', { pdf: (x) => 1e-300 * bell(x) }, normal()],
    ['a shifted logpdf', { logpdf: (x) => 1e4 - (x * x) / 2 }, normal()],
    ['a support far wider than the mass', { pdf: (x) => bell(x, 40), support: [0, 1e9] }, normal(40)],
    ['a far tail', { logpdf: (x) => (-x * x) / 2, support: [100, 101] }, D.truncate(normal(), [100, 101])],
    ['a formula that overflows far out', { pdf: (x) => x * x * exp(-x), support: POSITIVE }, gamma(3)],
  ],
  'several parts': [
    ...[
      [20, 1, 1],
      [1e4, 1, 1],
      [777.7, 1, 1e-6],
      [1e6, 1e3, 1],
      [1e9, 1e7, 1],
      [0.37, 1e-5, 1e-3],
      [0, 1e-9, 1],
    ].map(([mean, sd, weight]) => [
      `a normal, and ${weight} of normal(${mean}, ${sd})`,
      { pdf: (x) => bell(x) + weight * bell(x, mean, sd) },
      mixed([1, normal()], [weight, normal(mean, sd)]),
    ]),
    [
      'a far, narrow box',
      { pdf: (x) => box(x, 0, 1) + box(x, 500.2, 500.7) },
      mixed([2, uniform(0, 1)], [1, uniform(500.2, 500.7)]),
    ],
    ...[
      [1000, 1001],
      [77.7, 77.8],
      [-2e6 - 1, -2e6],
    ].map(([low, high]) => [
      `a normal, and an open box from ${low}`,
      { pdf: (x) => bell(x) / sqrt(2 * PI) + (x > low && x < high ? 1e-3 / (high - low) : 0) },
      mixed([1, normal()], [1e-3, uniform(low, high)]),
    ]),
    [
      'a staircase',
      { pdf: (x) => floor(x) + 1, support: [0, 100] },
      { cdf: (x) => ((floor(x) + 1) * (x - floor(x) / 2)) / 5050 },
    ],
    ['twenty humps', { pdf: (x) => sin(20 * x) ** 2, support: [0, PI] }, { cdf: (x) => (x - sin(40 * x) / 40) / PI }],
    ['a kink', { pdf: (x) => exp(-abs(x - 0.3)) }, D.laplace({ location: 0.3 })],
  ],
  poles: [
    ...[0.001, 0.02, 0.5, 0.99].map((a) => [
      `gamma(${a})`,
      { pdf: (x) => x ** (a - 1) * exp(-x), support: POSITIVE },
      gamma(a),
    ]),
    ...[
      [0.5, 0.5],
      [2, 0.05],
      [5, 0.2],
      [0.01, 0.01],
    ].map(([a, b]) => [
      `beta(${a}, ${b})`,
      { logpdf: (x) => (a - 1) * log(x) + (b - 1) * log(1 - x), support: UNIT },
      D.beta({ a, b }),
    ]),
    ...[0, PI, -7.25].map((at) => [
      `an inner pole at ${at}`,
      { pdf: (x) => abs(x - at) ** -0.8 * exp(-abs(x - at)) },
      doubleGamma(0.2, at),
    ]),
    [
      'a pole on one side',
      { pdf: (x) => (x > PI ? exp(PI - x) / sqrt(x - PI) : 0) },
      { cdf: (x) => gamma(0.5).cdf(x - PI) },
    ],
    [
      "a shifted Weibull's pole",
      { pdf: (x) => (x > 60 ? (x - 60) ** -0.8 * exp(-((x - 60) ** 0.2)) : 0) },
      { cdf: (x) => -expm1(-(max(x - 60, 0) ** 0.2)) },
    ],
    [
      'a pole that rounding spreads over several doubles',
      { pdf: (x) => steep.pdf((x + 1.788) / 2.382) },
      { cdf: (x) => steep.cdf((x + 1.788) / 2.382) },
    ],
    ['poles where the formula ends', { pdf: (x) => 1 / sqrt(1 - x * x) }, arcsine],
    [
      'a pole behind rounding',
      { pdf: (x) => exp(-x) / sqrt(1 - exp(-x)), support: POSITIVE },
      { cdf: (x) => sqrt(-expm1(-max(x, 0))) },
    ],
    [
      'a pole on a background',
      { pdf: (x) => 1e-3 / sqrt(1 - x) + 1, support: UNIT },
      mixed([2e-3, D.beta({ a: 1, b: 0.5 })], [1, uniform(0, 1)]),
    ],
    [
      'two powers at one place',
      { pdf: (x) => (1 - x) ** -0.5 + (1 - x) ** -0.3, support: UNIT },
      mixed([2, D.beta({ a: 1, b: 0.5 })], [1 / 0.7, D.beta({ a: 1, b: 0.7 })]),
    ],
    [
      'a power times a logarithm',
      { pdf: (x) => -log(1 - x) / sqrt(1 - x), support: UNIT },
      { cdf: (x) => (x < 1 ? 1 - sqrt(1 - x) * (1 - log(1 - x) / 2) : 1) },
    ],
    [
      'a pole on one side of a background',
      { pdf: (x) => bell(x) + (x > 1 ? exp(1 - x) / sqrt(x - 1) : 0) },
      mixed([SQRT2, normal()], [1, { cdf: (x) => gamma(0.5).cdf(x - 1) }]),
    ],
    ['a logarithmic pole', { pdf: (x) => -log(x), support: UNIT }, { cdf: (x) => (x > 0 ? x - x * log(x) : 0) }],
  ],
  'heavy tails': [
    ['Cauchy', { pdf: (x) => 1 / (1 + x * x) }, D.cauchy()],
    ['Pareto(0.05)', { pdf: (x) => x ** -1.05, support: [1, Infinity] }, D.pareto({ shape: 0.05 })],
    ['log-normal(30)', { pdf: (x) => bell(log(x), 0, 30) / x, support: POSITIVE }, D.lognormal({ sigma: 30 })],
  ],
};

describe.each(Object.entries(CASES))('with no hint, pinv finds %s', (_, cases) => {
  test.each(cases)('%s', (_, distribution, truth) => expectPromise(pinv(distribution), (x) => truth.cdf(x), 1e-10));
});

test('a step sits on the round number, where an ulp holds more than the resolution', () => {
  const inverter = pinv({ pdf: (x) => box(x, 0, 1) + box(x, 1e7, 1e7 + 1) }, { breakpoints: [1e7] });
  expect(inverter.cdf(2)).toBeCloseTo(0.5, 11);
});

describe('options', () => {
  test.each([
    [3, 1e-14],
    [5, 1e-14],
    [17, 1e-13],
    [4, 1e-5],
    [17, 0.1],
  ])('order %i meets %d', (order, uResolution) => {
    const inverter = pinv({ pdf: (x) => 1 / sqrt((1 - x) * (1 + x)), support: [-1, 1] }, { order, uResolution });
    expectPromise(inverter, arcsine.cdf, uResolution);
  });

  test('domain truncates, and nothing is called outside it', () => {
    const seen = [Infinity, -Infinity];
    const pdf = (x) => ((seen[0] = min(seen[0], x)), (seen[1] = max(seen[1], x)), bell(x));
    const inverter = pinv({ pdf }, { domain: [3, 4] });
    expectPromise(inverter, D.truncate(normal(), [3, 4]).cdf, 1e-10);
    expect(seen[0]).toBeGreaterThanOrEqual(3);
    expect(seen[1]).toBeLessThanOrEqual(4);
  });

  test('center finds a needle', () => {
    expectPromise(pinv({ pdf: (x) => bell(x, 123456789) }, { center: 123456780 }), normal(123456789).cdf, 1e-10);
  });

  test('breakpoints find further needles, and become knots', () => {
    const inverter = pinv({ pdf: (x) => bell(x) + bell(x, 7654321, 0.5) }, { breakpoints: [7654321] });
    expectPromise(inverter, mixed([1, normal()], [1, normal(7654321, 0.5)]).cdf, 1e-10);
    expect(inverter.knots().x).toContain(7654321);
  });

  test('functions are called as methods, and may return a boolean', () => {
    const distribution = {
      edge: 2,
      support: [0, 3],
      pdf(x) {
        return x < this.edge;
      },
    };
    expectPromise(pinv(distribution), uniform(0, 2).cdf, 1e-10);
  });

  test('only doubles that are too far apart bring a warning', () => {
    expect(pinv({ pdf: bell }).warnings).toEqual([]);
    expect(pinv({ pdf: (x) => bell(x, 1e9) }).warnings).toEqual([expect.stringContaining('two ulps')]);
  });
});

describe('refusals', () => {
  test.each([
    ['a negative density', { pdf: sin, support: [0, 5] }, /pdf\(3\.\d+\) is -/],
    ['NaN amid the mass', { pdf: (x) => (box(x, 0.5, 1) ? NaN : bell(x)) }, /pdf\(0\.5\) is NaN/],
    ['NaN that cuts the mass off', { pdf: (x) => (x > 1 ? NaN : bell(x)) }, /is NaN/],
    ['a random density', { pdf: Math.random, support: UNIT }, /noise/],
    ['no mass', { pdf: () => 0 }, /no mass/],
    ['a pole of infinite mass', { pdf: (x) => 1 / x, support: [0, 100] }, /infinite mass.*x = 0/],
    ['a pole that overflows', { pdf: (x) => 1 / x ** 2, support: UNIT }, /infinite mass.*x = 0/],
    ['an inner pole of infinite mass', { pdf: (x) => 1 / abs(x - 0.3), support: UNIT }, /infinite mass.*x = 0.3/],
    ['a tail of infinite mass', { pdf: (x) => 1 / (1 + abs(x)) }, /infinite mass/],
    ['a faint floor', { pdf: (x) => bell(x) + 1e-300 }, /infinite mass/],
    ['overflow', { pdf: (x) => x ** 4999 * exp(-x), support: POSITIVE }, /logpdf/],
    ['underflow', { pdf: bell, support: [38, Infinity] }, /logpdf/],
    ['total underflow', { pdf: bell, support: [40, Infinity] }, /logpdf/],
    ['mass among the subnormals', { logpdf: (x) => -((x / 1e-310) ** 2) }, /too narrow/],
    ['a value that is no number', { pdf: () => 1n, support: UNIT }, /is 1n/],
  ])('%s', (_, distribution, message) => expectRefusal(() => pinv(distribution), 'INVALID_DISTRIBUTION', message));

  test.each([
    ['noise', { pdf: (x) => Math.fround(bell(x)) }, /noisy.*near x = /],
    ['a tail beyond the doubles', { pdf: (x) => x ** -1.001, support: [1, Infinity] }, /finite domain/],
    ['a pole that is no power law', { pdf: (x) => 1 / (x * log(x) ** 2), support: [0, 0.5] }, /pole at x = 0/],
  ])('%s', (_, distribution, message) => expectRefusal(() => pinv(distribution), 'NOT_CONVERGED', message));

  test.each([
    [{ order: 2 }, /order/],
    [{ order: 18 }, /order/],
    [{ uResolution: 1e-15 }, /uResolution/],
    [{ centre: 1 }, /Did you mean.*center/],
    [{ center: NaN }, /center/],
    [{ breakpoints: [0, NaN] }, /breakpoints\[1\]/],
    [{ domain: [2, 1] }, /domain/],
  ])('%o', (options, message) => expectRefusal(() => pinv({ pdf: bell }, options), 'INVALID_ARGUMENT', message));

  test('a missing density', () => expectRefusal(() => pinv({ cdf: (x) => x }), 'INVALID_ARGUMENT', /pdf or logpdf/));

  test("the user's own error passes through", () => {
    const error = new RangeError('mine');
    const pdf = () => {
      throw error;
    };
    expect(() => pinv({ pdf })).toThrow(error);
  });
});

test('does not spend its budget on rounding noise where the survey is sparse', () => {
  let calls = 0;
  const logpdf = (x) => (calls++, x < 2.15e115 ? -Infinity : -262 - 8.7 * log((x - 2e115) / 1.5e114));
  expectPromise(pinv({ logpdf }), (x) => 1 - max((x - 2e115) / 1.5e114, 1) ** -7.7, 1e-10);
  expect(calls).toBeLessThan(1e6);
});
