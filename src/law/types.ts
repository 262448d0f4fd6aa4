import type { Range, RealFunction } from '../core/types.js';

/** A continuous distribution, as plain functions. Each is called as a method, and never outside the support. */
export interface Continuous {
  /** Any positive multiple of the density. Beside a `cdf`, the density itself. */
  pdf?: RealFunction;
  logpdf?: RealFunction;
  /** The derivative of `pdf`. */
  dpdf?: RealFunction;
  cdf?: RealFunction;
  /** 1 − `cdf`, accurate in the upper tail. */
  sf?: RealFunction;
  /** The inverse of `cdf`. */
  ppf?: RealFunction;
  /** The inverse of `sf`. */
  isf?: RealFunction;
  /** Default: the real line. */
  support?: Range;
  mode?: number;
  /** Places that no method should have to search for: steps, kinks, poles, and the middles of separate parts. */
  breakpoints?: readonly number[];
}

/** A distribution on the integers. */
export interface Discrete {
  /** Any positive multiple of the probabilities. Beside a `cdf`, the probabilities themselves. */
  pmf: RealFunction;
  cdf?: RealFunction;
  sf?: RealFunction;
  ppf?: RealFunction;
  /** Default: `[0, Infinity]`. */
  support?: Range;
  mode?: number;
  /** Places that no method should have to search for: the middles of separate parts. */
  breakpoints?: readonly number[];
}

/** A continuous distribution that has the functions named. */
export type ContinuousWith<Name extends keyof Continuous> = Continuous & Required<Pick<Continuous, Name>>;

export interface DomainOptions {
  /** Truncates the distribution. Accuracy is then measured against the truncated law. */
  domain?: Range;
}
