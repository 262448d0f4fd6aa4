import { clamp } from '../numerics/doubles.js';
import type { Range, RealFunction } from '../core/types.js';
import type { Moments } from './types.js';

/** A distribution's tails and quantiles, as formulas that need only hold strictly inside their ranges. */
export interface TailFormulas {
  readonly support: Range;
  readonly cdf: RealFunction;
  readonly sf: RealFunction;
  readonly ppf: RealFunction;
  readonly isf: RealFunction;
}

/** A function puts off work that few callers need. */
export type MomentsSource = Moments | (() => Moments);

export function momentsFrom(source: MomentsSource): Moments {
  return typeof source === 'function' ? source() : source;
}

/** Extends a pair of quantile formulas to 0, 1 and beyond, and keeps their results in the support. */
export function guardQuantiles({
  support,
  ppf,
  isf,
}: Omit<TailFormulas, 'cdf' | 'sf'>): Pick<TailFormulas, 'ppf' | 'isf'> {
  const [low, high] = support;
  return {
    ppf: (u) => (u > 0 && u < 1 ? clamp(ppf(u), low, high) : u === 0 ? low : u === 1 ? high : NaN),
    isf: (u) => (u > 0 && u < 1 ? clamp(isf(u), low, high) : u === 0 ? high : u === 1 ? low : NaN),
  };
}

/** Both quantile functions, from one that is given both tails. The smaller of the two is always exact. */
export function quantilesFromTails(
  quantile: (lower: number, upper: number) => number,
): Pick<TailFormulas, 'ppf' | 'isf'> {
  return { ppf: (u) => quantile(u, 1 - u), isf: (u) => quantile(1 - u, u) };
}

/** Adds the moments to `members`, drops those that are undefined, and freezes the whole. */
export function assemble<Members extends object>(members: Members, moments?: MomentsSource): Members & Moments {
  const distribution: Record<string, unknown> = {};
  for (const name in members) {
    const value = members[name];
    if (value !== undefined) distribution[name] = Array.isArray(value) ? Object.freeze(value) : value;
  }
  if (typeof moments === 'function') {
    const known = once(moments);
    for (const name of ['mean', 'variance'] as const) {
      Object.defineProperty(distribution, name, { enumerable: true, get: () => known()[name] });
    }
  } else if (moments) {
    distribution.mean = moments.mean;
    distribution.variance = moments.variance;
  }
  return Object.freeze(distribution) as Members & Moments;
}

/** Calls `compute` on first use, and keeps the result. */
export function once<Result>(compute: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= compute());
}
