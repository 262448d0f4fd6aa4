// Finds where a CDF's tails become negligible, at any location and scale.
import { clamp, findBoundary } from '../numerics/doubles.js';
import { VariatesError } from '../core/errors.js';
import type { Range, RealFunction } from '../core/types.js';
import { tailMass } from '../methods/table/plan.js';
import { notANumber } from './checked-cdf.js';

/** A tail is followed right to the end of the range if that adds less than this share of its length. */
const NEAR_END = 1e-3;
/** How many points beyond each cut are checked for a CDF that turns back. */
const TAIL_CHECKS = 16;

/** The x between which all but a negligible mass lies. `guess` gives a rough quantile, if it knows one. */
export function findSpan(
  cdf: RealFunction,
  range: Range,
  uResolution: number,
  guess: (u: number) => number | undefined,
): Range {
  const cut = tailMass(uResolution);
  const median = crossing(cdf, range, 0.5, startingPoint(cdf, range, guess(0.5)))[1];
  const tailEnd = (side: 0 | 1): number => {
    const target = side ? 1 - cut : cut;
    const hint = guess(target) ?? NaN;
    const x = crossing(cdf, range, target, Number.isFinite(hint) && cdf(hint) > 0 && cdf(hint) < 1 ? hint : median)[
      side
    ];
    const end = range[side];
    const tail = (at: number): number => Math.abs(cdf(at) - side);
    const reach = Number.isFinite(end) ? end - x : x - median;
    for (let i = 1; i < TAIL_CHECKS; i++) {
      const beyond = x + reach * (i / TAIL_CHECKS);
      if (tail(beyond) > 20 * cut) throw turnsBack(beyond);
    }
    return Math.abs(end - x) <= NEAR_END * Math.abs(x - median) && tail(x + reach / 2) > 0 ? end : x;
  };
  return [tailEnd(0), tailEnd(1)];
}

/** A point where the CDF is a number. Far from the mass, an ordinary formula may overflow to NaN. */
function startingPoint(cdf: RealFunction, [low, high]: Range, guess: number | undefined): number {
  const first = clamp(Number.isFinite(guess) ? guess! : 0, low, high);
  if (!Number.isNaN(cdf(first))) return first;
  for (let size = 2 ** -20; size < Infinity; size *= 2) {
    for (const x of [first + size, first - size]) if (x > low && x < high && !Number.isNaN(cdf(x))) return x;
  }
  throw notANumber('cdf', first);
}

/** Neighbouring doubles with cdf below `target` at the first, and not at the second. */
function crossing(cdf: RealFunction, range: Range, target: number, start: number): Range {
  const isUp = cdf(start) < target;
  // NaN counts as too far. It is a fault only if it comes before the target does.
  const isShort = (x: number): boolean => (isUp ? cdf(x) < target : cdf(x) >= target);
  const limit = clamp(range[+isUp], -Number.MAX_VALUE, Number.MAX_VALUE);
  let inside = start;
  let outside = start;
  for (let step = Math.abs(start) / 1024 || 1; isShort(outside); step *= 2) {
    if (outside === limit) throw endlessTail(limit, cdf(limit), cdf(limit / 1e100));
    inside = outside;
    outside = isUp ? Math.min(start + step, limit) : Math.max(start - step, limit);
  }
  [inside, outside] = findBoundary(inside, outside, isShort);
  if (Number.isNaN(cdf(outside))) throw notANumber('cdf', outside);
  return isUp ? [inside, outside] : [outside, inside];
}

function endlessTail(x: number, last: number, earlier: number): VariatesError {
  const fact = `The CDF is still ${last} at x = ${x}`;
  return last === earlier
    ? new VariatesError('INVALID_DISTRIBUTION', `${fact}. It must rise from 0 to 1.`)
    : new VariatesError('NOT_CONVERGED', `${fact}, so its tail reaches beyond the doubles. Give a finite domain.`);
}

function turnsBack(x: number): VariatesError {
  return new VariatesError('INVALID_DISTRIBUTION', `The CDF turns back near x = ${x}. A CDF must never decrease.`);
}
