import type { RealFunction } from '../core/types.js';
import type { Density } from './law.js';

/** One member of each item, or nothing if any lacks it. */
export function ofAll<Item, Member>(
  items: readonly Item[],
  pick: (item: Item) => Member | undefined,
): Member[] | undefined {
  const members = items.map(pick);
  return members.includes(undefined) ? undefined : (members as Member[]);
}

/** The weighted average. It divides last, so that the average of ones is exactly 1. */
export function average(weights: readonly number[], functions: readonly RealFunction[]): RealFunction {
  const total = weights.reduce((sum, weight) => sum + weight);
  return (x) => {
    let sum = 0;
    for (let i = 0; i < functions.length; i++) sum += weights[i] * functions[i](x);
    return sum / total;
  };
}

/** Its logarithm calls only the parts' logarithms, or the work would double with each level of nesting. */
export function averageDensity(weights: readonly number[], densities: readonly Density[]): Density {
  const total = weights.reduce((sum, weight) => sum + weight);
  const logShares = weights.map((weight) => Math.log(weight / total));
  const logTerms = (x: number): number[] => densities.map((density, i) => logShares[i] + density.log(x));
  const values = densities.map((density) => density.value);
  const density = { value: average(weights, values), log: (x: number) => logOfSum(logTerms(x)) };
  const slopes = ofAll(densities, (part) => part.slopes);
  if (!slopes) return density;

  const slopeValues = slopes.map((slope) => slope.value);
  const meanSlope = average(weights, slopeValues);
  const slope = (x: number): number => {
    const mean = meanSlope(x);
    if (!Number.isNaN(mean)) return mean;
    // Infinite slopes of both signs meet at a pole, and the pole's is the steeper.
    const terms = logTerms(x);
    return slopeValues[terms.indexOf(largestOf(terms))]?.(x) ?? NaN;
  };
  const score = (x: number): number => {
    const terms = logTerms(x);
    const largest = largestOf(terms);
    let [sum, whole] = [0, 0];
    terms.forEach((term, i) => {
      const share = Math.exp(term - largest);
      if (share > 0) [sum, whole] = [sum + share * slopes[i].log(x), whole + share];
    });
    return whole > 0 ? sum / whole : 0;
  };
  return { ...density, slopes: { value: slope, log: score } };
}

function largestOf(terms: readonly number[]): number {
  return terms.reduce((most, term) => Math.max(most, term));
}

/** log Σ exp(term). */
function logOfSum(terms: readonly number[]): number {
  const largest = largestOf(terms);
  if (!Number.isFinite(largest)) return largest;
  return largest + Math.log(terms.reduce((sum, term) => sum + Math.exp(term - largest), 0));
}
