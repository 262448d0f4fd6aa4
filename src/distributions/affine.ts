import { checkFinite, checkOptions } from '../core/arguments.js';
import type { Range, RealFunction } from '../core/types.js';
import { assemble, guardQuantiles, momentsFrom, type TailFormulas } from '../law/assemble.js';
import { withLowAtom } from '../law/atoms.js';
import { searchQuantiles } from '../law/landmarks.js';
import type { Density, Law } from '../law/law.js';
import { readLaw } from '../law/read.js';
import { rememberScore } from '../law/scores.js';
import type { Continuous, Discrete, DistributionLike } from '../law/types.js';
import { lastAtMost, nextDown, nextUp } from '../numerics/doubles.js';
import { Placement } from '../numerics/placement.js';
import { complete } from './complete.js';
import { constant, withoutSpread } from './constant.js';
import { mendMovedPole } from './declare/moved-pole.js';
import type { ContinuousDistribution, Derived, Moments, Unimodal } from './types.js';

export interface AffineOptions {
  /** Default: 0. */
  shift?: number;
  /** It may be negative. Default: 1. */
  scale?: number;
}

/** The integers of a discrete law are listed as atoms out to this tail, if there are at most so many. */
const NEGLIGIBLE_TAIL = 1e-17;
const MAX_LISTED = 2 ** 22;

/**
 * The distribution of shift + scale × X. The scale may be negative, and 0 gives a `constant`.
 *
 * The user's own distribution will do too. The result then has the functions that follow from the given ones.
 *
 * @example
 * affine(gumbel(), { scale: -1 }); // The least of many values.
 * affine(poisson({ mean: 3 }), { shift: 4.5, scale: 0.25 }); // A fare.
 */
export function affine(
  distribution: Unimodal<ContinuousDistribution>,
  options?: AffineOptions,
): Unimodal<ContinuousDistribution>;
export function affine<Given extends DistributionLike>(
  distribution: Given,
  options?: AffineOptions,
): Derived<Given, 'ppf'>;
export function affine(distribution: DistributionLike, options: AffineOptions = {}): DistributionLike {
  const law = withLowAtom(readLaw('affine', distribution));
  checkOptions('affine', options, ['shift', 'scale']);
  const { shift = 0, scale = 1 } = options;
  const map = new Placement(checkFinite('The shift of affine', shift), checkFinite('The scale of affine', scale));
  const support = map.placeRange(law.support);
  if (scale === 0 || support[0] === support[1]) {
    return (law.density && !law.discrete ? withoutSpread : constant)(scale === 0 ? shift : support[0]);
  }
  // Only its neighbours lead a method to a bare pmf's next value, so one that leaves them needs a CDF.
  if (law.discrete && !law.cdf && !map.keepsNeighbours) return affine(complete(distribution as Discrete), options);

  const { density, mode, breakpoints, moments } = law;
  const isSmooth = !law.discrete && density !== undefined && law.atoms === undefined;
  const keepsPeak = !law.discrete || map.keepsNeighbours;
  const functions = {
    ...(density && !law.discrete && placeDensity(density, law.support, map)),
    ...placeTails(law, isSmooth, map),
    ...placeQuantiles(law, isSmooth, map),
  };
  const members = {
    ...(law.discrete ? placeMasses(law, map) : { atoms: law.atoms && map.placeAll(law.atoms) }),
    ...(isSmooth ? mendMovedPole(mendMovedPole(functions, law, map, 0), law, map, 1) : functions),
    support,
    mode: mode !== undefined && keepsPeak ? map.place(mode) : undefined,
    breakpoints: breakpoints && Array.from(map.placeAll(breakpoints)),
    unimodal: (law.unimodal && keepsPeak) || undefined,
  };
  // The low end may be a jump that no list names. Undeclared, a method would take it for a mistake.
  if (!isSmooth) members.atoms ??= withLowAtom(readLaw('affine', members)).atoms;
  const placeMoments = ({ mean, variance }: Moments): Moments => ({
    mean: map.place(mean),
    variance: variance * scale * scale,
  });
  return assemble(members, moments && (() => placeMoments(momentsFrom(moments))));
}

