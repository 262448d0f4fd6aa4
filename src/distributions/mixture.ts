import { checkOptions } from '../core/arguments.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import { hasMethods } from '../core/has-methods.js';
import type { Range } from '../core/types.js';
import { withLowAtom } from '../law/atoms.js';
import { landmarksOf } from '../law/landmarks.js';
import { has, type Law, type LawWith } from '../law/law.js';
import { FEW_PARTS, Mix } from '../law/mix.js';
import { momentsOfLaw } from '../law/moments.js';
import { guard, publish } from '../law/publish.js';
import { momentsOfParts, type Part } from '../law/quadrature/moments.js';
import { readLaw } from '../law/read.js';
import type { DistributionLike, DistributionWith } from '../law/types.js';
import { readWeights } from '../law/weights.js';
import { sortedWithin } from '../numerics/doubles.js';
import type { Mixed } from './types.js';

export interface MixturePart<Distribution> {
  /** In proportion to the chance of this part. The weights need not add up to 1. */
  weight: number;
  distribution: Distribution;
}

/** Where the parts overlap, each call of a mixture's function calls them all, and a set-up makes thousands of calls. */
const MAX_PARTS = 10_000;

/**
 * Chooses a part by its weight, and then a value from that part. Up to 10,000 parts, of any kinds, go together.
 *
 * The user's own distribution will do as a part, if it has a `cdf`. The result has the functions that all parts have.
 *
 * @example
 * // A 30% chance of a cost.
 * mixture([{ weight: 7, distribution: constant(0) }, { weight: 3, distribution: lognormal() }]);
 */
export function mixture<Parts extends readonly MixturePart<DistributionWith<'cdf'>>[]>(
  parts: Parts,
): Mixed<Parts[number]['distribution']>;
export function mixture(parts: readonly MixturePart<DistributionLike>[]): DistributionLike {
  const { weights, laws } = readParts(parts);
  const support: Range = [
    Math.min(...laws.map((law) => law.support[0])),
    Math.max(...laws.map((law) => law.support[1])),
  ];
  const mix = new Mix(weights, laws);
  const discrete = laws.every((law) => law.discrete);
  const offIntegers = discrete && laws.some((law) => law.offIntegers);
  const heaviest = laws[weights.indexOf(Math.max(...weights))];
  // Among other kinds, a pmf is a CDF that jumps. Naming the first jump says that it is no mistake.
  const jumps = laws.map(
    (law) => law.atoms ?? (law.discrete && (!discrete || offIntegers) ? [law.support[0]] : undefined),
  );
  return publish({
    discrete,
    offIntegers,
    support,
    density: mix.density(),
    cdf: mix.tail('cdf'),
    sf: mix.tail('sf'),
    guess: heaviest.guess,
    mode: laws.length === 1 ? heaviest.mode : undefined,
    breakpoints: sortedWithin(landmarksOfParts(laws), support),
    atoms: jumps.some(Boolean)
      ? Float64Array.from(sortedWithin(jumps.flatMap((some) => Array.from(some ?? []))))
      : undefined,
    moments: () => momentsOfParts(laws.map((law, i) => partOf(weights[i], law))),
  });
}

/** The parts whose weight is above 0. */
function readParts(parts: readonly MixturePart<DistributionLike>[]): { weights: number[]; laws: LawWith<'cdf'>[] } {
  if (!Array.isArray(parts) || parts.length === 0 || parts.length > MAX_PARTS) {
    throw invalidArgument('The parts of mixture', `an array of 1 to ${MAX_PARTS} of { weight, distribution }`, parts);
  }
  const nameOf = (i: number): string => `part ${i} of mixture`;
  const laws = Array.from(parts, (part, i) => {
    if (hasMethods(part, 'cdf')) {
      throw new VariatesError(
        'INVALID_ARGUMENT',
        `Write ${nameOf(i)} as { weight, distribution }: it is a bare distribution.`,
      );
    }
    checkOptions(nameOf(i), part, ['weight', 'distribution'], 'field');
    const law = guard(withLowAtom(readLaw(nameOf(i), part.distribution)));
    if (has(law, 'cdf')) return law;
    throw new VariatesError(
      'INVALID_ARGUMENT',
      `Wrap ${nameOf(i)} in complete(): it has no cdf, so its density may have any area, and its weight would mean nothing.`,
    );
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
function partOf(mass: number, law: Law): Part {
  const { mean, variance } = typeof law.moments === 'function' ? law.moments() : (law.moments ?? momentsOfLaw(law));
  const origin = Number.isFinite(mean) ? mean : 0;
  return { mass, origin, offset: mean - origin, sd: Math.sqrt(variance) };
}
