// What every inverter promises, checked against an exact CDF.
import { expect } from 'vitest';

import { GRID, nextDown, nextUp } from '../../../src/numerics/doubles.js';
import { mt19937 } from '../../../src/index.js';

const MOST_INTERVALS_PROBED = 1500;
const POINTS_PER_INTERVAL = 7;

export const LOGISTIC = {
  cdf: (x) => 1 / (1 + Math.exp(-x)),
  pdf: (x) => 0.25 / Math.cosh(x / 2) ** 2,
  dpdf: (x) => (-0.25 * Math.tanh(x / 2)) / Math.cosh(x / 2) ** 2,
};

/** Rising uniforms: the body, both tails, runs of neighbours, the inside of intervals and both sides of knots. */
export function probes(inverter) {
  const source = mt19937(1);
  const u = [0, 1];
  for (let i = 0; i < 500; i++) {
    const [body, tail] = [source.next(), 2 ** (-53 * source.next())];
    u.push(body, nextUp(body), body + GRID, body + 2 * GRID, tail, nextUp(tail), 1 - tail, 1 - tail + GRID);
  }
  const knots = inverter.knots?.().u ?? [];
  const stride = Math.ceil(knots.length / MOST_INTERVALS_PROBED);
  for (let i = 0; i + 1 < knots.length; i += stride) {
    const [from, to] = [knots[i], knots[i + 1]];
    u.push(from, from + GRID, to - 2 * GRID, to - GRID, to);
    for (let k = 0; k < POINTS_PER_INTERVAL; k++)
      u.push(from + ((k + source.next()) / POINTS_PER_INTERVAL) * (to - from));
  }
  return Float64Array.from(u.filter((value) => value >= 0 && value <= 1)).sort();
}

export function expectRising(inverter) {
  const u = probes(inverter);
  const x = inverter.ppf(u);
  expect(
    u.find((_, i) => !Number.isFinite(x[i])),
    'u whose ppf is not finite',
  ).toBeUndefined();
  expect(
    u.find((_, i) => x[i] < x[i - 1]),
    'u where ppf falls',
  ).toBeUndefined();
}

/** Where the inverter has warned, and two ulps hold more than the resolution, x may be two ulps out instead. */
export function expectAccurate(inverter, cdf, uResolution) {
  const u = probes(inverter);
  const x = inverter.ppf(u);
  // The reference rounds too; and a warning may give a doubt about the mass, such as that of an ulp beside a step.
  const bound = uResolution + 4 * GRID + Number(inverter.warnings.join().match(/better than (\S+),/)?.[1] ?? 0);
  const miss = u.find((target, i) => {
    if (Math.abs(cdf(x[i]) - target) <= bound) return false;
    const [below, above] = [cdf(nextDown(nextDown(x[i]))), cdf(nextUp(nextUp(x[i])))];
    const isExcused = inverter.warnings.length > 0 && above - below > uResolution;
    return !(isExcused && target >= below - bound && target <= above + bound);
  });
  expect(miss, 'u whose u-error is too large').toBeUndefined();
}

export function expectPromise(inverter, cdf, uResolution) {
  expectRising(inverter);
  expectAccurate(inverter, cdf, uResolution);
}

export function expectRefusal(action, code, message) {
  expect(action).toThrow(
    expect.objectContaining({ name: 'VariatesError', code, message: expect.stringMatching(message) }),
  );
}

/** The CDF of a mixture, from pairs of a weight and a distribution. */
export function mixed(...parts) {
  const total = parts.reduce((sum, [weight]) => sum + weight, 0);
  return { cdf: (x) => parts.reduce((sum, [weight, part]) => sum + weight * part.cdf(x), 0) / total };
}
