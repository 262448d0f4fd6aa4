// The mass of a law within a range: as differences of its tails, or where those cancel or underflow, from its density.
import { show, VariatesError } from '../core/errors.js';
import type { Range, RealFunction } from '../core/types.js';
import { clamp, findBoundary, finitePart, nextDown, nextUp, sortedWithin, ulp } from '../numerics/doubles.js';
import { once } from './assemble.js';
import { jumpsAt } from './atoms.js';
import { checkProbability } from './checked-cdf.js';
import { logRelativeTo } from './far-tail.js';
import { landmarksOf } from './landmarks.js';
import { type Density, isOnIntegers, type Law, type LawWith, SMALLEST_ACCURATE } from './law.js';
import type { Measure } from './quadrature/measure.js';
import { cutIntoPanels, type KnownMass, type Panels, RULE_ERROR } from './quadrature/panels.js';
import { RunningMass } from './quadrature/running-mass.js';
import { attempt, badDistribution, badValue } from './refusals.js';

/** Masses in units of exp(logUnit), so that they do not underflow far out in a tail. */
export interface RangeMass {
  readonly logUnit: number;
  readonly total: number;
  readonly below: RealFunction;
  readonly above: RealFunction;
  /** The rounding error of those, as a share of the total. */
  readonly noise: number;
  /** Present if the density is used. Gives none if that is too noisy to integrate, or is not the CDF's. */
  readonly panels?: () => Panels | undefined;
  readonly logDensity?: RealFunction;
}

export interface Differences extends RangeMass {
  /** The mass below the range, and above it. */
  readonly outside: Range;
  /** True if the range lies in the upper half, where `sf` keeps the digits that `cdf` has lost. */
  readonly isUpper: boolean;
  /** True if the range starts on a jump of the CDF, which it then includes. */
  readonly startsOnAtom: boolean;
  /** The mass in (from, to], which may reach beyond the range. */
  readonly known: KnownMass;
}

/** A mass above exp of this needs no unit of its own. */
const LOG_ORDINARY = -30;
/** Where the log-density falls by this much from one double to the next, the first holds all the mass. */
const STEEPEST_FALL = 40;
/** A density that peaks below exp of this, 1e-310, has under 14 digits there. */
const LOG_SUBNORMAL = -714;
/** All of a jump, less the rounding of the least that counts as one. */
const KEPT_OF_JUMP = 0.999;

export function takeDifferences(law: LawWith<'cdf'>, [low, high]: Range): Differences {
  const { cdf, sf, support } = law;
  const startsOnAtom = low > support[0] && !isOnIntegers(law) && jumpsAt(law, low);
  const start = low === support[0] ? -Infinity : startsOnAtom || isOnIntegers(law) ? nextDown(low) : low;
  const end = high === support[1] ? Infinity : high;
  const read = (name: 'cdf' | 'sf', x: number): number => {
    const value = x < low ? clamp(law[name]!(x), 0, 1) : checkProbability(name, x, law[name]!(x));
    if (Number.isNaN(value)) throw badValue(name, x, value);
    return value;
  };
  const [belowStart, belowEnd] = [read('cdf', start), read('cdf', end)];
  const [aboveStart, aboveEnd] = sf ? [read('sf', start), read('sf', end)] : [1 - belowStart, 1 - belowEnd];
  const isUpper = sf !== undefined && aboveStart < 0.5;
  const endsUpper = sf !== undefined && belowEnd > 0.5;
  const total = isUpper ? aboveStart - aboveEnd : belowEnd - belowStart;
  return {
    logUnit: 0,
    total,
    below: isUpper ? (x) => aboveStart - sf(x) : (x) => cdf(x) - belowStart,
    above: endsUpper ? (x) => sf(x) - aboveEnd : (x) => belowEnd - cdf(x),
    noise: total > 0 ? ((isUpper ? aboveStart : belowEnd) * Number.EPSILON + Number.MIN_VALUE) / total : Infinity,
    outside: [belowStart, aboveEnd],
    isUpper,
    startsOnAtom,
    known(from, to, error) {
      const below = cdf(from);
      return below > 0.5 && sf
        ? ifAccurate(sf(from) - sf(to), sf(from), error)
        : ifAccurate(cdf(to) - below, cdf(to), error);
    },
  };
}

/** A `difference` of numbers up to `size`, if their rounding leaves it within the relative `error`. */
function ifAccurate(difference: number, size: number, error: number): number | undefined {
  return difference > SMALLEST_ACCURATE && difference * error >= size * Number.EPSILON ? difference : undefined;
}

