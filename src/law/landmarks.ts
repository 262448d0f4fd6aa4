// Where a law's mass lies, as its CDF tells.
import type { RealFunction } from '../core/types.js';
import { solveIncreasing, solveIncreasingInteger } from '../numerics/roots.js';
import { quantilesFromTails, type TailFormulas } from './assemble.js';
import { isOnIntegers, type Law } from './law.js';

/** A law with no mode is located by its quantiles at these probabilities. */
const LANDMARK_PROBABILITIES = [0.001, 0.1, 0.3, 0.5, 0.7, 0.9, 0.999];

/** Quantiles for u strictly between 0 and 1, by the quickest search. Neighbouring u may lose their order by rounding. */
export function searchQuantiles(law: Law, cdf: RealFunction): Pick<TailFormulas, 'ppf' | 'isf'> {
  const { support, sf, guess } = law;
  const solve = isOnIntegers(law) ? solveIncreasingInteger : solveIncreasing;
  const fromBelow = (lower: number, upper: number): number => solve(cdf, lower, support, guess?.(lower, upper));
  if (!sf) return quantilesFromTails(fromBelow);
  const fromAbove = (lower: number, upper: number): number =>
    solve((x) => -sf(x), -upper, support, guess?.(lower, upper));
  // At a step, ppf(cdf(x)) must be x itself, so each keeps to its own tail. Otherwise the smaller is the more accurate.
  if (law.discrete || law.atoms) return { ppf: (u) => fromBelow(u, 1 - u), isf: (u) => fromAbove(1 - u, u) };
  return quantilesFromTails((lower, upper) => (lower <= upper ? fromBelow : fromAbove)(lower, upper));
}

/** The places that show where a law's mass lies, and where its density is not smooth. */
export function landmarksOf(law: Law): number[] {
  const { cdf, mode, breakpoints = [] } = law;
  const middles = mode !== undefined ? [mode] : cdf ? LANDMARK_PROBABILITIES.map(searchQuantiles(law, cdf).ppf) : [];
  return [...law.support, ...breakpoints, ...middles];
}
