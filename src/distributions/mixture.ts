import { checkOptions } from '../core/arguments.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import type { Range, RealFunction } from '../core/types.js';
import type { Continuous, ContinuousWith, Discrete } from '../law/types.js';
import { average, averageDensity, ofAll } from '../law/mix.js';
import type { Law } from '../law/law.js';
import { publish } from '../law/publish.js';
import { landmarksOf, readLaw } from '../law/read.js';
import { restrictMass } from '../law/restrict.js';
import { readWeights } from '../law/weights.js';
import { momentsOfPieces, type Piece } from '../law/quadrature/moments.js';
import { sortedWithin } from '../law/quadrature/panels.js';
import type { Derived, Moments } from './types.js';

export interface MixturePart<Distribution> {
  /** In proportion to the chance of this part. The weights need not add up to 1. */
  weight: number;
  distribution: Distribution;
}

/** Each call of a mixture's function calls every part's, and a method's set-up makes thousands of calls. */
const MAX_PARTS = 10_000;
/** Each breakpoint costs a method dozens of calls. Up to this many parts, that is too little to matter. */
const FEW_PARTS = 32;

/**
 * Chooses a part by its weight, and then a value from that part. The parts are all continuous, or all discrete.
 *
 * The user's own distribution will do as a part, if it has a `cdf`. The result has the functions that all parts have.
 */
export function mixture<
  Parts extends
    readonly MixturePart<ContinuousWith<'cdf'>>[] | readonly MixturePart<Discrete & { cdf: RealFunction }>[],
>(parts: Parts): Derived<Parts[number]['distribution']>;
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
    density: densities && averageDensity(weights, densities),
    cdf: cdfs && average(weights, cdfs),
    sf: sfs && average(weights, sfs),
    guess: heaviest.guess,
    mode: laws.length === 1 ? heaviest.mode : undefined,
    breakpoints: sortedWithin(landmarksOfParts(laws), support),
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

/** The parts' landmarks. Among many parts that overlap, as in a kernel estimate, one mode stands for its neighbours. */
function landmarksOfParts(laws: readonly Law[]): number[] {
  if (laws.length <= FEW_PARTS) return laws.flatMap(landmarksOf);
  let last = NaN;
  return laws
    .toSorted((left, right) => (left.mode ?? 0) - (right.mode ?? 0))
    .flatMap((law) => {
      const { mode, guess, support, breakpoints = [] } = law;
      if (mode === undefined || !guess) return landmarksOf(law);
      if (last >= guess(0.25, 0.75) && mode <= guess(0.75, 0.25)) return [...support, ...breakpoints];
      last = mode;
      return landmarksOf(law);
    });
}

/** A part that does not state its moments has them integrated. */
function pieceOf(mass: number, law: Law): Piece {
  const source = law.moments ?? restrictMass(law, law.cdf as RealFunction, law.support, landmarksOf(law)).moments;
  const { mean, variance } = typeof source === 'function' ? source() : (source as Moments);
  const origin = Number.isFinite(mean) ? mean : 0;
  return { mass, origin, offset: mean - origin, sd: Math.sqrt(variance) };
}
