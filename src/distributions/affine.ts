import { checkFinite, checkOptions } from '../core/arguments.js';
import { VariatesError } from '../core/errors.js';
import type { Range, RealFunction } from '../core/types.js';
import { assemble, guardQuantiles, momentsFrom, type TailFormulas } from '../law/assemble.js';
import type { Density, Law } from '../law/law.js';
import { publish } from '../law/publish.js';
import { readLaw } from '../law/read.js';
import { rememberScore } from '../law/scores.js';
import type { Continuous, Discrete } from '../law/types.js';
import { clamp, findBoundary, lastAtMost, nextDown, nextUp, ulp } from '../numerics/doubles.js';
import { constant } from './constant.js';
import type { CompleteDistribution, ContinuousDistribution, Derived, Moments, Unimodal } from './types.js';

export interface AffineOptions {
  /** Default: 0. */
  shift?: number;
  /** It may be negative. Default: 1. */
  scale?: number;
}

/** The integers of a discrete law are listed as atoms out to this tail, if there are at most so many. */
const NEGLIGIBLE_TAIL = 1e-17;
const MAX_LISTED = 2 ** 22;

/** x ↦ shift + scale × x, as doubles round it. */
class Placement {
  readonly shift: number;
  readonly scale: number;

  constructor(shift: number, scale: number) {
    this.shift = shift;
    this.scale = scale;
  }

  readonly place = (x: number): number => this.shift + this.scale * x + 0;
  readonly back = (y: number): number => (y - this.shift) / this.scale;

  /** The greatest double whose place is at most y; or, for a negative scale, above y. So no jump leaves its place. */
  boundary(y: number): number {
    const x = this.back(y);
    if (!Number.isFinite(x)) return x;
    const slack = 4 * (ulp(x) + (ulp(y) + ulp(this.shift)) / Math.abs(this.scale));
    const [from, to] = [Math.max(x - slack, -Number.MAX_VALUE), Math.min(x + slack, Number.MAX_VALUE)];
    return findBoundary(from, to, (at) => this.place(at) <= y === this.scale > 0)[0];
  }

  /** The places of rising points, rising and each once. */
  placeAll(points: ArrayLike<number>): Float64Array {
    const placed = new Float64Array(points).map(this.place);
    if (this.scale < 0) placed.reverse();
    return placed.filter((y, i) => i === 0 || y !== placed[i - 1]);
  }
}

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
export function affine<Given extends Continuous | Discrete>(
  distribution: Given,
  options?: AffineOptions,
): Derived<Given>;
export function affine(distribution: Continuous | Discrete, options: AffineOptions = {}): Continuous | Discrete {
  const law = readLaw('affine', distribution);
  checkOptions('affine', options, ['shift', 'scale']);
  const { shift = 0, scale = 1 } = options;
  const map = new Placement(checkFinite('The shift of affine', shift), checkFinite('The scale of affine', scale));
  if (scale === 0) return constant(shift);

  const ends = law.support.map(map.place);
  const support: Range = scale > 0 ? [ends[0], ends[1]] : [ends[1], ends[0]];
  if (law.support.some((end, side) => Number.isFinite(end) && !Number.isFinite(ends[side]))) {
    throw new VariatesError('INVALID_ARGUMENT', `affine would move the support to [${support.join(', ')}]. Rescale x.`);
  }
  const own = publish(law) as Partial<CompleteDistribution>;
  const ppf = distribution.ppf?.bind(distribution) ?? own.ppf;
  const isf = (distribution as Continuous).isf?.bind(distribution) ?? own.isf ?? (ppf && ((u) => ppf(1 - u)));
  const tails = law.cdf && ppf && isf && { cdf: law.cdf, sf: law.sf ?? ((x: number) => 1 - law.cdf!(x)), ppf, isf };
  const isSmooth = !law.discrete && law.density !== undefined;
  const keepsMode = !law.discrete || Math.abs(scale) === 1 || law.support[0] === law.support[1];
  const members = {
    ...(isSmooth
      ? placeDensity(law.density, law.support, map)
      : placeMasses(law, (distribution as { atoms?: ArrayLike<number> }).atoms, tails, map)),
    ...(tails && (isSmooth ? placeTails : placeSteps)({ ...tails, support }, map)),
    support,
    mode: law.mode !== undefined && keepsMode ? map.place(law.mode) : undefined,
    breakpoints: law.breakpoints && Array.from(map.placeAll(law.breakpoints)),
  };
  const { moments } = law;
  const placeMoments = ({ mean, variance }: Moments): Moments => ({
    mean: map.place(mean),
    variance: variance * scale * scale,
  });
  return assemble(members, moments && (() => placeMoments(momentsFrom(moments))));
}

