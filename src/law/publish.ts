import { solveIncreasing, solveIncreasingInteger } from '../numerics/roots.js';
import type { RealFunction } from '../core/types.js';
import type { Continuous, Discrete } from './types.js';
import { assemble, guardQuantiles, quantilesFromTails, type TailFormulas } from './assemble.js';
import { guard, type Law } from './law.js';
import { rememberScore } from './scores.js';

/** The frozen object that users get. It has each function that the law knows, and quantiles if it has a `cdf`. */
export function publish(unguarded: Law): Continuous | Discrete {
  const law = guard(unguarded);
  const { density, cdf, sf, support, mode, breakpoints } = law;
  const densities = law.discrete
    ? { pmf: density?.value, logpmf: density?.log }
    : { pdf: density?.value, logpdf: density?.log, dpdf: density?.slopes?.value };
  if (density?.slopes) rememberScore(density.slopes.value, density.slopes.log);
  const quantiles = cdf && guardQuantiles({ support, ...searchQuantiles(law, cdf) });
  const members = { ...densities, cdf, sf, ppf: quantiles?.ppf, isf: sf && quantiles?.isf, support, mode, breakpoints };
  return assemble(members, law.moments);
}

/** Quantiles for u strictly between 0 and 1, by search. */
export function searchQuantiles(law: Law, cdf: RealFunction): Pick<TailFormulas, 'ppf' | 'isf'> {
  const { discrete, support, sf, guess } = law;
  const solve = discrete ? solveIncreasingInteger : solveIncreasing;
  const fromBelow = (lower: number, upper: number): number => solve(cdf, lower, support, guess?.(lower, upper));
  if (!sf) return quantilesFromTails(fromBelow);
  const fromAbove = (lower: number, upper: number): number =>
    solve((x) => -sf(x), -upper, support, guess?.(lower, upper));
  // At a step, ppf(cdf(k)) must be k itself, so each keeps to its own tail. Otherwise the smaller is the more accurate.
  if (discrete) return { ppf: (u) => fromBelow(u, 1 - u), isf: (u) => fromAbove(1 - u, u) };
  return quantilesFromTails((lower, upper) => (lower <= upper ? fromBelow : fromAbove)(lower, upper));
}
