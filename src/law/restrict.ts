import { clamp, nextDown, nextUp, ulp } from '../numerics/doubles.js';
import { show, VariatesError } from '../core/errors.js';
import type { Range, RealFunction } from '../core/types.js';
import { momentsOfPanels } from './quadrature/moments.js';
import { cutIntoPanels, type KnownMass, RULE_ERROR, sortedWithin } from './quadrature/panels.js';
import { RunningMass } from './quadrature/running-mass.js';
import type { Moments } from '../distributions/types.js';
import { once } from './assemble.js';
import { logRelativeTo } from './far-tail.js';
import { type Density, type Law, SMALLEST_ACCURATE } from './law.js';

/** Mass is counted in units of exp(logUnit), so that it does not underflow far out in a tail. */
interface Unit {
  readonly logUnit: number;
  /** In that unit. Absent if the law has no density. */
  readonly logDensity?: RealFunction;
}

/** A law's mass within a range. */
export interface RestrictedMass extends Unit {
  readonly total: number;
  readonly below: RealFunction;
  readonly above: RealFunction;
  /** Absent if the law has no density. */
  readonly moments?: () => Moments;
}

/** The relative error that is put up with when a law has no density to fall back on. */
const WORST_ERROR = 1e-11;
/** A mass above exp of this needs no unit of its own. */
const LOG_ORDINARY = -30;
/** Where the log-density falls by this much from one double to the next, the first holds all the mass. */
const STEEPEST_FALL = 40;

/** Takes each mass as a difference of `cdf` or of `sf`. Where that cancels or underflows, it integrates the density. */
export function restrictMass(law: Law, cdf: RealFunction, range: Range, landmarks: readonly number[]): RestrictedMass {
  const { discrete, density } = law;
  const start = discrete ? range[0] - 1 : range[0];
  const end = range[1];
  const { logUnit, logDensity }: Unit = density ? chooseUnit(density, discrete, range, landmarks) : { logUnit: 0 };
  const rootOfScale = Math.exp(-logUnit / 2);
  const difference = (larger: number, smaller: number, error: number): number | undefined => {
    const accurate = larger - smaller > SMALLEST_ACCURATE && (larger - smaller) * error >= larger * Number.EPSILON;
    return accurate ? (larger - smaller) * rootOfScale * rootOfScale : undefined;
  };
  const tailsAt = (x: number): [number, number] => [cdf(x), law.sf?.(x) ?? NaN];
  const [belowStart, aboveStart] = tailsAt(start);
  const [belowEnd, aboveEnd] = tailsAt(end);
  const sf = law.sf ?? (() => NaN);
  const known: KnownMass = (from, to, error) => {
    const below = cdf(from);
    return below > 0.5 && law.sf ? difference(sf(from), sf(to), error) : difference(cdf(to), below, error);
  };
  // The same, with the tails at the ends worked out once.
  const knownBelow = (x: number, error: number): number | undefined =>
    aboveStart < 0.5 ? difference(aboveStart, sf(x), error) : difference(cdf(x), belowStart, error);
  const knownAbove = (x: number, error: number): number | undefined =>
    belowEnd > 0.5 && law.sf ? difference(sf(x), aboveEnd, error) : difference(belowEnd, cdf(x), error);

  if (!logDensity) {
    const total = checkMass(knownBelow(end, WORST_ERROR), range, 'Widen it, or give the distribution a pdf.');
    return { logUnit, total, below: (x) => knownBelow(x, Infinity) ?? 0, above: (x) => knownAbove(x, Infinity) ?? 0 };
  }
  const panels = once(() => cutIntoPanels({ discrete, logDensity }, range, landmarks, known));
  const sums = once(() => new RunningMass(panels()));
  return {
    logUnit,
    logDensity,
    total: checkMass(knownBelow(end, RULE_ERROR) ?? sums().total, range, 'Give one where the density is above 0.'),
    below: (x) => knownBelow(x, RULE_ERROR) ?? sums().below(x),
    above: (x) => knownAbove(x, RULE_ERROR) ?? sums().above(x),
    moments: () => momentsOfPanels(panels()),
  };
}

/** A unit near the mass, if that is small, from the highest density at the landmarks and the ends. */
function chooseUnit(density: Density, discrete: boolean, range: Range, landmarks: readonly number[]): Unit {
  const [low, high] = range;
  let [peak, logPeak] = [NaN, -Infinity];
  for (const landmark of sortedWithin([low, high, ...landmarks], range)) {
    const x = discrete ? landmark : clamp(landmark, nextUp(low), nextDown(high));
    const log = density.log(x);
    if (log > logPeak) [peak, logPeak] = [x, log];
  }
  const logWidth = discrete ? 0 : Math.min(0, Math.log(high - low));
  const logUnit = logPeak + logWidth;
  if (!(logUnit < LOG_ORDINARY && logUnit > -Infinity)) return { logUnit: 0, logDensity: density.log };
  if (Math.abs(density.slopes?.log(peak) ?? 0) * ulp(peak) > STEEPEST_FALL) throw tooFar(range);
  const relative = logRelativeTo(density, peak);
  const logHeight = logPeak - logUnit;
  return { logUnit, logDensity: (x) => relative(x) + logHeight };
}

function tooFar(range: Range): VariatesError {
  return new VariatesError(
    'INVALID_DISTRIBUTION',
    `The range ${show(range)} lies so far out that all its mass is within one double of its end. Give a nearer one.`,
  );
}

function checkMass(mass: number | undefined, range: Range, advice: string): number {
  if (mass !== undefined && mass > 0 && mass < Infinity) return mass;
  throw new VariatesError(
    'INVALID_DISTRIBUTION',
    `The range ${show(range)} holds no mass that can be measured. ${advice}`,
  );
}
