// The one truncation, behind both `truncate` and every method's `domain`.
import { checkRange } from '../core/arguments.js';
import { show, VariatesError } from '../core/errors.js';
import type { Range, RealFunction } from '../core/types.js';
import { clamp, findBoundary } from '../numerics/doubles.js';
import { atomsWithin, jumpsAt, withAtom } from './atoms.js';
import { DEFAULT_RESOLUTION, ROUNDING_SHARE } from './budget.js';
import { divide, has, isOnIntegers, type Law, type LawWith, SMALLEST_ACCURATE } from './law.js';
import { momentsOfLaw } from './moments.js';
import { momentsOfPanels } from './quadrature/moments.js';
import { type Differences, measureRange, type RangeMass, takeDifferences } from './range-mass.js';
import { badDistribution, notConverged } from './refusals.js';

export interface Restricted extends Law {
  /** The logarithm of the mass that the range had. 0 for a law with no CDF, whose density is cut but not rescaled. */
  readonly logMass: number;
  /** The rounding error of `cdf`, which conditioning magnifies. */
  readonly noise: number;
}

/** The part of the support that lies in `domain`, ends included. `name` is what the user calls it. */
export function rangeWithin(law: Law, domain: unknown, name = 'domain'): Range {
  const { support } = law;
  if (domain === undefined) return support;
  const holdsPoint = (x: number): boolean => law.discrete || (has(law, 'cdf') && jumpsAt(law, x));
  const [from, to] = checkRange(name, domain, true);
  if (from === to && !holdsPoint(from)) checkRange(name, domain);
  let [low, high] = [Math.max(from, support[0]), Math.min(to, support[1])];
  // Adding 0 turns the −0 that ceil can give into 0.
  if (isOnIntegers(law)) [low, high] = [Math.ceil(low) + 0, Math.floor(high)];
  if (low < high || (low === high && holdsPoint(low))) return [low, high];
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `Give a range that overlaps the support: ${show(domain)} holds no part of the support ${show(support)}.`,
  );
}

/** Whether `range` is all of the support, and so cuts nothing off. */
export function isWhole({ support }: Law, range: Range): boolean {
  return range[0] === support[0] && range[1] === support[1];
}

/** A CDF from a quantile function alone. */
export function cdfFromQuantiles(ppf: RealFunction): RealFunction {
  return (x) => {
    if (!(ppf(Number.MIN_VALUE) <= x)) return Number.isNaN(x) ? NaN : 0;
    const [below, above] = findBoundary(0, 1, (u) => ppf(u) <= x);
    return above === 1 ? 1 : below;
  };
}

/**
 * The law given that it lies in `range`, which is part of its support. With a `uResolution`, its tails are good to
 * that. Without one, they keep their digits however small they are.
 */
export function restrict(given: Law, range: Range, uResolution?: number): Restricted {
  if (isWhole(given, range)) return { ...given, logMass: 0, noise: 0 };
  const law = given.cdf || given.density || !given.ppf ? given : { ...given, cdf: cdfFromQuantiles(given.ppf) };
  const cut: Restricted = {
    ...law,
    support: range,
    mode: law.mode === undefined ? undefined : clamp(law.mode, ...range),
    breakpoints: law.breakpoints?.filter((x) => x >= range[0] && x <= range[1]),
    atoms: law.atoms && atomsWithin(law.atoms, range),
    ppf: undefined,
    isf: undefined,
    guess: undefined,
    moments: undefined,
    logMass: 0,
    noise: 0,
  };
  if (!has(law, 'cdf')) return cut;
  // With no atom left in the range, the density tells all.
  const spread = { ...law, atoms: cut.atoms?.length || law.offIntegers ? law.atoms : undefined };
  const plain = takeDifferences(spread, range);
  const mostNoise = ROUNDING_SHARE * (uResolution ?? DEFAULT_RESOLUTION);
  const mass = uResolution !== undefined && plain.noise <= mostNoise ? plain : measureRange(spread, range, plain);
  if (!(mass.noise <= mostNoise && mass.total > 0 && mass.total < Infinity))
    throw unresolved(law, range, plain, uResolution);
  const conditioned: Restricted = {
    ...cut,
    ...condition(law, range, plain, mass),
    atoms: spread.atoms && cut.atoms,
    moments: () => {
      const panels = mass.panels?.();
      return panels ? momentsOfPanels(panels) : momentsOfLaw(result);
    },
  };
  const result = plain.startsOnAtom ? withAtom(conditioned, range[0]) : conditioned;
  return result;
}

function condition(law: Law, [low, high]: Range, plain: Differences, mass: RangeMass): Partial<Restricted> {
  const { density, guess } = law;
  const { logUnit, logDensity, total, below, above, noise } = mass;
  const share = total * Math.exp(logUnit);
  const logTotal = Math.log(total);
  const [outsideBelow, outsideAbove] = plain.outside;
  const invert = plain.isUpper ? law.isf : law.ppf;
  const [start, rise] = plain.isUpper ? [outsideAbove + total, -total] : [outsideBelow, total];
  // For a discrete law, a ppf at a conditioned u may be one step out.
  const hasPpf = invert && mass === plain && !law.discrete;
  return {
    density: density && divide(density, share, (x) => (logDensity ?? density.log)(x) - logTotal),
    cdf: (x) => (x < low ? 0 : x >= high ? 1 : below(x) / total),
    sf: (law.sf ?? logDensity) && ((x) => (x < low ? 1 : x >= high ? 0 : above(x) / total)),
    ppf: hasPpf ? (u) => clamp(invert(clamp(start + u * rise, 0, 1)), low, high) : undefined,
    guess:
      guess &&
      ((lower, upper) => guess(Math.min(outsideBelow + lower * share, 1), Math.min(outsideAbove + upper * share, 1))),
    logMass: logUnit + logTotal,
    noise,
  };
}

function unresolved(
  law: LawWith<'cdf'>,
  range: Range,
  plain: Differences,
  uResolution: number | undefined,
): VariatesError {
  const { total, noise, isUpper, outside } = plain;
  const name = law.discrete ? 'pmf' : 'pdf';
  const wanted = !law.density
    ? `a ${name} that is normalised`
    : law.density.lacksLog
      ? `log${name}, in case of underflow`
      : 'a wider range';
  const lacksSf = !isUpper && outside[0] > 0.5;
  // Differences that show some mass have not underflowed. The density is noisy, or misses a point mass.
  const cure =
    law.density && total > SMALLEST_ACCURATE
      ? `Give ${lacksSf ? 'the distribution an sf' : 'a wider range'}`
      : `Give the distribution ${wanted}${lacksSf ? ', or give sf' : ''}`;
  const isEmpty = `${show(range)} holds ${total > 0 ? 'too little mass to be measured' : 'no mass that can be measured'}`;
  if (uResolution === undefined || total < 0 || (total === 0 && !law.density)) return badDistribution(cure, isEmpty);
  if (total === 0) return notConverged(cure, isEmpty);
  return notConverged(
    cure,
    `the domain ${show(range)} holds ${total} of the mass, so ${isUpper ? 'sf' : 'cdf'} resolves it only to a u-error of ` +
      `${(noise / ROUNDING_SHARE).toPrecision(2)}, not ${uResolution}`,
  );
}
