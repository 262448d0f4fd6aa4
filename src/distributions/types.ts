import type { Range, RealFunction } from '../core/types.js';
import type { Continuous, Discrete, Moments } from '../law/types.js';

export type { Moments };

/** What every distribution of the catalogue has. Its functions take any number, and work apart from the object. */
export interface CompleteDistribution extends Moments {
  /** P(X ≤ x). */
  readonly cdf: RealFunction;
  /** P(X > x), accurate in the upper tail. */
  readonly sf: RealFunction;
  /** The smallest x with cdf(x) ≥ u. The support's ends at 0 and 1, and NaN beyond them. */
  readonly ppf: RealFunction;
  /** The smallest x with sf(x) ≤ u. */
  readonly isf: RealFunction;
  readonly support: Range;
  /** Absent where there is, or may be, more than one peak. */
  readonly mode?: number;
  /** Places that no method should have to search for: steps, kinks, poles, and the middles of separate parts. */
  readonly breakpoints?: readonly number[];
}

export interface ContinuousDistribution extends CompleteDistribution {
  readonly pdf: RealFunction;
  readonly logpdf: RealFunction;
  /** The derivative of `pdf`. */
  readonly dpdf: RealFunction;
}

export interface DiscreteDistribution extends CompleteDistribution {
  /** P(X = k), which is 0 between the integers. */
  readonly pmf: RealFunction;
  readonly logpmf: RealFunction;
}

/** A distribution that has one peak. */
export type Unimodal<Distribution> = Distribution & { readonly mode: number };

/** What `truncate` and `mixture` make of a distribution: a complete one, or one with the functions that it had. */
export type Derived<Given, AlsoKept = never> = Given extends DiscreteDistribution
  ? DiscreteDistribution
  : Given extends ContinuousDistribution
    ? ContinuousDistribution
    : (Given extends CompleteDistribution ? CompleteDistribution : unknown) &
        (Given extends Discrete ? Discrete : Continuous) &
        Partial<Moments> &
        // Otherwise the method around the call would decide what was given.
        NoInfer<Pick<Given, keyof Given & ('pdf' | 'logpdf' | 'dpdf' | 'cdf' | AlsoKept)>>;

/** What `mixture` makes of its parts. Those of different kinds have no density in common. */
export type Mixed<Given> = [Given] extends [{ pmf: unknown }] | [{ pmf?: undefined }] | [ContinuousDistribution]
  ? Derived<Given>
  : [Extract<Given, { pmf: unknown }>] extends [never]
    ? Derived<Given>
    : [Given] extends [CompleteDistribution]
      ? CompleteDistribution
      : Pick<CompleteDistribution, 'cdf' | 'ppf' | 'support' | 'mean' | 'variance'>;
