// The laws that hold between a distribution's functions. The families come from the catalogue, so a new one is tried too.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

import { nextDown, ulp } from '../src/numerics/doubles.js';
import { FAMILIES } from '../src/distributions/catalogue.js';
import { affine, fromQuantiles, histogram, kde, mixture, truncate } from '../src/distributions/index.js';
import { expectClose, unlessRefused } from '../test/distributions/helpers.js';
import { between, magnitude } from './numbers.js';

const inBody = between(0.001, 0.999);
const inBodyOrTail = fc.oneof(inBody, magnitude(-30, -3));

/** A value of an example, moved by up to a factor of 10. A count stays whole. */
function near(value, kind) {
  if (value === 0) return between(-3, 3);
  const moved = magnitude(-1, 1).map((factor) => value * factor);
  return kind === 'discrete' && Number.isInteger(value) ? moved.map(Math.ceil) : moved;
}

/** The distribution, with a label for a failure's report; or nothing, if its arguments are refused. */
function labelled(label, create) {
  const distribution = unlessRefused(create);
  return distribution && { distribution, [fc.toStringMethod]: () => label };
}

function family(name) {
  const { example, kind, create } = FAMILIES[name];
  return fc
    .record(Object.fromEntries(Object.entries(example).map(([key, value]) => [key, near(value, kind)])))
    .map((parameters) => labelled(`${name}(${JSON.stringify(parameters)})`, () => create(parameters)))
    .filter(Boolean);
}

const truncated = (base) =>
  fc
    .tuple(base, between(0, 0.9), between(0.01, 0.1))
    .map(([made, from, share]) => {
      const range = [from, from + share].map(made.distribution.ppf);
      return labelled(`truncate(${fc.stringify(made)}, [${range}])`, () => truncate(made.distribution, range));
    })
    .filter(Boolean);

const mixed = (base) =>
  fc
    .array(fc.tuple(between(0.01, 5), base), { minLength: 1, maxLength: 3 })
    .map((parts) =>
      labelled(`mixture(${fc.stringify(parts)})`, () =>
        mixture(parts.map(([weight, { distribution }]) => ({ weight, distribution }))),
      ),
    );

const binned = fc
  .array(fc.tuple(between(0.1, 5), fc.nat(4)), { minLength: 1, maxLength: 8 })
  .map((bins) => {
    const edges = bins.reduce((sofar, [width]) => [...sofar, sofar.at(-1) + width], [-3]);
    const parameters = { edges, counts: bins.map(([, count]) => count) };
    return labelled(`histogram(${JSON.stringify(parameters)})`, () => histogram(parameters));
  })
  .filter(Boolean);

const data = fc.array(between(0, 3), { minLength: 2, maxLength: 40, size: 'max' });
const supports = fc.constantFrom([-Infinity, Infinity], [-0.1, Infinity], [-Infinity, 3.1], [-0.1, 3.1]);

const smoothed = fc
  .tuple(data, between(0.2, 2), supports)
  .map(([values, bandwidth, support]) =>
    labelled(`kde([${values}], ${bandwidth}, [${support}])`, () => kde(values, { bandwidth, support })),
  );

const estimated = fc
  .tuple(between(0, 0.9), between(1, 1.9), between(2, 3), supports)
  .map(([low, middle, high, support]) => {
    const points = { 0.05: low, 0.5: middle, 0.9: high };
    return labelled(`fromQuantiles(${JSON.stringify(points)}, [${support}])`, () => fromQuantiles(points, { support }));
  });

const moved = fc
  .tuple(fc.oneof(family('gamma'), family('gumbel'), binned), fc.constantFrom(-3, -0.1, 0.7, 20))
  .map(([made, scale]) =>
    labelled(`affine(${fc.stringify(made)}, ${scale})`, () => affine(made.distribution, { scale })),
  );

function subjects(kind, ...others) {
  const names = Object.keys(FAMILIES).filter((name) => FAMILIES[name].kind === kind);
  const plain = [...names.map((name) => [name, family(name)]), ...others];
  const any = fc.oneof(...plain.map(([, arbitrary]) => arbitrary));
  return [
    ...plain,
    [`${kind} truncate`, truncated(any)],
    [`${kind} mixture`, mixed(any)],
    [`${kind} truncate and mixture, nested`, truncated(mixed(fc.oneof(truncated(any), mixed(any))))],
  ];
}

