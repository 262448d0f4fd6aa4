import type { Range, RealFunction } from '../core/types.js';
import type { MomentsSource } from './assemble.js';

/** A pdf or a pmf. */
export interface Density {
  readonly value: RealFunction;
  readonly log: RealFunction;
  /** True if `log` is only the logarithm of `value`, and so is lost where that underflows or overflows. */
  readonly lacksLog?: boolean;
  /** The derivatives of the two, for a continuous law that knows them. */
  readonly slopes?: { readonly value: RealFunction; readonly log: RealFunction };
}

/** What is known of a distribution, in the one form that every method, `truncate` and `mixture` work on. */
export interface Law {
  /** True if the density is a pmf. */
  readonly discrete: boolean;
  /** True for a pmf that has atoms between the integers. */
  readonly offIntegers?: boolean;
  readonly support: Range;
  /** Normalised if there is a `cdf`. */
  readonly density?: Density;
  readonly cdf?: RealFunction;
  readonly sf?: RealFunction;
  readonly ppf?: RealFunction;
  readonly isf?: RealFunction;
  /** A start for the search for the quantile that has these tails. */
  readonly guess?: (lower: number, upper: number) => number;
  readonly mode?: number;
  readonly breakpoints?: readonly number[];
  /** Rising places where `cdf` jumps. */
  readonly atoms?: Float64Array;
  readonly unimodal?: boolean;
  readonly moments?: MomentsSource;
  /** What the reading found to warn of. */
  readonly warnings?: readonly string[];
  readonly onWarning?: (text: string) => void;
}

export type LawWith<Name extends keyof Law> = Law & Required<Pick<Law, Name>>;

/** A probability or density below this may have lost bits to underflow. */
export const SMALLEST_ACCURATE = 1e-300;
/** Beyond this, a power of x inside a formula may overflow. */
export const OVERFLOW_SCALE = 1e30;

export function has<Name extends keyof Law>(law: Law, name: Name): law is LawWith<Name> {
  return law[name] !== undefined;
}

export function isOnIntegers({ discrete, offIntegers }: Pick<Law, 'discrete' | 'offIntegers'>): boolean {
  return discrete && !offIntegers;
}

/** The law as its density alone tells it. */
export function densityOnly(law: Law): Law {
  return { ...law, cdf: undefined, sf: undefined, moments: undefined };
}

/** The name under which the user gave the density that is used. */
export function nameOfDensity({ discrete, density }: Law): string {
  return `${density?.lacksLog ? '' : 'log'}${discrete ? 'pmf' : 'pdf'}`;
}

/** Divides a density by its mass. Where either leaves the doubles, it goes through `log`, the logarithm of the result. */
export function divide(density: Density, mass: number, log: RealFunction): Density {
  const { slopes, lacksLog } = density;
  const isAccurate = (size: number): boolean => !(size >= 0 && size <= SMALLEST_ACCURATE) && size !== Infinity;
  const value = (x: number): number => {
    const height = isAccurate(mass) ? density.value(x) : 0;
    return isAccurate(height) ? height / mass : Math.exp(log(x));
  };
  if (!slopes) return { value, log, lacksLog };
  const slope = (x: number): number => {
    if (isAccurate(mass) && density.value(x) > SMALLEST_ACCURATE) return slopes.value(x) / mass;
    const height = value(x);
    return height > 0 ? height * slopes.log(x) : slopes.value(x) / mass || 0;
  };
  return { value, log, lacksLog, slopes: { value: slope, log: slopes.log } };
}