function placeDensity({ value, log, slopes }: Density, [low, high]: Range, map: Placement): Continuous {
  const stretch = Math.abs(map.scale);
  const ends = [map.place(low), map.place(high)];
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  // Rounding must not move a point into the support or out of it.
  const back = (y: number): number =>
    y < from || y > to ? -Infinity : y === ends[0] ? low : y === ends[1] ? high : clamp(map.back(y), low, high);
  const dpdf = slopes && ((y: number) => slopes.value(back(y)) / map.scale / stretch + 0);
  if (dpdf) rememberScore(dpdf, (y) => slopes.log(back(y)) / map.scale);
  return { pdf: (y) => value(back(y)) / stretch, logpdf: (y) => log(back(y)) - Math.log(stretch), dpdf };
}

/** The tails of a law with a density. `given` has the old functions, and the new support. */
function placeTails(given: TailFormulas, map: Placement): Omit<TailFormulas, 'support'> {
  const { support } = given;
  const [cdf, sf, ppf, isf] =
    map.scale > 0 ? [given.cdf, given.sf, given.ppf, given.isf] : [given.sf, given.cdf, given.isf, given.ppf];
  return {
    cdf: (y) => (y <= support[0] ? 0 : y >= support[1] ? 1 : cdf(map.back(y))),
    sf: (y) => (y <= support[0] ? 1 : y >= support[1] ? 0 : sf(map.back(y))),
    ...guardQuantiles({ support, ppf: (u) => map.place(ppf(u)), isf: (u) => map.place(isf(u)) }),
  };
}

/** The same for a law that may jump. Turned round, it takes the other side of each step. */
function placeSteps({ support, cdf, sf, ppf, isf }: TailFormulas, map: Placement): Omit<TailFormulas, 'support'> {
  const rises = map.scale > 0;
  return {
    cdf: (y) => (rises ? cdf : sf)(map.boundary(y)),
    sf: (y) => (rises ? sf : cdf)(map.boundary(y)),
    ...guardQuantiles({
      support,
      ppf: (u) => map.place(rises ? ppf(u) : isf(nextDown(u))),
      isf: (u) => map.place(rises ? isf(u) : ppf(nextUp(u))),
    }),
  };
}

/** The `atoms` and the `pmf`, as far as the result can have them. */
function placeMasses(
  law: Law,
  ownAtoms: ArrayLike<number> | undefined,
  tails: Omit<TailFormulas, 'support'> | undefined,
  map: Placement,
): { atoms?: Float64Array; pmf?: RealFunction; logpmf?: RealFunction } {
  const { density, cdf } = law;
  if (!density) return { atoms: ownAtoms && map.placeAll(ownAtoms) };
  const keepsIntegers = !ownAtoms && Number.isInteger(map.shift) && Number.isInteger(map.scale);
  const isDense = keepsIntegers && Math.abs(map.scale) === 1;
  const atoms = ownAtoms ?? (isDense || !tails ? undefined : listIntegers(tails));
  if (!atoms && !keepsIntegers) return {};

  const pointAtMost = ownAtoms ? (x: number): number => ownAtoms[lastAtMost(ownAtoms, x)] ?? -Infinity : Math.floor;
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
    logpmf: massAt(density.log, Math.log),
  };
}

function listIntegers({ ppf, isf }: Pick<TailFormulas, 'ppf' | 'isf'>): Float64Array | undefined {
  const first = ppf(NEGLIGIBLE_TAIL);
  const count = isf(NEGLIGIBLE_TAIL) - first + 1;
  return count <= MAX_LISTED ? new Float64Array(count).map((_, i) => first + i) : undefined;
}
