// The law of a distribution that has a CDF.
import { checkPoints } from '../../core/arguments.js';
import { supportOf } from '../../law/members.js';
import { VariatesError } from '../../core/errors.js';
import type { Range } from '../../core/types.js';
import type { Continuous } from '../../law/types.js';
import { type Law, sortedStops } from './plan.js';
import type { Recipe } from './recipe.js';
import { findSpan } from '../../law/span.js';
import { strictCdf, truncation } from '../../law/checked-cdf.js';

export interface CdfLaw extends Law {
  /** The mass of the range, by which the density is to be divided. */
  readonly mass: number;
}

export function cdfLaw(distribution: Continuous, { range, uResolution, points }: Recipe): CdfLaw {
  const truncated = truncation(distribution, range, uResolution);
  const { mass } = truncated;
  for (const side of [0, 1] as const) checkEnd(distribution, range, side, uResolution * mass);
  const [low, high] = findSpan(truncated.cdf, range, uResolution, (u) => truncated.ppf?.(u) ?? distribution.mode);
  const own = sortedStops(points.filter((x) => x >= range[0] && x <= range[1]));
  return {
    cdf: strictCdf(truncated, uResolution),
    span: [Math.min(low, own[0] ?? low), Math.max(high, own.at(-1) ?? high)],
    stops: sortedStops(own, checkPoints('breakpoints', distribution.breakpoints ?? [])),
    mass,
    warnings: [],
  };
}

/** A CDF that does not run from 0 to 1 over its support was scaled wrongly, or was meant to be truncated. */
export function checkEnd(distribution: Continuous, range: Range, side: 0 | 1, tolerance: number): void {
  const x = supportOf(distribution)[side];
  if (x !== range[side] || !Number.isFinite(x)) return;
  const value = distribution.cdf!(x);
  // Far in the upper tail the tolerance is finer than the doubles near 1, and sf serves instead.
  if (!(Math.abs(value - side) > Math.max(tolerance / 2, 2 * Number.EPSILON * side))) return;
  throw new VariatesError(
    'INVALID_DISTRIBUTION',
    `cdf(${x}) is ${value}, and must be ${side} at that end of the support. To truncate, give a domain instead.`,
  );
}
