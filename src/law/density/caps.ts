// Beside a pole, the last ulp can hold more mass than the resolution, and no quadrature reaches it. So the stretch
// next to the pole gets a cap, on which a fitted law stands in for the density.
import { clamp, ulp } from '../../numerics/doubles.js';
import type { VariatesError } from '../../core/errors.js';
import type { Range } from '../../core/types.js';
import { POLE_SHARE } from '../budget.js';
import { badDistribution, notConverged } from '../refusals.js';
import type { Heights } from './heights.js';
import { bentPower, type FitLaw, type PoleLaw, stretchedPower, twoPowers } from './pole-laws.js';
import type { Pole } from './poles.js';
import type { Segment } from './segments.js';

/** Nearer than this many ulps, panels that are short enough for a pole would have too few doubles for their nodes. */
const LEAST_CAP_ULPS = 2 ** 11;
/** At powers of two a formula often has no rounding error, and would seem better than it is between them. */
const OFF_GRID = Math.SQRT2;
/** An exponent α at or below this is taken for 0, where the mass is infinite. */
const LEAST_EXPONENT = 1e-9;
/** That is confirmed this many times further out, to within this. */
const CONFIRMING_RATIO = 2 ** 20;
const CONFIRMING_EXPONENT = 1e-3;
/** A search for a cap stops at an error of this share of what is allowed, and starts where the mass is this share. */
const GOOD_ENOUGH = 0.05;
const NEGLIGIBLE = 1e-6;
/** Each law, and into how many steps between its points it divides the decades from the cap to the end of the room. */
const ATTEMPTS: readonly [FitLaw, number][] = [
  [bentPower, 8],
  [bentPower, 16],
  [twoPowers, 12],
  [twoPowers, 24],
  [stretchedPower, 8],
  [stretchedPower, 16],
];

class Cap implements Segment {
  readonly from: number;
  readonly to: number;
  readonly mass: number;
  readonly error = 0;
  readonly reach: number;
  readonly law: PoleLaw;
  private readonly density: Heights;
  private readonly pole: Pole;
  private readonly unit: number;

  /** Fits the law from `distance` on, at distances that are each `ratio` times the last. */
  constructor(density: Heights, pole: Pole, fit: FitLaw, distance: number, ratio: number, leastReach: number) {
    this.density = density;
    this.pole = pole;
    this.unit = this.rounded(distance);
    const distances = [0, 1, 2, 3].map((power) => this.rounded(this.unit * ratio ** power));
    this.law = fit(
      distances,
      distances.map((d) => this.weight(d)),
    );
    this.reach = this.rounded(Math.max(distance, leastReach));
    this.from = Math.min(pole.x, pole.x + pole.side * this.reach);
    this.to = Math.max(pole.x, pole.x + pole.side * this.reach);
    this.mass = this.massWithin(this.reach);
  }

  massWithin(distance: number): number {
    return this.law.massWithin(distance / this.unit);
  }

  massBelow(x: number): number {
    const near = this.massWithin(Math.abs(x - this.pole.x));
    return this.pole.side > 0 ? near : this.mass - near;
  }

  /** How far the law is from the density under the cap, as a mass, beyond what the formula's rounding explains. */
  misfit(): number {
    const { nearest } = this.pole;
    let worst = 0;
    for (let d = this.reach; d >= nearest; d = d / 4 < nearest ? 0 : this.rounded(d / 4)) {
      const weight = this.weight(d);
      worst = Math.max(worst, Math.abs(this.law.weightAt(d / this.unit) - weight) - weight * (nearest / d));
    }
    return worst;
  }

  private rounded(distance: number): number {
    return Math.abs(this.pole.x + this.pole.side * distance - this.pole.x);
  }

  private weight(distance: number): number {
    return this.density.at(this.pole.x + this.pole.side * distance) * distance;
  }
}

/** A cap for each pole in the extent. `allowed` is the mass that the resolution stands for. */
export function capPoles(density: Heights, poles: readonly Pole[], [low, high]: Range, allowed: number): Segment[] {
  return poles.flatMap((pole, i) => {
    if (pole.x < low || pole.x > high || pole.x === (pole.side > 0 ? high : low)) return [];
    const neighbour = poles[i + pole.side]?.x === pole.x ? poles[i + 2 * pole.side] : poles[i + pole.side];
    const room = Math.min(
      Math.abs((pole.side > 0 ? high : low) - pole.x),
      Math.abs((neighbour?.x ?? Infinity) - pole.x) / 2,
    );
    for (const [fit, steps] of ATTEMPTS) {
      const cap = fitCap(density, pole, fit, steps, room, allowed * POLE_SHARE);
      if (cap) return [cap];
    }
    throw notConverged(
      `Ask for a coarser uResolution${pole.x ? ', or shift the pole to 0, where the doubles are dense' : ''}`,
      `${density.name} follows no power law closely enough beside its pole at x = ${pole.x} to find the mass there`,
      { x: pole.x },
    );
  });
}

/**
 * Too near, the formula's rounding spoils the fit; too far, the density follows no law. So this walks outwards, and
 * takes the first cap that agrees well with fits further out, or else the best, if that is good enough.
 */
function fitCap(
  density: Heights,
  pole: Pole,
  fit: FitLaw,
  steps: number,
  room: number,
  allowed: number,
): Cap | undefined {
  const isNegligible = (distance: number): boolean =>
    density.at(pole.x + pole.side * distance) * distance < allowed * NEGLIGIBLE;
  const leastReach = Math.min(LEAST_CAP_ULPS * ulp(pole.x), room / 2 ** 8);
  let distance = OFF_GRID * pole.nearest;
  while (distance < room / 2 ** 24 && isNegligible(distance * 16)) distance *= 16;
  let best: Cap | undefined;
  let bestError = Infinity;
  for (; distance * 16 <= room && bestError > allowed * GOOD_ENOUGH; distance *= 4) {
    const ratio = 2 ** clamp(Math.floor((Math.log2(room) - Math.log2(distance)) / steps), 1, 32);
    const caps = [1, ratio / 2 + 0.5, ratio].map(
      (multiple) => new Cap(density, pole, fit, distance * multiple, ratio, leastReach),
    );
    const seemsInfinite = fit === bentPower && !best && caps.every(({ law }) => law.exponent <= LEAST_EXPONENT);
    // Nearest a pole that lies between two doubles, any power looks steeper than it is.
    const further = Math.min(distance * CONFIRMING_RATIO, room / 16);
    if (seemsInfinite && !(new Cap(density, pole, fit, further, 2, leastReach).law.exponent > CONFIRMING_EXPONENT))
      throw infiniteMass(density, pole);
    const [cap, ...others] = caps;
    const disagreement = Math.max(...others.map((other) => Math.abs(other.massWithin(cap.reach) - cap.mass)));
    // Fits further in would go on disagreeing, each by a geometric share of this.
    const error = disagreement / (1 - ratio ** -cap.law.exponent);
    // Far out, fits may agree merely because the density has died away.
    if (cap.law.exponent > 0 && error < bestError && cap.misfit() <= allowed) [best, bestError] = [cap, error];
  }
  return bestError <= allowed ? best : undefined;
}

function infiniteMass({ name }: Heights, { x }: Pole): VariatesError {
  return badDistribution(
    `Give a domain that stops short of ${x}`,
    `${name} has infinite mass, since it grows at least as fast as 1/distance towards x = ${x}`,
    { x },
  );
}
