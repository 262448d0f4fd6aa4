// From a density to its CDF: survey, then integrate and verify, and once more if that turns up a pole or less mass.
import type { Range, RealFunction } from '../../core/types.js';
import { clamp, sortedWithin, ulp } from '../../numerics/doubles.js';
import type { Peak } from '../../numerics/maxima.js';
import { accumulate } from '../../numerics/sums.js';
import { HIDDEN_SHARE, INTEGRAL_SHARE, PANEL_SHARE, POLE_SHARE } from '../budget.js';
import { doubtOfDrop } from '../doubts.js';
import type { LawWith } from '../law.js';
import { badDistribution, notConverged } from '../refusals.js';
import { capPoles } from './caps.js';
import { findDrop, findExtent, roughMass } from './extent.js';
import { Faults } from './faults.js';
import { Heights } from './heights.js';
import { Integrator } from './integrate.js';
import { findPoles } from './poles.js';
import { THOROUGH, UNIMODAL } from './scans.js';
import { coverExtent, cumulative, type Segment } from './segments.js';
import { Survey } from './survey.js';
import { Verifier } from './verify.js';

export interface MassHints {
  readonly center?: number;
  readonly breakpoints?: readonly number[];
}

export interface Mass {
  /** The logarithm of the density's integral. */
  readonly logMass: number;
  readonly cdf: RealFunction;
  /** Near the highest peak. */
  readonly top: number;
  /** The peaks that hold mass, rising. One may be listed at several nearby places. */
  readonly peaks: readonly number[];
  /** The breakpoints and the poles, rising. */
  readonly stops: readonly number[];
  /** The stretches on which the density is smooth. */
  readonly segments: readonly Segment[];
  /** Where the formula holds. Beyond, it has overflowed. */
  readonly reach: Range;
  readonly warnings: readonly string[];
}

const MOST_PASSES = 8;

export function findMass(law: LawWith<'density'>, uResolution: number, hints: MassHints = {}): Mass {
  const range = law.support;
  const density = new Heights(law);
  const { center, breakpoints, places } = gatherHints(law, hints);
  const plan = law.unimodal ? UNIMODAL : THOROUGH;
  const survey = new Survey(density, plan, center, places);
  const { top } = survey;
  checkDigits(density, top, uResolution);
  const sharp = survey.peaks.filter(({ x, left, right }) => right - left <= 4 * ulp(x)).map(({ x }) => x);
  const candidates = [...range, 0, ...places, ...sharp].filter(
    (x) => Number.isFinite(x) && x >= range[0] && x <= range[1],
  );
  let poles = findPoles(density, candidates);
  let total = roughMass(density, survey);

  for (let pass = 0; pass < MOST_PASSES && total > 0; pass++) {
    const allowed = uResolution * total;
    const tolerance = allowed * PANEL_SHARE;
    const extent = findExtent(density, survey, poles, places, tolerance);
    const caps = capPoles(density, poles, extent, allowed);
    const faults = new Faults(density, top.x, caps, allowed);
    for (const scan of survey.scans) faults.checkScan(scan);
    checkUnderflow(density, top, extent, allowed);

    const peaks = survey.peaks.filter((peak) => massBound(density, peak) > tolerance).map(({ x }) => x);
    const edges = sortedWithin([...extent, 0, ...places, ...peaks], extent);
    const integrator = new Integrator(
      density,
      new Verifier(density, plan, survey.scans, total),
      faults,
      uResolution,
      total,
      edges.length,
    );
    const segments = coverExtent(edges, caps, (from, to, list) => integrator.cover(from, to, list));
    const starts = accumulate(segments.map(({ mass }) => mass));
    const found = starts[segments.length];

    const poleCount = poles.length;
    if (integrator.roughPlaces.length > 0)
      poles = findPoles(density, [...poles.map(({ x }) => x), ...integrator.roughPlaces]);
    if (poles.length <= poleCount && found > total / 2 && found < Infinity) {
      integrator.reportFaults();
      const logMass = density.logUnit + Math.log(found);
      const drop = findDrop(density, survey, extent, allowed * HIDDEN_SHARE);
      return {
        logMass,
        cdf: cumulative(segments, starts),
        top: top.x,
        peaks,
        stops: sortedWithin([...breakpoints, ...poles.map(({ x }) => x)]),
        segments,
        reach: [density.first, density.last],
        warnings: [
          ...(drop === undefined ? [] : doubtOfDrop(law, 'pdf', drop, logMass, uResolution)),
          ...roundingWarning(density, segments, tolerance, found, uResolution),
        ],
      };
    }
    total = Math.min(total, found);
  }
  throw notConverged(
    `Check the formula near x = ${top.x}`,
    `the mass of ${density.name} there does not settle on a finite value above 0`,
    { x: top.x },
  );
}

