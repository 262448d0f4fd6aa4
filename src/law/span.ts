// Finds where a CDF's tails become negligible, at any location and scale.
import type { Range, RealFunction } from '../core/types.js';
import { clamp, finitePart, GRID, nextDown } from '../numerics/doubles.js';
import { walkToBoundary } from '../numerics/roots.js';
import { TAIL_SHARE } from './budget.js';
import { checkProbability } from './checked-cdf.js';
import type { LawWith } from './law.js';
import { badDistribution, badValue, notConverged } from './refusals.js';

/** A tail is followed right to the end of the support if that adds less than this share of its length. */
const NEAR_END = 1e-3;
/** How many points beyond each cut are checked for a CDF that turns back, by this many times the cut. */
const TAIL_CHECKS = 16;
const MOST_WOBBLE = 20;
/** A search's first step, as a share of the size of its start. */
const FIRST_STEP = 2 ** -10;

/** The mass left out at each end: a small share of the resolution, but enough for a CDF near 1 to show. */
export function tailMass(uResolution: number): number {
  return Math.max(TAIL_SHARE * uResolution, 3 * GRID);
}

/** The x between which all but a negligible mass lies. */
export function findSpan(law: Pick<LawWith<'cdf'>, 'cdf' | 'support' | 'mode' | 'guess'>, uResolution: number): Range {
  const { support } = law;
  const cdf = (x: number): number => (x >= support[1] ? 1 : checkProbability('cdf', x, law.cdf(x)));
  // Just below the support the CDF is 0, even if it starts with a point mass.
  const range: Range = [support[0] > -Number.MAX_VALUE ? nextDown(support[0]) : -Infinity, support[1]];
  const guess = (u: number): number => law.guess?.(u, 1 - u) ?? law.mode ?? NaN;
  const cut = tailMass(uResolution);
  const median = crossing(cdf, range, 0.5, startingPoint(cdf, support, guess(0.5)))[1];
  const tailEnd = (side: 0 | 1): number => {
    const target = side ? 1 - cut : cut;
    const hint = guess(target);
    const start = Number.isFinite(hint) && cdf(hint) > 0 && cdf(hint) < 1 ? hint : median;
    const x = Math.max(crossing(cdf, range, target, start)[side], support[0]);
    const end = support[side];
    if (x === end) return x;
    const tail = (at: number): number => Math.abs(cdf(at) - side);
    const reach = Number.isFinite(end) ? end - x : x - median;
    for (let i = 1; i < TAIL_CHECKS; i++) {
      const beyond = x + reach * (i / TAIL_CHECKS);
      if (tail(beyond) > MOST_WOBBLE * cut && beyond !== x) {
        throw badDistribution(
          'Mend the CDF, or give a support',
          `it turns back near x = ${beyond}, and must never decrease`,
          { x: beyond },
        );
      }
    }
    return Math.abs(end - x) <= NEAR_END * Math.abs(x - median) && tail(x + reach / 2) > 0 ? end : x;
  };
  return [tailEnd(0), tailEnd(1)];
}

/** A point where the CDF is a number. Far from the mass, an ordinary formula may overflow to NaN. */
function startingPoint(cdf: RealFunction, support: Range, guess: number): number {
  const first = clamp(Number.isFinite(guess) ? guess : 0, ...finitePart(support));
  if (!Number.isNaN(cdf(first))) return first;
  for (const end of [support[1], support[0]]) {
    const edge = walkToBoundary(first, end, FIRST_STEP, (x) => Number.isNaN(cdf(x)));
    if (edge && edge[1] !== end) return edge[1];
  }
  throw badValue('cdf', first, NaN);
}

/** Neighbouring doubles with cdf below `target` at the first, and not at the second. */
function crossing(cdf: RealFunction, range: Range, target: number, start: number): Range {
  const isUp = cdf(start) < target;
  // NaN counts as too far. It is a fault only if it comes before the target does.
  const isShort = (x: number): boolean => (isUp ? cdf(x) < target : cdf(x) >= target);
  const edge = walkToBoundary(start, range[+isUp], Math.abs(start) * FIRST_STEP || 1, isShort);
  if (!edge) throw endlessTail(cdf, finitePart(range)[+isUp]);
  if (Number.isNaN(cdf(edge[1]))) throw badValue('cdf', edge[1], NaN);
  return isUp ? edge : [edge[1], edge[0]];
}

function endlessTail(cdf: RealFunction, x: number): Error {
  const value = cdf(x);
  const fact = `the CDF is still ${value} at x = ${x}`;
  return value === cdf(x / 1e100)
    ? badDistribution('Mend the formula', `${fact}, and must rise from 0 to 1`, { x, value })
    : notConverged('Give a finite domain', `${fact}, so its tail reaches beyond the doubles`, { x, value });
}
