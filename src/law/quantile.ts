// A law's quantile function for sampling: finite, and in order to the last bit.
import { show } from '../core/errors.js';
import type { Range, RealFunction } from '../core/types.js';
import { clamp, evenlySpaced, findBoundary, finitePart, GRID } from '../numerics/doubles.js';
import { solveIncreasingInteger } from '../numerics/roots.js';
import { checkProbability, checkRise, STRAY, strictCdf } from './checked-cdf.js';
import { isOnIntegers, type Law, type LawWith } from './law.js';
import { badDistribution, badValue } from './refusals.js';
import { findSpan } from './span.js';

/** Stands in for u = 0 where that has no finite quantile. It lies below every other uniform. */
const LEAST_U = GRID / 2;
/** Above this u, the CDF has lost enough digits for `sf` to be worth using. */
const UPPER_TAIL = 15 / 16;
/** The set-up checks the order of this many stretches of equal mass, and of a CDF at this many points in each. */
export const STRETCHES = 16;
const POINTS_PER_STRETCH = 64;

/** The law's own `ppf`, or else the smallest x with F(x) ≥ u. It needs one of the two. */
export function quantileOf(law: Law): RealFunction {
  const solve = isOnIntegers(law) ? integerSolver : realSolver;
  const raw = law.ppf ?? solve(law as LawWith<'cdf'>);
  const [low, high] = finitePart(law.support);
  const inner = (u: number): number => {
    const x = raw(u);
    if (typeof x !== 'number' || Number.isNaN(x)) throw badValue('ppf', u, x);
    return clamp(x, low, high);
  };
  // The ends of a discrete law's support may have no mass.
  const first = !law.discrete && Number.isFinite(raw(0)) ? inner(0) : inner(LEAST_U);
  const last = !law.offIntegers && Number.isFinite(raw(1)) ? inner(1) : inner(1 - GRID);
  const quantile = (u: number): number => (u === 0 ? first : u === 1 ? last : inner(u));
  for (let i = 1, before = first; i <= STRETCHES; i++) {
    const x = quantile(i / STRETCHES);
    if (x < before) {
      throw badDistribution(
        'Mend ppf',
        `it falls from ${show(before)} to ${show(x)} at u = ${i / STRETCHES}, and must never decrease`,
      );
    }
    before = x;
  }
  return quantile;
}

function integerSolver(law: LawWith<'cdf'>): RealFunction {
  const cdf = strictCdf(law);
  const range: Range = [law.support[0], Math.ceil(findSpan(law, 0)[1])];
  return (u) => solveIncreasingInteger(cdf, u, range, law.guess?.(u, 1 - u) ?? law.mode);
}

/** Every u takes the same tree of halvings, so the results keep their order even where the CDF's rounding does not. */
function realSolver(law: LawWith<'cdf'>): RealFunction {
  const { support, sf } = law;
  const cdf = strictCdf(law);
  const [low, high] = findSpan(law, 0);
  /** The first x from `from` to `to` at which `isShort` fails. */
  const firstAfter = (from: number, to: number, isShort: (x: number) => boolean): number =>
    isShort(from) ? findBoundary(from, to, isShort)[1] : from;
  const shoulder = firstAfter(low, high, (x) => cdf(x) < UPPER_TAIL);
  const upperMass = (x: number): number =>
    x >= support[1] ? 0 : sf ? checkProbability('sf', x, sf(x)) : 1 - law.cdf(x);
  const bottom = tailEnd(law.cdf, low, support[0], high - low);
  const top = tailEnd(upperMass, high, support[1], high - low);
  const [least, most] = [cdf(low), upperMass(high)];
  const exceeds = (x: number, mass: number): boolean => {
    const value = upperMass(x);
    if (Number.isNaN(value) && x < high) throw badValue(sf ? 'sf' : 'cdf', x, value);
    return value > mass;
  };
  const quantile = (u: number): number => {
    if (u <= least) return firstAfter(bottom, low, (x) => !(law.cdf(x) >= (u || LEAST_U)));
    if (u <= UPPER_TAIL) return findBoundary(low, shoulder, (x) => cdf(x) < u)[1];
    const mass = 1 - u || LEAST_U;
    const [from, to] = mass >= most ? [shoulder, high] : [high, top];
    return firstAfter(from, to, (x) => exceeds(x, mass));
  };
  checkRises(cdf, quantile);
  return quantile;
}

/** Where a tail stops falling. Far beyond the span, a formula may overflow, or never quite reach 0. */
function tailEnd(tail: RealFunction, edge: number, end: number, firstStep: number): number {
  const limit = clamp(end, -Number.MAX_VALUE, Number.MAX_VALUE);
  let x = edge;
  for (let step = firstStep; x !== limit && tail(x) > 0; step *= 4) {
    const next = limit > edge ? Math.min(edge + step, limit) : Math.max(edge - step, limit);
    if (!(tail(next) < tail(x))) break;
    x = next;
  }
  return x;
}

/** A bisection would step over a dip without a word, so the CDF is walked once, in steps of about equal mass. */
function checkRises(cdf: RealFunction, quantile: RealFunction): void {
  const edges = Array.from({ length: STRETCHES + 1 }, (_, i) => quantile(clamp(i / STRETCHES, 1e-6, 1 - 1e-6)));
  const points = edges.flatMap((edge, i) => (i > 0 ? [...evenlySpaced(edges[i - 1], edge, POINTS_PER_STRETCH)] : []));
  const values = points.map((x) => cdf(x));
  for (let i = 1; i < points.length; i++) checkRise(STRAY, points[i - 1], values[i - 1], points[i], values[i]);
}
