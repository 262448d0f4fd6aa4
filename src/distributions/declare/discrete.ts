import type { Range, RealFunction } from '../../core/types.js';
import { ndtri } from '../../special/normal.js';
import { publish } from '../../law/publish.js';
import type { DiscreteDistribution, Moments, Unimodal } from '../types.js';

/** A family's mathematics. The masses are called at the support's integers, and the tails at all of them but the last. */
export interface DiscreteFormulas {
  readonly support: Range;
  readonly logpmf: RealFunction;
  /** Default: exp(logpmf). */
  readonly pmf?: RealFunction;
  readonly cdf: RealFunction;
  readonly sf: RealFunction;
  readonly mode: number;
  readonly moments: Moments;
}

/** The distribution that follows `formulas`, with functions that take any number. */
export function discrete(formulas: DiscreteFormulas): Unimodal<DiscreteDistribution> {
  const { logpmf, pmf = (k) => Math.exp(logpmf(k)), moments } = formulas;
  const sd = Math.sqrt(moments.variance);
  return publish({
    ...formulas,
    discrete: true,
    density: { value: pmf, log: logpmf },
    guess: (lower, upper) => moments.mean + sd * (lower < upper ? ndtri(lower) : -ndtri(upper)),
  }) as Unimodal<DiscreteDistribution>;
}
