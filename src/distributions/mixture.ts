import { checkOptions } from '../core/arguments.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import type { Continuous, ContinuousWith, Discrete, Range, RealFunction } from '../core/types.js';
import { type Density, type Law, SMALLEST_ACCURATE } from './law/law.js';
import { publish } from './law/publish.js';
import { landmarksOf, readLaw } from './law/read.js';
import { restrictMass } from './law/restrict.js';
import { readWeights } from './law/weights.js';
import { momentsOfPieces, type Piece } from './quadrature/moments.js';
import { sortedWithin } from './quadrature/panels.js';
import type { Derived, Moments } from './types.js';

export interface MixturePart<Distribution> {
  /** In proportion to the chance of this part. The weights need not add up to 1. */
  weight: number;
  distribution: Distribution;
}

/** Each call of a mixture's function calls every part's, and a method's set-up makes thousands of calls. */
const MAX_PARTS = 10_000;

/**
 * Chooses a part by its weight, and then a value from that part. The parts are all continuous, or all discrete.
 *
 * The user's own distribution will do as a part, if it has a `cdf`. The result has the functions that all parts have.
 */
export function mixture<Given extends ContinuousWith<'cdf'> | (Discrete & { cdf: RealFunction })>(
  parts: readonly MixturePart<Given>[],
): Derived<Given>;
export function mixture(parts: readonly MixturePart<Continuous | Discrete>[]): Continuous | Discrete {
  const { weights, laws } = readParts(parts);
  const support: Range = [
    Math.min(...laws.map((law) => law.support[0])),
    Math.max(...laws.map((law) => law.support[1])),
  ];
  const densities = ofAll(laws, (law) => law.density);
  const cdfs = ofAll(laws, (law) => law.cdf);
  const sfs = ofAll(laws, (law) => law.sf);
  const hasMoments = laws.every((law) => law.moments ?? law.density);
  const heaviest = laws[weights.indexOf(Math.max(...weights))];
  return publish({
    discrete: laws[0].discrete,
    support,
    density: densities && mixDensities(weights, densities),
    cdf: cdfs && average(weights, cdfs),
    sf: sfs && average(weights, sfs),
    guess: heaviest.guess,
    mode: laws.length === 1 ? heaviest.mode : undefined,
    breakpoints: sortedWithin(laws.flatMap(landmarksOf), support),
    moments: hasMoments ? () => momentsOfPieces(laws.map((law, i) => pieceOf(weights[i], law))) : undefined,
  });
}

/** The parts whose weight is above 0. */
function readParts(parts: readonly MixturePart<Continuous | Discrete>[]): { weights: number[]; laws: Law[] } {
  if (!Array.isArray(parts) || parts.length === 0 || parts.length > MAX_PARTS) {
    throw invalidArgument('The parts of mixture', `an array of 1 to ${MAX_PARTS} of { weight, distribution }`, parts);
  }
  const nameOf = (i: number): string => `part ${i} of mixture`;
  const laws = Array.from(parts, (part, i) => {
    checkOptions(nameOf(i), part, ['weight', 'distribution'], 'field');
    return readLaw(nameOf(i), part.distribution);
  });
  laws.forEach((law, i) => {
    const refusal = (fault: string): VariatesError =>
      new VariatesError('INVALID_ARGUMENT', `Part ${i} of mixture ${fault}`);
    if (!law.cdf)
      throw refusal('has no cdf, so its density may have any area, and its weight would mean nothing. Give it one.');
    if (law.discrete !== laws[0].discrete) {
      throw refusal(`is ${law.discrete ? 'discrete' : 'continuous'}, and part 0 is not. Give parts of one kind.`);
    }
  });
  const weights = readWeights(
    'The weights of mixture',
    parts.map((part) => part.weight),
    (i) => `The weight of ${nameOf(i)}`,
  );
  return { weights: weights.filter((weight) => weight > 0), laws: laws.filter((_, i) => weights[i] > 0) };
}

/** One member of each item, or nothing if any lacks it. */
function ofAll<Item, Member>(items: readonly Item[], pick: (item: Item) => Member | undefined): Member[] | undefined {
  const members = items.map(pick);
  return members.includes(undefined) ? undefined : (members as Member[]);
}

/** Divides last, so that the average of ones is exactly 1. */
function average(weights: readonly number[], functions: readonly RealFunction[]): RealFunction {
  const total = weights.reduce((sum, weight) => sum + weight);
  return (x) => {
    let sum = 0;
    for (let i = 0; i < functions.length; i++) sum += weights[i] * functions[i](x);
    return sum / total;
  };
}

function mixDensities(weights: readonly number[], densities: readonly Density[]): Density {
  const total = weights.reduce((sum, weight) => sum + weight);
  const logShares = weights.map((weight) => Math.log(weight / total));
  const logTerms = (x: number): number[] => densities.map((density, i) => logShares[i] + density.log(x));
  const value = average(
    weights,
    densities.map((density) => density.value),
  );
  const log = (x: number): number => {
    const height = value(x);
    return height > SMALLEST_ACCURATE && height < Infinity ? Math.log(height) : logOfSum(logTerms(x));
  };
  const slopes = ofAll(densities, (density) => density.slopes);
  if (!slopes) return { value, log };
  const score = (x: number): number => {
    const terms = logTerms(x);
    const whole = logOfSum(terms);
    return terms.reduce(
      (sum, term, i) => (term > -Infinity ? sum + Math.exp(term - whole) * slopes[i].log(x) : sum),
      0,
    );
  };
  const meanSlope = average(
    weights,
    slopes.map((slope) => slope.value),
  );
  const slope = (x: number): number => {
    const mean = meanSlope(x);
    if (!Number.isNaN(mean)) return mean;
    // Infinite slopes of both signs meet at a pole, and the pole's is the steeper.
    const terms = logTerms(x);
    return slopes[terms.indexOf(Math.max(...terms))]?.value(x) ?? NaN;
  };
  return { value, log, slopes: { value: slope, log: score } };
}

/** log Σ exp(term). */
function logOfSum(terms: readonly number[]): number {
  const largest = Math.max(...terms);
  if (!Number.isFinite(largest)) return largest;
  return largest + Math.log(terms.reduce((sum, term) => sum + Math.exp(term - largest), 0));
}

/** A part that does not state its moments has them integrated. */
function pieceOf(mass: number, law: Law): Piece {
  const source = law.moments ?? restrictMass(law, law.cdf as RealFunction, law.support, landmarksOf(law)).moments;
  const { mean, variance } = typeof source === 'function' ? source() : (source as Moments);
  const origin = Number.isFinite(mean) ? mean : 0;
  return { mass, origin, offset: mean - origin, sd: Math.sqrt(variance) };
}