/** Every mass to its last few bits, as far as the law has a density for it. A density says nothing of atoms. */
export function measureRange(law: LawWith<'cdf'>, range: Range, plain = takeDifferences(law, range)): RangeMass {
  const { density, discrete } = law;
  if (!density || law.atoms || plain.startsOnAtom) return plain;
  const landmarks = landmarksOf(law);
  const { logUnit, ...measure } = chooseUnit(law, density, range, landmarks);
  const root = Math.exp(-logUnit / 2);
  const inUnit = (mass: number | undefined): number | undefined => mass && mass * root * root;
  const known: KnownMass = (from, to, error) => inUnit(plain.known(from, to, error));
  const integral = once(() => {
    const panels = attempt(() => cutIntoPanels({ discrete, ...measure }, range, landmarks, known));
    if (panels instanceof VariatesError && panels.code !== 'NOT_CONVERGED') throw panels;
    if (panels instanceof VariatesError || !panels.isConsistent) return {};
    const sums = new RunningMass(panels);
    return !discrete && hidesJump(law, range, (x) => inUnit(plain.below(x))! - sums.below(x)) ? {} : { panels, sums };
  });
  const [belowStart, aboveEnd] = plain.outside;
  const sizes = [
    plain.isUpper ? aboveEnd + plain.total : belowStart,
    aboveEnd < 0.5 && law.sf ? aboveEnd : belowStart + plain.total,
  ];
  const tail =
    (side: 'below' | 'above', size: number): RealFunction =>
    (x) => {
      const difference = plain[side](x);
      const accurate = inUnit(ifAccurate(difference, Math.max(size, difference), RULE_ERROR));
      return accurate ?? integral().sums?.[side](x) ?? inUnit(difference)!;
    };
  const needsDensity = plain.noise > RULE_ERROR || plain.total <= SMALLEST_ACCURATE;
  if (needsDensity && !integral().sums) return plain;
  return {
    logUnit,
    logDensity: measure.logDensity,
    total: needsDensity ? integral().sums!.total : inUnit(plain.total)!,
    below: tail('below', sizes[0]),
    above: tail('above', sizes[1]),
    noise: 0,
    panels: () => integral().panels,
  };
}

/** Whether the CDF's `excess` over the integral of the density comes from a point mass that is not declared. */
function hidesJump(law: LawWith<'cdf'>, range: Range, excess: RealFunction): boolean {
  const [low, high] = finitePart(range);
  const whole = excess(high);
  if (!(whole > 0)) return false;
  const [before, x] = findBoundary(low, high, (at) => excess(at) < whole / 2);
  // After a stair of the CDF's rounding, the integral catches up again.
  return jumpsAt(law, x) && whole >= KEPT_OF_JUMP * (excess(x) - excess(before));
}

/** A unit near the mass, if that is small, from the highest density at the landmarks and the ends. */
function chooseUnit(
  { discrete }: Law,
  density: Density,
  range: Range,
  landmarks: readonly number[],
): Omit<Measure, 'discrete'> & { logUnit: number } {
  const [low, high] = range;
  let [peak, logPeak] = [NaN, -Infinity];
  for (const landmark of sortedWithin([low, high, ...landmarks], range)) {
    const x = discrete ? landmark : clamp(landmark, nextUp(low), nextDown(high));
    const log = density.log(x);
    if (log > logPeak) [peak, logPeak] = [x, log];
  }
  const noise = density.lacksLog ? Number.MIN_VALUE : 0;
  const logUnit = logPeak + (discrete ? 0 : Math.min(0, Math.log(high - low)));
  if (!(logUnit < LOG_ORDINARY && logUnit > -Infinity)) return { logUnit: 0, logDensity: density.log, noise };
  if (density.lacksLog && logPeak < LOG_SUBNORMAL) {
    throw badDistribution(`Give log${discrete ? 'pmf' : 'pdf'}`, `the density underflows in ${show(range)}`, {
      x: peak,
    });
  }
  if (Math.abs(density.slopes?.log(peak) ?? 0) * ulp(peak) > STEEPEST_FALL) {
    throw badDistribution(
      'Give a nearer range',
      `${show(range)} lies so far out that all its mass is within one double of its end`,
    );
  }
  const relative = logRelativeTo(density, peak);
  const logHeight = logPeak - logUnit;
  return { logUnit, logDensity: (x) => relative(x) + logHeight, noise: Math.exp(Math.log(noise) - logUnit) };
}
