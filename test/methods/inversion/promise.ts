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

/** The reference rounds too. */
const ROUNDING = 4 * GRID;

/**
 * The u-error is the distance from u to the CDF at x, or to its jump there if that is a point mass. Where two ulps hold
 * more than the resolution, x may be two ulps out instead, and the inverter must then have warned.
 */
export function expectAccurate(inverter, cdf, uResolution) {
  const u = probes(inverter);
  const x = inverter.ppf(u);
  const isBetween = (target, low, high) => Math.max(low - target, target - high) <= uResolution + ROUNDING;
  let needsWarning = false;
  const miss = u.find((target, i) => {
    if (isBetween(target, cdf(x[i]), cdf(x[i]))) return false;
    const [below, before, here, above] = [-2, -1, 0, 2].map((ulps) => cdf(shifted(x[i], ulps)));
    const isPointMass = before - below <= uResolution && above - here <= uResolution;
    if (isPointMass && isBetween(target, before, here)) return false;
    needsWarning = true;
    return !(above - below > uResolution && isBetween(target, below, above));
  });
  expect(miss, 'u whose u-error is too large').toBeUndefined();
  if (needsWarning) expect(inverter.warnings.join()).toContain('two ulps');
}

function shifted(x, ulps) {
  return ulps === 0 ? x : ulps > 0 ? shifted(nextUp(x), ulps - 1) : shifted(nextDown(x), ulps + 1);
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
