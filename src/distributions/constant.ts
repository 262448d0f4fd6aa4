import { checkFinite } from '../core/arguments.js';
import { assemble } from '../law/assemble.js';
import type { ContinuousDistribution, DiscreteDistribution, Unimodal } from './types.js';

/** A distribution on a list of values, which need not be whole. Its `pmf` is 0 everywhere else. */
export interface FiniteDistribution extends DiscreteDistribution {
  /** The values, in rising order. */
  readonly atoms: readonly number[] | Float64Array;
}

/**
 * A point mass: the distribution that always gives `value`, which is any finite number.
 *
 * @example
 * // A 30% chance of a cost.
 * mixture([{ weight: 7, distribution: constant(0) }, { weight: 3, distribution: lognormal() }]);
 */
export function constant(value: number): Unimodal<FiniteDistribution> {
  const point = checkFinite('The value of constant', value) + 0;
  const quantile = (u: number): number => (u >= 0 && u <= 1 ? point : NaN);
  const members = {
    pmf: steps(point, 0, 1, 0),
    logpmf: steps(point, -Infinity, 0, -Infinity),
    cdf: steps(point, 0, 1, 1),
    sf: steps(point, 1, 0, 0),
    ppf: quantile,
    isf: quantile,
    support: [point, point] as const,
    atoms: [point],
    mode: point,
  };
  return assemble(members, { mean: point, variance: 0 });
}

/** A continuous distribution whose spread is 0. It is a `constant`, with the limit of the density that its type has. */
export function withoutSpread(point: number): Unimodal<FiniteDistribution & ContinuousDistribution> {
  return Object.freeze({
    ...constant(point),
    pdf: steps(point, 0, Infinity, 0),
    logpdf: steps(point, -Infinity, Infinity, -Infinity),
    dpdf: steps(point, 0, 0, 0),
  });
}

function steps(point: number, before: number, at: number, after: number): (x: number) => number {
  return (x) => (x < point ? before : x > point ? after : x === point ? at : NaN);
}
