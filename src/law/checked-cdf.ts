// A distribution's CDF, checked, and conditioned on a range.
import { supportOf } from './members.js';
import { clamp, GRID } from '../numerics/doubles.js';
import { show, VariatesError } from '../core/errors.js';
import type { Range, RealFunction } from '../core/types.js';
import type { Continuous } from './types.js';

export interface Truncation {
  /** 0 at and below the range, and 1 at and above it. NaN where the distribution's function is. */
  readonly cdf: RealFunction;
  /** 1 − `cdf` with its own digits, where the distribution has an sf and the range keeps the upper tail. */
  readonly sf: RealFunction | undefined;
  /** The inverse of `cdf`, where the distribution has the ppf or isf for it. */
  readonly ppf: RealFunction | undefined;
  /** The mass of the range, before conditioning. */
  readonly mass: number;
  /** The rounding error of `cdf`, which conditioning magnifies. */
  readonly noise: number;
}

/** A probability may stray this far outside [0, 1] through rounding. */
const STRAY = 1e-9;

function checkProbability(name: string, x: number, value: number): number {
  if ((value >= -STRAY && value <= 1 + STRAY && typeof value === 'number') || Number.isNaN(value)) return value;
  throw new VariatesError(
    'INVALID_DISTRIBUTION',
    `${name}(${x}) is ${show(value)}. It must be a probability, from 0 to 1: check the formula, and the support.`,
  );
}

export function notANumber(name: string, x: number, value: unknown = NaN): VariatesError {
  return new VariatesError(
    'INVALID_DISTRIBUTION',
    `${name}(${x}) is ${show(value)}. Mend it there, or give a support without it.`,
  );
}

/** Throws if the CDF falls from `before` to `after` by more than rounding explains. */
export function checkRise(uResolution: number, xBefore: number, before: number, xAfter: number, after: number): void {
  if (before - after <= 0.5 * uResolution + 4 * GRID) return;
  throw new VariatesError(
    'INVALID_DISTRIBUTION',
    `The CDF falls from ${before} at x = ${xBefore} to ${after} at x = ${xAfter}. A CDF must never decrease; ` +
      'if this is its rounding error, ask for a coarser uResolution.',
  );
}

/** The CDF for where the mass is: it throws on NaN, and on a value more than `tolerance` outside [0, 1]. */
export function strictCdf({ cdf }: Truncation, tolerance = STRAY): RealFunction {
  return (x) => {
    const p = cdf(x);
    if (p >= 0 && p <= 1) return p;
    if (Number.isNaN(p)) throw notANumber('cdf', x);
    if (Math.abs(p - clamp(p, 0, 1)) <= tolerance / 2) return clamp(p, 0, 1);
    throw new VariatesError(
      'INVALID_DISTRIBUTION',
      `The CDF is ${p} at x = ${x}. It must rise from 0 to 1, and never fall.`,
    );
  };
}

/** Throws if rounding keeps the conditioned CDF from meeting `uResolution`. */
export function truncation(distribution: Continuous, [low, high]: Range, uResolution: number): Truncation {
  const support = supportOf(distribution);
  const read = (name: 'cdf' | 'sf', x: number): number => {
    const value = checkProbability(name, x, distribution[name]!(x));
    if (Number.isNaN(value)) throw notANumber(name, x);
    return value;
  };
  // In the upper half the CDF has lost the digits that sf keeps.
  const isUpper = low > support[0] && typeof distribution.sf === 'function' && read('sf', low) < 0.5;
  const name = isUpper ? 'sf' : 'cdf';
  const start = low > support[0] ? read(name, low) : 0;
  const end = high < support[1] ? read(name, high) : isUpper ? 0 : 1;
  const rise = end - start;
  const mass = isUpper ? -rise : rise;
  const remedy = `Use inverse or pinv, with a pdf or logpdf${!isUpper && start > 0.5 ? '; or give sf' : ''}.`;
  if (!(mass > 0)) {
    // Where the density is positive, the mass is there, and the CDF has merely run out of digits.
    throw new VariatesError(
      mass === 0 && hasDensityIn(distribution, low, high) ? 'NOT_CONVERGED' : 'INVALID_DISTRIBUTION',
      `${name} goes from ${start} to ${end} over ${show([low, high])}, so it shows no mass there. ` +
        `Is this far in a tail? ${remedy}`,
    );
  }
  const noise = (Math.max(start, end) * Number.EPSILON + Number.MIN_VALUE) / mass;
  if (noise > uResolution / 4) {
    throw new VariatesError(
      'NOT_CONVERGED',
      `The domain ${show([low, high])} holds ${mass} of the mass, so ${name} resolves it only to a u-error ` +
        `of ${(4 * noise).toPrecision(2)}, not ${uResolution}. ${remedy}`,
    );
  }
  const invert = isUpper ? distribution.isf : distribution.ppf;
  const hasUpperTail = high === support[1] && typeof distribution.sf === 'function';
  const probability = distribution[name]!;
  return {
    cdf: (x) => {
      if (x <= low) return 0;
      if (x >= high) return 1;
      return (checkProbability(name, x, probability.call(distribution, x)) - start) / rise;
    },
    sf: hasUpperTail ? (x) => (x >= high ? 0 : checkProbability('sf', x, distribution.sf!(x)) / mass) : undefined,
    ppf: invert && ((u) => clamp(invert.call(distribution, clamp(start + u * rise, 0, 1)), low, high)),
    mass,
    noise,
  };
}

function hasDensityIn(distribution: Continuous, low: number, high: number): boolean {
  return [low, high]
    .filter(Number.isFinite)
    .some((x) => (distribution.logpdf?.(x) ?? Math.log(distribution.pdf?.(x) ?? 0)) > -Infinity);
}
