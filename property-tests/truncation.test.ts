// A method's `domain` and `truncate` must give one law, whatever the distribution's functions are.
import fc from 'fast-check';
import { expect, it } from 'vitest';

import * as D from '../src/distributions/index.js';
import { dau, dgt, exact, hinv, inverse, pinv, srou, tdr } from '../src/index.js';
import { between, magnitude } from './numbers.js';

const U = [1e-6, 0.013, 0.31, 0.5, 0.87, 0.999];
const RUNS = { numRuns: 15 };

const smooth = fc.oneof(
  fc.tuple(between(-5, 5), magnitude(-2, 2)).map(([mean, sd]) => D.normal({ mean, sd })),
  between(1.5, 9).map((shape) => D.gamma({ shape })),
  magnitude(-1, 1).map((scale) => D.logistic({ scale })),
);
const counts = fc.oneof(
  magnitude(0, 3).map((mean) => D.poisson({ mean })),
  between(0.01, 0.5).map((p) => D.geometric({ p })),
);
/** Its jumps fall on the ends of the range. */
const clipped = (law, [low, high]) => ({ ...law, cdf: (x) => (x < low ? 0 : x >= high ? 1 : law.cdf(x)) });

/** A range in the body, or in the upper tail down to 10^−`depth`. */
const cut = (laws, depth) =>
  fc
    .tuple(laws, fc.oneof(between(0.2, 0.99), magnitude(-depth, -1)), between(0.001, 0.8))
    .map(([law, tail, share]) => ({ law, range: [law.isf(tail), law.isf(tail * share)] }));

function both(method, law, range, members) {
  const given = Object.fromEntries([...members, 'support'].map((name) => [name, law[name]]));
  return [method(given, { domain: range }), method(D.truncate(given, range))];
}

it.each([
  ['inverse', inverse, smooth, ['cdf'], 3],
  ['inverse', inverse, smooth, ['pdf'], 300],
  ['inverse', inverse, smooth, ['cdf', 'logpdf'], 300],
  ['pinv', pinv, smooth, ['pdf', 'cdf'], 300],
  ['hinv', hinv, smooth, ['cdf', 'pdf'], 290],
  ['exact', exact, smooth, ['cdf', 'sf', 'ppf', 'isf'], 290],
  ['exact', exact, counts, ['pmf', 'cdf'], 290],
  ['inverse', inverse, counts, ['logpmf'], 300],
  ['dgt', dgt, counts, ['pmf', 'cdf', 'sf'], 290],
])('domain and truncate agree for %s (%#)', (_, method, laws, members, depth) => {
  fc.assert(
    fc.property(cut(laws, depth), ({ law, range }) => {
      const truth = D.truncate(law, range);
      for (const inverter of both(method, law, range, members)) {
        for (const u of U) {
          const x = inverter.ppf(u);
          expect(Math.max(truth.cdf(law.pmf ? x - 1 : x) - u, u - truth.cdf(x))).toBeLessThanOrEqual(1e-10);
        }
      }
    }),
    RUNS,
  );
});

it.each([
  ['tdr', tdr, smooth, ['pdf', 'dpdf', 'mode']],
  ['srou', srou, smooth, ['pdf', 'mode']],
  ['dau', dau, counts, ['pmf']],
])('domain and truncate give the same draws for %s', (_, method, laws, members) => {
  fc.assert(
    fc.property(cut(laws, 200), ({ law, range }) => {
      const [byDomain, byTruncate] = both(method, law, range, members).map((sampler) => sampler.sample(50, 1));
      expect(byDomain.every((x) => x >= range[0] && x <= range[1])).toBe(true);
      expect(byTruncate).toEqual(byDomain);
    }),
    RUNS,
  );
});

it.each([inverse, exact])('both keep point masses at the ends (%#)', (method) => {
  fc.assert(
    fc.property(smooth, between(0.05, 0.4), between(0.6, 0.95), (law, low, high) => {
      const range = [law.ppf(low), law.ppf(high)];
      for (const inverter of both(method, clipped(law, range), range, ['cdf'])) {
        expect([...inverter.ppf([low - 1e-9, high + 1e-9])]).toEqual(range);
        expect(Math.abs(law.cdf(inverter.ppf(0.5)) - 0.5)).toBeLessThanOrEqual(1e-10);
      }
    }),
    RUNS,
  );
});
