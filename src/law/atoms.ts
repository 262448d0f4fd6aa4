// Point masses: the jumps of a CDF.
import { VariatesError } from '../core/errors.js';
import type { Range } from '../core/types.js';
import { clamp, lastAtMost, nextDown, sortedWithin, ulp } from '../numerics/doubles.js';
import type { Law, LawWith } from './law.js';
import { badValue } from './refusals.js';

/** A rise within one ulp is a jump if it exceeds that over this many ulps before it, and this share of the tail. */
const SMOOTH_ULPS = 1024;
const LEAST_JUMP = 1e-12;

/** A law all of whose mass lies on its atoms. */
export interface FiniteLaw {
  /** The atoms that have mass. */
  readonly outcomes: Float64Array;
  readonly masses: Float64Array;
  readonly cumulative: Float64Array;
}

function isListed(atoms: ArrayLike<number> | undefined, x: number): boolean {
  return atoms !== undefined && atoms[lastAtMost(atoms, x)] === x;
}

/** Whether the CDF jumps at x, be that declared or not. */
export function jumpsAt(law: LawWith<'cdf'>, x: number): boolean {
  const { atoms, cdf, sf } = law;
  if (!Number.isFinite(x)) return false;
  if (isListed(atoms, x)) return true;
  const tail = sf && sf(x) < 0.5 ? sf : cdf;
  const probe = (at: number): number => {
    // x may be the end of a domain, below which the formula was never meant to hold.
    try {
      return clamp(tail(at), 0, 1);
    } catch {
      return NaN;
    }
  };
  const [here, before, earlier] = [x, nextDown(x), x - SMOOTH_ULPS * ulp(x)].map(probe);
  const least = LEAST_JUMP * (x === law.support[0] ? 1 : Math.max(here, before));
  return Math.abs(here - before) > Math.max(Math.abs(before - earlier), least);
}

/** The law, with x among its atoms. */
export function withAtom<Given extends Law>(law: Given, x: number): Given {
  const { atoms = [] } = law;
  return isListed(atoms, x) ? law : { ...law, atoms: Float64Array.from(sortedWithin([x, ...atoms])) };
}

/** The law, with any jump at the low end of its support declared. `truncate` and `mixture` take that for a point mass. */
export function withLowAtom(law: Law): Law {
  const [low] = law.support;
  return !law.discrete && law.cdf && jumpsAt(law as LawWith<'cdf'>, low) ? withAtom(law, low) : law;
}

export function atomsWithin(atoms: Float64Array, [low, high]: Range): Float64Array {
  const before = lastAtMost(atoms, low);
  return atoms.subarray(atoms[before] === low ? before : before + 1, lastAtMost(atoms, high) + 1);
}

/** The law as a list, if no more than `tolerance` of its mass lies off its atoms. */
export function asFinite({ atoms, cdf }: Law, tolerance: number): FiniteLaw | undefined {
  if (!atoms || !cdf) return undefined;
  const [outcomes, masses, cumulative] = [0, 0, 0].map(() => new Float64Array(atoms.length));
  let count = 0;
  let reached = 0;
  let missed = 0;
  for (let i = 0; i < atoms.length && missed <= tolerance; i++) {
    const [before, after] = [cdf(nextDown(atoms[i])), cdf(atoms[i])];
    if (!(after >= before - tolerance)) throw badValue('cdf', atoms[i], after, `and was ${before} just before`);
    missed += Math.abs(before - reached);
    if (after > Math.max(before, reached)) {
      outcomes[count] = atoms[i] + 0;
      masses[count] = after - reached;
      cumulative[count++] = reached = after;
    }
  }
  if (!(missed + Math.abs(1 - reached) <= tolerance)) return undefined;
  return {
    outcomes: outcomes.subarray(0, count),
    masses: masses.subarray(0, count),
    cumulative: cumulative.subarray(0, count),
  };
}

/**
 * Roughly how many jumps above `least` the CDF has that `atoms` does not list. Each halving of a tail is taken to be
 * made of jumps like the one at its middle.
 */
export function countUnlistedJumps(law: Law, least: number): number {
  const { atoms, cdf, ppf } = law;
  if (!atoms || !cdf || !ppf) return 0;
  let count = 0;
  for (let mass = 1 / 4; mass > least; mass /= 2) {
    for (const x of [ppf(1.5 * mass), ppf(1 - 1.5 * mass)]) {
      const jump = isListed(atoms, x) ? 0 : cdf(x) - cdf(nextDown(x));
      if (jump > least && jumpsAt(law as LawWith<'cdf'>, x)) count += mass / jump;
    }
  }
  return count;
}

/** The first declared atom in the support that has mass. A density says nothing of it. */
export function firstPointMass({ atoms, cdf }: Law, support: Range): number | undefined {
  return cdf && atoms && atomsWithin(atoms, support).find((x) => cdf(x) > cdf(nextDown(x)));
}

/** Refuses a law that a method for densities would misread in `range`. */
export function requireContinuous(method: string, law: Law, range?: Range): void {
  if (law.discrete) {
    throw new VariatesError(
      'INVALID_ARGUMENT',
      `Use inverse, dgt or dau: this distribution is discrete, and ${method} takes none.`,
    );
  }
  const x = range && firstPointMass(law, range);
  if (x === undefined) return;
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `Use inverse: this distribution has a point mass at ${x}, which ${method} would lose.`,
    { x },
  );
}
