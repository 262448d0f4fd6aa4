// The smallest x with F(x) ≥ u, from the CDF alone.
import { clamp, evenlySpaced, findBoundary, GRID } from '../numerics/doubles.js';
import { solveIncreasingInteger } from '../numerics/roots.js';
import type { Range, RealFunction } from '../core/types.js';
import { findSpan } from './span.js';
import { checkRise, notANumber, strictCdf, type Truncation } from './checked-cdf.js';

/** Stands in for u = 0 where that has no finite quantile. It lies below every other uniform. */
export const LEAST_U = GRID / 2;
/** Above this u, the CDF has lost enough digits for `sf` to be worth using. */
const UPPER_TAIL = 15 / 16;
const STRETCHES = 16;
const POINTS_PER_STRETCH = 64;
/** A CDF may fall by about this much through rounding. */
const ROUNDING = 1e-9;

export function integerSolver(law: Truncation, range: Range, mode: number | undefined): RealFunction {
  const cdf = strictCdf(law);
  const [, top] = findSpan(law.cdf, [range[0] - 1, range[1]], 0, () => mode);
  return (u) => solveIncreasingInteger(cdf, u, [range[0], Math.ceil(top)], law.ppf?.(u) ?? mode);
}

/** Every u takes the same tree of halvings, so the results keep their order even where the CDF's rounding does not. */
export function realSolver(law: Truncation, range: Range, mode: number | undefined): RealFunction {
  const cdf = strictCdf(law);
  const [low, high] = findSpan(law.cdf, range, 0, () => mode);
  const [, shoulder] = findBoundary(low, high, (x) => cdf(x) < UPPER_TAIL);
  const upperMass = law.sf ?? ((x: number): number => 1 - law.cdf(x));
  const bottom = tailEnd(law.cdf, low, range[0], high - low);
  const top = tailEnd(upperMass, high, range[1], high - low);
  const [least, most] = [cdf(low), upperMass(high)];
  const exceeds = (x: number, mass: number): boolean => {
    const value = upperMass(x);
    if (Number.isNaN(value) && x < high) throw notANumber(law.sf ? 'sf' : 'cdf', x);
    return value > mass;
  };
  const quantile = (u: number): number => {
    if (u <= least) return findBoundary(bottom, low, (x) => !(law.cdf(x) >= (u || LEAST_U)))[1];
    if (u <= UPPER_TAIL) return findBoundary(low, shoulder, (x) => cdf(x) < u)[1];
    const mass = 1 - u || LEAST_U;
    const [from, to] = mass >= most ? [shoulder, high] : [high, top];
    return exceeds(from, mass) ? findBoundary(from, to, (x) => exceeds(x, mass))[1] : from;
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
  for (let i = 1; i < points.length; i++) checkRise(ROUNDING, points[i - 1], values[i - 1], points[i], values[i]);
}
