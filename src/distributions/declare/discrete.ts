import type { Range, RealFunction } from '../../core/types.js';
import { assemble, guardQuantiles, momentsFrom, type MomentsSource } from '../../law/assemble.js';
import { clamp } from '../../numerics/doubles.js';
import { solveIncreasingInteger } from '../../numerics/roots.js';
import { ndtri } from '../../special/normal.js';
import type { DiscreteDistribution, Moments, Unimodal } from '../types.js';

/** A family's mathematics. The masses are called at the support's integers, and the tails at all of them but the last. */
export interface DiscreteFormulas {
  readonly support: Range;
  readonly logpmf: RealFunction;
  /** Default: exp(logpmf). */
  readonly pmf?: RealFunction;
  readonly cdf: RealFunction;
  readonly sf: RealFunction;
  /** A start for the search for the quantile that has these tails. Default: that of a normal with the same moments. */
  readonly guess?: (lower: number, upper: number) => number;
  readonly mode?: number;
  readonly moments: MomentsSource;
}

/** The distribution that follows `formulas`, with functions that take any number. */
export function discrete(formulas: DiscreteFormulas & { mode: number }): Unimodal<DiscreteDistribution>;
export function discrete(formulas: DiscreteFormulas): DiscreteDistribution;
export function discrete(formulas: DiscreteFormulas): DiscreteDistribution {
  const { support, logpmf, pmf = (k) => Math.exp(logpmf(k)), cdf, sf, mode, moments } = formulas;
  const [low, high] = support;
  const guess = formulas.guess ?? ((lower, upper) => normalGuess(momentsFrom(moments), lower, upper));
  const isPoint = (x: number): boolean => x >= low && x <= high && Number.isInteger(x);
  const below = (x: number): number => (x < low ? 0 : x < high ? clamp(cdf(Math.floor(x)), 0, 1) : x >= high ? 1 : NaN);
  const above = (x: number): number => (x < low ? 1 : x < high ? clamp(sf(Math.floor(x)), 0, 1) : x >= high ? 0 : NaN);
  // At a step, ppf(cdf(k)) must be k itself, so each quantile keeps to its own tail.
  const { ppf, isf } = guardQuantiles({
    support,
    ppf: (u) => solveIncreasingInteger(below, u, support, guess(u, 1 - u)),
    isf: (u) => solveIncreasingInteger((k) => -above(k), -u, support, guess(1 - u, u)),
  });
  const members = {
    pmf: (x: number) => (isPoint(x) ? pmf(x) : Number.isNaN(x) ? NaN : 0),
    logpmf: (x: number) => (isPoint(x) ? logpmf(x) : Number.isNaN(x) ? NaN : -Infinity),
    cdf: below,
    sf: above,
    ppf,
    isf,
    support,
    mode,
  };
  return assemble(members, moments);
}

/** It aims between the quantile and the integer before it, since from either the search takes two calls. */
function normalGuess({ mean, variance }: Moments, lower: number, upper: number): number {
  return mean - 0.5 + Math.sqrt(variance) * (lower < upper ? ndtri(lower) : -ndtri(upper));
}