function placeDensity({ value, log, lacksLog, slopes }: Density, range: Range, map: Placement): Continuous {
  const stretch = Math.abs(map.scale);
  const back = map.inverseOn(range);
  const dpdf = slopes && ((y: number) => slopes.value(back(y)) / map.scale / stretch + 0);
  if (dpdf) rememberScore(dpdf, (y) => slopes.log(back(y)) / map.scale);
  const logpdf = lacksLog ? undefined : (y: number) => log(back(y)) - Math.log(stretch);
  return { pdf: (y) => value(back(y)) / stretch, logpdf, dpdf };
}

function placeTails({ cdf, sf, support }: Law, isSmooth: boolean, map: Placement): Continuous | undefined {
  if (!cdf) return undefined;
  const back = isSmooth ? map.inverseOn(support) : (y: number) => map.boundary(y);
  const below = (y: number): number => cdf(back(y));
  const above = (y: number): number => (sf ? sf(back(y)) : 1 - below(y));
  return map.scale > 0 ? { cdf: below, sf: above } : { cdf: above, sf: below };
}

function placeQuantiles(law: Law, isSmooth: boolean, map: Placement): Continuous | undefined {
  const own = quantilesOf(law);
  if (!own) return undefined;
  const { ppf, isf } = own;
  // Turned round, a law that may jump takes the other side of each step.
  const [lower, upper] =
    map.scale > 0
      ? [ppf, isf]
      : isSmooth
        ? [isf, ppf]
        : [(u: number) => isf(nextDown(u)), (u: number) => ppf(nextUp(u))];
  const support = map.placeRange(law.support);
  return guardQuantiles({ support, ppf: (u) => map.place(lower(u)), isf: (u) => map.place(upper(u)) });
}

/** The law's own, or else by search. */
function quantilesOf(law: Law): Pick<TailFormulas, 'ppf' | 'isf'> | undefined {
  const searched = law.cdf && searchQuantiles(law, law.cdf);
  const ppf = law.ppf ?? searched?.ppf;
  return ppf && { ppf, isf: law.isf ?? searched?.isf ?? ((u) => ppf(1 - u)) };
}

/** The `atoms` and the `pmf` of a discrete law, as far as the result can have them. */
function placeMasses(law: Law, map: Placement): { atoms?: Float64Array; pmf?: RealFunction; logpmf?: RealFunction } {
  const { density, cdf, offIntegers } = law;
  const atoms = law.atoms ?? (map.keepsNeighbours ? undefined : listIntegers(law));
  if (!density || !(atoms || (Number.isInteger(map.shift) && Number.isInteger(map.scale)))) return {};

  const pointAtMost =
    atoms && offIntegers ? (x: number): number => atoms[lastAtMost(atoms, x)] ?? -Infinity : Math.floor;
  const massAt = (f: RealFunction, ofSum: RealFunction) => (y: number) => {
    if (!Number.isFinite(y)) return f(y);
    const bounds = [map.boundary(nextDown(y)), map.boundary(y)];
    const [before, last] = [Math.min(...bounds), pointAtMost(Math.max(...bounds))];
    if (last <= before) return ofSum(0);
    // Several points may round to one place.
    return cdf && pointAtMost(nextDown(last)) > before ? ofSum(cdf(last) - cdf(before)) : f(last);
  };
  return {
    atoms: atoms && map.placeAll(atoms),
    pmf: massAt(density.value, (mass) => mass),
    logpmf: density.lacksLog ? undefined : massAt(density.log, Math.log),
  };
}

function listIntegers(law: Law): Float64Array | undefined {
  const { ppf, isf } = quantilesOf(law)!;
  // Without an sf, the upper tail ends where the CDF rounds to 1.
  const first = ppf(NEGLIGIBLE_TAIL);
  const count = isf(NEGLIGIBLE_TAIL) - first + 1;
  return count <= MAX_LISTED ? new Float64Array(count).map((_, i) => first + i) : undefined;
}
