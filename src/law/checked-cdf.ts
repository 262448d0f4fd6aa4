// What a method demands of a CDF: that it rises from 0 to 1.
import type { RealFunction } from '../core/types.js';
import { clamp, GRID } from '../numerics/doubles.js';
import { STRAY_SHARE } from './budget.js';
import type { Law, LawWith } from './law.js';
import { badDistribution, badValue } from './refusals.js';

/** Where no resolution applies, a probability may stray this far through rounding. */
export const STRAY = 1e-9;

const NO_PROBABILITY = 'and must be a probability, from 0 to 1';

/** NaN passes, because it is a fault only where there is mass. */
export function checkProbability(name: string, x: number, value: number): number {
  if (value < -STRAY || value > 1 + STRAY) throw badValue(name, x, value, NO_PROBABILITY);
  return value;
}

/** Throws if the CDF falls from `before` to `after` by more than rounding explains. */
export function checkRise(uResolution: number, xBefore: number, before: number, xAfter: number, after: number): void {
  if (before - after <= STRAY_SHARE * uResolution + 4 * GRID) return;
  throw badDistribution(
    'Mend the CDF, or if this is its rounding, ask for a coarser uResolution or give a pdf too',
    `it falls from ${before} at x = ${xBefore} to ${after} at x = ${xAfter}, and must never decrease`,
    { x: xAfter, value: after },
  );
}

/** The CDF for where the mass is: it throws on NaN, and on a value that rounding can't have put outside [0, 1]. */
export function strictCdf({ cdf, support }: LawWith<'cdf'>, uResolution = STRAY): RealFunction {
  const high = support[1];
  return (x) => {
    const p = x >= high ? 1 : cdf(x);
    if (p >= 0 && p <= 1) return p;
    if (Math.abs(p - clamp(p, 0, 1)) <= STRAY_SHARE * uResolution) return clamp(p, 0, 1);
    throw badValue('cdf', x, p, NO_PROBABILITY);
  };
}

/** Refuses a CDF that is not 1 at the high end of its support, if `cut` keeps that end and has a mass of exp(logMass). */
export function checkHighEnd({ cdf, support }: Law, cut: Law & { logMass: number }, uResolution: number): void {
  const x = support[1];
  const value = x === cut.support[1] ? (cdf?.(x) ?? 1) : 1;
  // Far in the upper tail the tolerance is finer than the doubles near 1, and sf serves instead.
  if (!(Math.abs(value - 1) > Math.max(STRAY_SHARE * uResolution * Math.exp(cut.logMass), 2 * Number.EPSILON))) return;
  throw badValue(
    'cdf',
    x,
    value,
    'and must be 1 at that end of the support',
    'To truncate, give a domain and not a support',
  );
}

/** A CDF that starts above 0 may have a point mass there, or may have been meant to be truncated. */
export function checkLowEnd(
  { cdf, support, atoms, discrete }: Law,
  cut: Law & { logMass: number },
  uResolution: number,
): void {
  const x = support[0];
  const value = x === cut.support[0] && !atoms && !discrete ? (cdf?.(x) ?? 0) : 0;
  if (!(Math.abs(value) > STRAY_SHARE * uResolution * Math.exp(cut.logMass))) return;
  checkProbability('cdf', x, value);
  const cure = `For a point mass at ${x}, give atoms: [${x}]. To truncate there, give a domain and not a support`;
  throw badValue('cdf', x, value, 'and must otherwise be 0 at that end of the support', cure);
}
