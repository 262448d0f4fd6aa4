// Finds the places where the density grows without bound.
import { nextDown, nextUp, ulp } from '../../numerics/doubles.js';
import type { Heights } from './heights.js';

export interface Pole {
  readonly x: number;
  /** The side on which the density grows without bound. */
  readonly side: 1 | -1;
  /** The least distance at which the formula gives a number. */
  readonly nearest: number;
}

/** Candidates within this many ulps are one pole, seen through the formula's rounding. */
export const SAME_PLACE_ULPS = 2 ** 12;
/** Distances stay normal doubles, which have all their digits. */
const LEAST_DISTANCE = 2 ** -1018;
/** The test for a pole compares distances that are this many times apart. */
const TEST_RATIO = 64;
/** The test moves outwards this often, because a formula such as 1 / (eˣ − 1) is a staircase nearest its pole. */
const TEST_PLACES = 4;
/** Over that ratio, a pole's logarithm changes by at least this, and it falls at each of this many points. */
const LEAST_GROWTH = 1e-6;
const FALLING_POINTS = 12;

/** The poles at, or an ulp from, the candidates. Of those at one place, the first is kept. */
export function findPoles(density: Heights, candidates: readonly number[]): Pole[] {
  const poles: Pole[] = [];
  for (const candidate of candidates) {
    const x = singularNeighbour(density, candidate);
    if (poles.some((pole) => Math.abs(pole.x - x) <= Math.max(SAME_PLACE_ULPS * ulp(x), pole.nearest))) continue;
    for (const side of [-1, 1] as const) {
      const nearest = growsWithoutBound(density, x, side);
      if (nearest) poles.push({ x, side, nearest });
    }
  }
  return poles.sort((a, b) => a.x - b.x || a.side - b.side);
}

/** A climb ends on the highest number. The pole is the double beside it where the formula gives none, or drops. */
function singularNeighbour(density: Heights, x: number): number {
  const isSingular = (at: number): boolean =>
    at <= density.range[0] || at >= density.range[1] || density.tame(density.height(at)) === density.floor;
  const [below, above] = [nextDown(x), nextUp(x)];
  const singular = [x, above, below].find(isSingular);
  if (singular !== undefined) return singular;
  const [low, here, high] = [below, x, above].map((at) => density.height(at));
  const dropsBelow = low < high && here > high;
  return dropsBelow ? below : high < low && here > low ? above : x;
}

/** If the density grows like a power of the distance, gives the least distance at which it is a number. */
function growsWithoutBound(density: Heights, x: number, side: 1 | -1): number | undefined {
  const room = Math.abs((side > 0 ? density.last : density.first) - x) / TEST_RATIO ** 3;
  if (x === density.range[side > 0 ? 1 : 0]) return undefined;
  const at = (distance: number): number => density.at(x + side * distance);
  const least = Math.max(4 * ulp(x), LEAST_DISTANCE);
  let nearest = least;
  while (nearest < room && !(at(nearest) < Infinity)) nearest *= 4;
  // Only a formula that gives out short of the pole can be a staircase. Any other may just have a narrow peak.
  const places = nearest > least ? TEST_PLACES : 1;
  for (let place = 0; place < places && nearest < room && at(nearest) > 0; place++, nearest *= 4) {
    const [f0, f1, f2, f3] = [0, 1, 2, 3].map((power) => at(nearest * TEST_RATIO ** power));
    const [inner, outer] = [Math.log(f1 / f2), Math.log(f2 / f3)];
    if (!(f0 > f1 && inner > LEAST_GROWTH && inner > outer / 2 && inner < outer * 2)) continue;
    // Noise can pass that test, but does not fall all the way.
    const between = Array.from({ length: FALLING_POINTS + 1 }, (_, i) =>
      at(nearest * TEST_RATIO ** (1 + (2 * i) / FALLING_POINTS)),
    );
    if (between.every((value, i) => i === 0 || value < between[i - 1])) return nearest;
  }
  return undefined;
}