/** What the caller and the law know. `places` is all of it, rising. */
function gatherHints(
  { support: [low, high], mode, guess, breakpoints: own = [] }: LawWith<'density'>,
  hints: MassHints,
): { center: number | undefined; breakpoints: number[]; places: number[] } {
  const isInside = (x: number): boolean => x > low && x < high;
  const breakpoints = [...own, ...(hints.breakpoints ?? [])].filter(isInside);
  const known = hints.center ?? mode;
  const center = known === undefined ? undefined : clamp(known, low, high);
  const others = [center, mode, guess?.(0.5, 0.5)].filter((x) => x !== undefined).filter(isInside);
  return { center, breakpoints, places: sortedWithin([...breakpoints, ...others]) };
}

/** The most that a peak could hold. Its bracket says little, because a climb may end on an edge or a pole. */
function massBound(density: Heights, { x, height, left, right }: Peak): number {
  return density.scale(height) * (Math.abs(x) + right - left);
}

/** Rounding a logarithm to steps of h makes a u-error of about h^1.5, which no call of it need show. */
export function checkLogDigits(name: string, x: number, value: number, uResolution: number): void {
  if (ulp(value) ** 1.5 <= uResolution) return;
  throw notConverged(
    `Write ${name} relative to its peak, term by term, so that no large numbers are added or cancel`,
    `${name}(${x}) is ${value}, and the rounding noise of so large a number, ${ulp(value)}, is too much for a uResolution of ${uResolution}`,
    { x, value },
  );
}

function checkDigits(density: Heights, { x, height }: Peak, uResolution: number): void {
  if (density.isLog) checkLogDigits(density.name, x, height, uResolution);
  // The integration would refuse a random density too, but only after using up its budget.
  const again = density.height(x);
  if (!(Math.abs(density.logOf(again) - density.logOf(height)) ** 1.5 > uResolution)) return;
  throw badDistribution(
    'Give the same value for the same x',
    `${density.name}(${x}) was ${height}, and then ${again}, which is noise`,
    { x },
  );
}

/** A pdf that is subnormal has lost its digits, and one that is 0 may have lost all of them. */
function checkUnderflow(density: Heights, top: Peak, [low, high]: Range, allowed: number): void {
  if (density.isLog || density.scale(Number.MIN_VALUE) * (high / 2 - low / 2) <= (allowed * HIDDEN_SHARE) / 2) return;
  throw density.fault(top.x, 'so it underflows where its mass lies', 'Give logpdf instead');
}

/** Segments that miss the tolerance are those that the doubles themselves limit. Their errors are independent. */
function roundingWarning(
  density: Heights,
  segments: readonly Segment[],
  tolerance: number,
  total: number,
  uResolution: number,
): string[] {
  const limited = segments.filter(({ error }) => error > tolerance);
  const doubt = Math.sqrt(limited.reduce((sum, { error }) => sum + (error / total) ** 2, 0));
  if (doubt <= (POLE_SHARE + INTEGRAL_SHARE + HIDDEN_SHARE) * uResolution) return [];
  const worst = limited.reduce((a, b) => (b.error > a.error ? b : a));
  return [
    `Near x = ${worst.from}, the doubles are too far apart to fix the mass of ${density.name} better than ` +
      `${doubt.toPrecision(2)}, and the u-error may be larger by as much.`,
  ];
}
