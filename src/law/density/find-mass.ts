// From a density to its CDF: survey, then integrate and verify, and once more if that turns up a pole or less mass.
import { checkFinite, checkPoints } from '../../core/arguments.js';
import { clamp, ulp } from '../../numerics/doubles.js';
import { VariatesError } from '../../core/errors.js';
import type { Range, RealFunction } from '../../core/types.js';
import type { Continuous } from '../types.js';
import { sortedStops } from '../../methods/table/plan.js';
import { capPoles } from './caps.js';
import { Density } from './heights.js';
import { findExtent, roughMass } from './extent.js';
import { Faults } from './faults.js';
import { Integrator, PANEL_SHARE } from './integrate.js';
import { climb, type Peak } from './peaks.js';
import { findPoles } from './poles.js';
import { accumulate, coverExtent, cumulative, type Segment } from './segments.js';
import { Survey } from './survey.js';
import { Verifier } from './verify.js';

export interface Hints {
  readonly center?: number;
  readonly breakpoints?: readonly number[];
}

export interface Mass {
  /** In the units of the density. It may overflow or underflow for a logpdf. */
  readonly area: number;
  readonly mode: number;
  /** The local maxima that hold mass, rising. One maximum may be listed at several nearby places. */
  readonly peaks: readonly number[];
  readonly hasPole: boolean;
  readonly cdf: RealFunction;
  /** The breakpoints and the poles, rising. */
  readonly stops: readonly number[];
  readonly warnings: readonly string[];
}

const MOST_PASSES = 8;
/** The share of the resolution that is set aside for the CDF's own error. */
const CDF_SHARE = 0.1;
/** Noise of more than this many resolutions can't be averaged away within the integration's budget. */
const MOST_SCATTER = 1e4;
/** A climb to a bracket this flat finds the mode about as well as rounding allows. */
const MODE_FLATNESS = 1 - 1e-14;

export function studyDensity(distribution: Continuous, range: Range, uResolution: number, hints: Hints = {}): Mass {
  const density = new Density(distribution, range);
  const { center, breakpoints, places } = gatherHints(distribution, range, hints);
  const survey = new Survey(density, center, places);
  const top = survey.peaks.reduce((best, peak) => (peak.height > best.height ? peak : best));
  checkRepeats(density, top, uResolution);
  const sharp = survey.peaks.filter(({ x, left, right }) => right - left <= 4 * ulp(x)).map(({ x }) => x);
  let candidates = [...range, 0, ...places, ...sharp].filter(
    (x) => Number.isFinite(x) && x >= range[0] && x <= range[1],
  );
  let poles = findPoles(density, candidates);
  let total = roughMass(density, survey);

  for (let pass = 0; pass < MOST_PASSES && total > 0; pass++) {
    const allowed = uResolution * total;
    const extent = findExtent(density, survey, poles, places, allowed * PANEL_SHARE);
    const caps = capPoles(density, poles, extent, allowed);
    const faults = new Faults(density, top.x, caps, allowed);
    for (const scan of survey.scans) faults.checkScan(scan);
    checkUnderflow(density, top, extent, allowed);

    const peaks = survey.peaks.filter((peak) => massBound(density, peak) > allowed * PANEL_SHARE).map(({ x }) => x);
    const edges = sortedStops(extent, [0], places, peaks).filter((x) => x >= extent[0] && x <= extent[1]);
    const integrator = new Integrator(density, new Verifier(density, survey.scans, total), allowed, edges.length);
    const segments = coverExtent(edges, caps, (from, to, list) => integrator.cover(from, to, list, faults));
    const starts = accumulate(segments);
    const found = starts[segments.length];

    const poleCount = poles.length;
    if (integrator.roughPlaces.length > 0) {
      candidates = [...poles.map(({ x }) => x), ...integrator.roughPlaces];
      poles = findPoles(density, candidates);
    }
    if (poles.length <= poleCount && found > total / 2 && found < Infinity) {
      integrator.reportFaults(faults);
      return {
        area: density.unscale(found),
        mode: climb(density, top.left, top.x, top.right, MODE_FLATNESS).x,
        peaks,
        hasPole: poles.length > 0,
        cdf: cumulative(segments, starts),
        stops: sortedStops(
          breakpoints,
          poles.map((pole) => pole.x),
        ),
        warnings: roundingWarning(density, segments, allowed * PANEL_SHARE, found, uResolution),
      };
    }
    total = Math.min(total, found);
  }
  throw new VariatesError(
    'NOT_CONVERGED',
    `The mass of ${density.name} near x = ${top.x} does not settle on a finite value above 0. Check the formula there.`,
  );
}

/** What the caller and the distribution know. `places` is all of it, rising. */
function gatherHints(
  distribution: Continuous,
  [low, high]: Range,
  hints: Hints,
): { center: number | undefined; breakpoints: number[]; places: number[] } {
  const isInside = (x: number): boolean => x > low && x < high;
  const own = checkPoints('breakpoints', distribution.breakpoints ?? []);
  const breakpoints = sortedStops(own, hints.breakpoints ?? []).filter(isInside);
  const known = hints.center ?? (distribution.mode === undefined ? undefined : checkFinite('mode', distribution.mode));
  const center = known === undefined ? undefined : clamp(known, low, high);
  const others = [center, distribution.mode, distribution.ppf?.(0.5)].filter((x) => x !== undefined).filter(isInside);
  return { center, breakpoints, places: sortedStops(breakpoints, others) };
}

/** The most that a peak could hold. Its bracket says little, because a climb may end on an edge or a pole. */
function massBound(density: Density, { x, height, left, right }: Peak): number {
  return density.scale(height) * (Math.abs(x) + right - left);
}

/** The integration would refuse a random density too, but only after using up its budget. */
function checkRepeats(density: Density, { x, height }: Peak, uResolution: number): void {
  const again = density.height(x);
  if (!(Math.abs(density.logOf(again) - density.logOf(height)) > MOST_SCATTER * uResolution)) return;
  throw new VariatesError(
    'INVALID_DISTRIBUTION',
    `${density.name}(${x}) was ${height}, and then ${again}. That is noise: give the same value for the same x.`,
  );
}

/** A pdf that is subnormal has lost its digits, and one that is 0 may have lost all of them. */
function checkUnderflow(density: Density, top: Peak, [low, high]: Range, allowed: number): void {
  const lost = density.scale(Number.MIN_VALUE) * (high / 2 - low / 2);
  if (density.isLog || lost <= allowed * PANEL_SHARE * 10) return;
  throw density.fault(top.x, 'It underflows where its mass lies: give logpdf instead.');
}

/** Segments that miss the tolerance are those that the doubles themselves limit. Their errors are independent. */
function roundingWarning(
  density: Density,
  segments: readonly Segment[],
  tolerance: number,
  total: number,
  uResolution: number,
): string[] {
  const limited = segments.filter(({ error }) => error > tolerance);
  const doubt = Math.sqrt(limited.reduce((sum, { error }) => sum + (error / total) ** 2, 0));
  if (doubt <= CDF_SHARE * uResolution) return [];
  const worst = limited.reduce((a, b) => (b.error > a.error ? b : a));
  return [
    `Near x = ${worst.from}, the doubles are too far apart to fix the mass of ${density.name} better than ` +
      `${doubt.toPrecision(2)}, and the u-error may be larger by as much.`,
  ];
}