const holds = (subject, probability, law) =>
  fc.assert(fc.property(subject, probability, ({ distribution }, u) => void law(distribution, u)));

/** A step on either side of x, over which the density is smooth and nearly straight. */
function smoothStep({ ppf, support, breakpoints = [] }, u) {
  const x = ppf(u);
  const clearances = [...support, ...breakpoints].map((point) => Math.abs(x - point));
  const step = Math.min(x - ppf(u - 0.0005), ppf(u + 0.0005) - x, ...clearances) / 32;
  fc.pre(step > 1e6 * ulp(x));
  return [x, x + step - x];
}

describe.each(
  subjects('continuous', ['histogram', binned], ['kde', smoothed], ['fromQuantiles', estimated], ['affine', moved]),
)('%s', (_, subject) => {
  it('has tails that add up to 1', () =>
    holds(subject, inBodyOrTail, ({ cdf, sf, ppf, isf }, u) => {
      for (const x of [ppf(u), isf(u)]) expectClose(cdf(x) + sf(x), 1, 1e-12);
    }));

  it('has quantiles that invert the tails', () =>
    holds(subject, inBodyOrTail, ({ cdf, sf, ppf, isf }, u) => {
      for (const [tail, x] of [
        [cdf, ppf(u)],
        [sf, isf(u)],
      ]) {
        // A location rounds x at its own size.
        const slack = 4 * ulp(Math.abs(x) + Math.abs(ppf(0.5)));
        const around = [tail(x - slack), tail(x + slack)];
        expect(Math.min(...around)).toBeLessThanOrEqual(u * (1 + 1e-11));
        expect(Math.max(...around)).toBeGreaterThanOrEqual(u * (1 - 1e-11));
      }
    }));

  it('has a density that integrates to the CDF', () =>
    holds(subject, inBody, (distribution, u) => {
      const { pdf, logpdf, cdf } = distribution;
      const [x, step] = smoothStep(distribution, u);
      const boole = [7, 32, 12, 32, 7].reduce((sum, weight, i) => sum + weight * pdf(x + (i / 2 - 1) * step), 0);
      expectClose((boole * step) / 45, cdf(x + step) - cdf(x - step), 1e-6, 1e-14);
      expectClose(Math.exp(logpdf(x)), pdf(x), 1e-12);
    }));

  it('has a dpdf that is the slope of the density', () =>
    holds(subject, inBody, (distribution, u) => {
      const { pdf, dpdf } = distribution;
      const [x, step] = smoothStep(distribution, u);
      const rise = (reach) => pdf(x + reach) - pdf(x - reach);
      expectClose(dpdf(x), (8 * rise(step / 2) - rise(step)) / (6 * step), 1e-4, (1e-11 * pdf(x)) / step);
    }));
});

/** The integer before k that a double can hold. */
const before = (k) => (k === Infinity ? Number.MAX_VALUE : Math.min(k - 1, nextDown(k)));

describe.each(subjects('discrete'))('%s', (_, subject) => {
  it('has tails that add up to 1', () =>
    holds(subject, inBodyOrTail, ({ cdf, sf, ppf, isf }, u) => {
      for (const k of [ppf(u), isf(u)]) expectClose(cdf(k) + sf(k), 1, 1e-12);
    }));

  it('has quantiles that are the first integers to reach a tail', () =>
    holds(subject, inBodyOrTail, ({ cdf, sf, ppf, isf }, u) => {
      expect([cdf(before(ppf(u))) < u, cdf(ppf(u)) >= u]).toEqual([true, true]);
      expect([sf(before(isf(u))) > u, sf(isf(u)) <= u]).toEqual([true, true]);
    }));

  it('has masses that are the steps of the tails', () =>
    holds(subject, inBodyOrTail, ({ pmf, logpmf, cdf, sf, ppf, isf }, u) => {
      const [low, high] = [ppf(u), isf(u)];
      expectClose(cdf(low - 1) + pmf(low), cdf(low), 1e-12);
      expectClose(sf(high) + pmf(high), sf(high - 1), 1e-12);
      expectClose(Math.exp(logpmf(low)), pmf(low), 1e-12);
    }));
});
