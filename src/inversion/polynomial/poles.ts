// Beside a pole, the last ulp can hold more mass than the resolution, and no quadrature reaches it. So the stretch
// next to the pole gets a cap: the local power law f(d) ∝ d^(α − 1) × e^(bd), which has a closed integral.
import { nextDown, nextUp, ulp } from '../../core/doubles.js';
import { VariatesError } from '../../core/errors.js';
import type { Range } from '../../core/types.js';
import type { Density } from './density.js';
import type { Segment } from './integrate.js';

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
/** Nearer than this many ulps, panels that are short enough for a pole would have too few doubles for their nodes. */
const LEAST_CAP_ULPS = 2 ** 11;
/** At powers of two a formula often has no rounding error, and would seem better than it is between them. */
const OFF_GRID = Math.SQRT2;
/** An exponent α at or below this is taken for 0, where the mass is infinite. */
const LEAST_EXPONENT = 1e-9;
/** The share of the resolution that a cap's error may take. */
const ERROR_SHARE = 0.05;

/** The poles at, or an ulp from, the candidates. Of those at one place, the first is kept. */
export function findPoles(density: Density, candidates: readonly number[]): Pole[] {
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

/** A climb ends on the highest number, and the pole is the double beside it where the formula gives none. */
function singularNeighbour(density: Density, x: number): number {
  const isSingular = (at: number): boolean =>
    at <= density.range[0] || at >= density.range[1] || density.tame(density.height(at)) === density.floor;
  return [x, nextUp(x), nextDown(x)].find(isSingular) ?? x;
}

/** If the density grows like a power of the distance, gives the least distance at which it is a number. */
function growsWithoutBound(density: Density, x: number, side: 1 | -1): number | undefined {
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
    if (f0 > f1 && inner > 1e-6 && inner > outer / 2 && inner < outer * 2) return nearest;
  }
  return undefined;
}

class Cap implements Segment {
  readonly from: number;
  readonly to: number;
  readonly mass: number;
  readonly error = 0;
  readonly exponent: number;
  readonly reach: number;
  private readonly pole: Pole;
  private readonly bend: number;
  private readonly size: number;

  /** Fits the law at three distances, from `distance` on, each `ratio` times the last. */
  constructor(density: Density, pole: Pole, distance: number, ratio: number) {
    const x = [1, ratio, ratio * ratio].map((multiple) => pole.x + pole.side * distance * multiple);
    const [d0, d1, d2] = x.map((at) => Math.abs(at - pole.x));
    // f × d is nearly constant where α is small, so its ratios keep the digits of α.
    const [g0, g1, g2] = [d0, d1, d2].map((d, i) => density.at(x[i]) * d);
    const [span1, span2] = [Math.log(d1 / d0), Math.log(d2 / d1)];
    const [slope1, slope2] = [Math.log(g1 / g0) / span1, Math.log(g2 / g1) / span2];
    const [lever1, lever2] = [(d1 / d0 - 1) / span1, (d2 / d0 - d1 / d0) / span2];
    this.bend = (slope2 - slope1) / (lever2 - lever1);
    this.exponent = slope1 - this.bend * lever1;
    this.size = g0 * Math.exp(-this.bend);
    this.pole = pole;
    this.reach = d0;
    this.from = Math.min(pole.x, x[0]);
    this.to = Math.max(pole.x, x[0]);
    this.mass = this.massWithin(d0);
  }

  massWithin(distance: number): number {
    const { exponent, reach } = this;
    const b = this.bend * (distance / reach);
    return (
      this.size * (distance / reach) ** exponent * (1 / exponent + b / (exponent + 1) + (b * b) / (2 * exponent + 4))
    );
  }

  massBelow(x: number): number {
    const near = this.massWithin(Math.abs(x - this.pole.x));
    return this.pole.side > 0 ? near : this.mass - near;
  }
}

/** A cap for each pole in the extent. `allowed` is the mass that the resolution stands for. */
export function capPoles(density: Density, poles: readonly Pole[], [low, high]: Range, allowed: number): Segment[] {
  return poles.flatMap((pole, i) => {
    if (pole.x < low || pole.x > high || pole.x === (pole.side > 0 ? high : low)) return [];
    const neighbour = poles[i + pole.side]?.x === pole.x ? poles[i + 2 * pole.side] : poles[i + pole.side];
    const room = Math.min(
      Math.abs((pole.side > 0 ? high : low) - pole.x),
      Math.abs((neighbour?.x ?? Infinity) - pole.x) / 2,
    );
    return [fitCap(density, pole, room, allowed * ERROR_SHARE)];
  });
}

/**
 * Too near, the formula's rounding spoils the fit; too far, the density is no power law. So this walks outwards, and
 * takes the first cap that agrees well with fits further out, or else the best.
 */
function fitCap(density: Density, pole: Pole, room: number, allowed: number): Segment {
  const isNegligible = (distance: number): boolean =>
    density.at(pole.x + pole.side * distance) * distance < allowed / 1e6;
  let distance = OFF_GRID * Math.max(pole.nearest, Math.min(LEAST_CAP_ULPS * ulp(pole.x), room / 2 ** 8));
  while (distance < room / 2 ** 24 && isNegligible(distance * 16)) distance *= 16;
  let best: Cap | undefined;
  let bestError = Infinity;
  for (; distance * 16 <= room && bestError > allowed / 20; distance *= 4) {
    const ratio = 2 ** Math.min(Math.max(Math.floor((Math.log2(room) - Math.log2(distance)) / 8), 1), 32);
    const [cap, ...others] = [1, ratio / 2 + 0.5, ratio].map(
      (multiple) => new Cap(density, pole, distance * multiple, ratio),
    );
    if (!best && [cap, ...others].every(({ exponent }) => exponent <= LEAST_EXPONENT))
      throw infiniteMass(density, pole);
    const disagreement = Math.max(...others.map((other) => Math.abs(other.massWithin(cap.reach) - cap.mass)));
    // Fits further in would go on disagreeing, each by a geometric share of this.
    const error = disagreement / (1 - ratio ** -cap.exponent);
    if (cap.exponent > 0 && error < bestError) [best, bestError] = [cap, error];
  }
  if (best && bestError <= allowed) return best;
  throw new VariatesError(
    'NOT_CONVERGED',
    `The mass beside the pole at x = ${pole.x} can't be found to the uResolution, because ${density.name} follows no ` +
      'power law there. Shift the pole to 0, where the doubles are dense, or ask for a coarser uResolution.',
  );
}

function infiniteMass({ name }: Density, { x }: Pole): VariatesError {
  return new VariatesError(
    'INVALID_DISTRIBUTION',
    `${name} has infinite mass: it grows at least as fast as 1/distance towards x = ${x}. Give a domain that stops short of it.`,
  );
}
