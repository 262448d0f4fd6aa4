// How often intervals hold the truth. It needs a build. With 400 runs, 90% is over four standard errors below 95%.
import { joint } from 'variates';
import { uniform } from 'variates/distributions';
import { describe, expect, test } from 'vitest';

import { MODELS, repeat, score } from '../scripts/coverage/models.js';

const RUNS = 400;
const NO_VARIANCE = 'a Pareto tail, shape 1.5';
const ALONG_ONE_AXIS = 'a step there, plus a second uniform';
/** A limit that docs/reference/estimates.md states. */
const OVERCAUTIOUS = "a step near a cell's edge";
const named = (name) => MODELS.find((model) => model.name === name);

describe.each(MODELS.filter(({ name }) => name !== NO_VARIANCE))('$name', (model) => {
  test.each([{ count: 2 ** 13 }, { count: 3000 }, { count: 2 ** 13, quasi: false }])(
    'is held with %j',
    async (options) => {
      const { held, half, width, warned, calls } = score(await repeat(model, options, RUNS), model.truth);
      expect(held).toBeGreaterThanOrEqual(0.9);
      // One replicate that differs then gives 3 / n on one side, and under 4 / n on the other.
      if (model.name === OVERCAUTIOUS && width > 2) return expect(half * calls).toBeLessThan(3.5);
      // An event that has hardly been seen has no error to compare a width with.
      if (warned < 1) expect(width).toBeLessThanOrEqual(2);
    },
  );
});

test.each([
  ['smooth and bounded', { tolerance: 1e-4 }],
  ['a lognormal', { relativeTolerance: 0.01 }],
  ['a lognormal', { relativeTolerance: 0.02, quasi: false }],
  ['a Pareto tail, shape 3', { tolerance: 0.01 }],
  ['a knock-out there', { tolerance: 1e-4 }],
  [ALONG_ONE_AXIS, { tolerance: 1e-4 }],
  [ALONG_ONE_AXIS, { tolerance: 0.01, quasi: false }],
  ['an event of 1%, in 8 dimensions', { relativeTolerance: 0.1 }],
  ['growth in 3 dimensions', { tolerance: 2e-3 }],
])('%s is held when it stops at %j', async (name, options) => {
  const { held, width, converged } = score(await repeat(named(name), options, RUNS), named(name).truth);
  expect(converged).toBe(1);
  expect(held).toBeGreaterThanOrEqual(0.9);
  expect(width).toBeLessThanOrEqual(2);
});

const cube = joint(Array(8).fill(uniform()));

// Each is a few hundredths of a cell from an edge, at the length that the count gives.
test.each([
  [0.39086, 2 ** 12],
  [0.00414, 2 ** 13],
  [0.7186, 2 ** 13],
  [0.02, 2 ** 16],
])('a step at %d of the last of 8 axes is held with %d calls', async (place, count) => {
  const model = (u) => (u[7] < place ? 2 : 0) + u[0] + u[3];
  const { held } = score(await repeat({ sampler: cube, model }, { count }, RUNS), 2 * place + 1);
  expect(held).toBeGreaterThanOrEqual(0.9);
});

// At these counts the points have just told the two axes apart, and the spread has dropped tenfold.
test.each([2 ** 12, 2 ** 14])('a product of two axes is not taken for a step at %d calls', async (count) => {
  const { width } = score(await repeat({ sampler: cube, model: (u) => u[6] * u[7] }, { count }, RUNS), 1 / 4);
  expect(width).toBeLessThanOrEqual(2);
});

test('the bell-shaped tails of a sum of bounded terms do not widen a long run', async () => {
  const model = (u) => u.reduce((a, b) => a + b);
  const { held, width } = score(await repeat({ sampler: cube, model }, { count: 2 ** 17 }, RUNS / 4), 4);
  expect(held).toBeGreaterThanOrEqual(0.9);
  expect(width).toBeLessThanOrEqual(2);
});

test.each([0.5, 0.8, 0.99])('a confidence of %d is met, and not by much more', async (confidence) => {
  const model = named('growth in 3 dimensions');
  const { held } = score(await repeat(model, { count: 2 ** 12, confidence }, RUNS), model.truth);
  expect(1 - held).toBeLessThan(2.5 * (1 - confidence));
  expect(held).toBeLessThan(confidence + 0.15);
});

test.each([true, false])('an infinite variance is noticed, with quasi: %s', async (quasi) => {
  const { converged, warned } = score(
    await repeat(named(NO_VARIANCE), { tolerance: 10, count: 2 ** 15, quasi }, RUNS),
    3,
  );
  expect(converged).toBeLessThan(0.01);
  expect(warned).toBeGreaterThan(0.99);
});
