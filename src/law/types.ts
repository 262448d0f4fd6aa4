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
  /** Places where `cdf` jumps. They need not be all of them. */
  atoms?: ArrayLike<number>;
  /** True if the density has one peak. No others are then looked for, which saves most of the calls. */
  unimodal?: boolean;
}

/** A distribution on the integers. */
export interface Discrete {
  /** Any positive multiple of the probabilities. Beside a `cdf`, the probabilities themselves. */
  pmf: RealFunction;
  logpmf?: RealFunction;
  cdf?: RealFunction;
  sf?: RealFunction;
  ppf?: RealFunction;
  /** Default: `[0, Infinity]`. */
  support?: Range;
  mode?: number;
  /** Places that no method should have to search for: the middles of separate parts. */
  breakpoints?: readonly number[];
  /** True if the probabilities have one peak. No others are then looked for. */
  unimodal?: boolean;
}

/** A continuous distribution that has the functions named. */
export type ContinuousWith<Name extends keyof Continuous> = Continuous & Required<Pick<Continuous, Name>>;

/** A `pdf` or `pmf` may give false for 0, as `x > 0 && Math.exp(-x)` does. */
export type DensityFunction = (x: number) => number | boolean;

/** The two ends of a support, as numbers or, as in ranjs, as `{ value }`. */
export type SupportEnds = readonly (number | { readonly value: number })[];

/** Whatever can be read as a distribution: a `Continuous`, a `Discrete`, or an object of ranjs, jStat or stdlib. */
export interface DistributionLike extends Pick<Continuous, 'dpdf' | 'cdf' | 'sf' | 'ppf' | 'isf' | 'breakpoints'> {
  pdf?: DensityFunction;
  logpdf?: DensityFunction;
  pmf?: DensityFunction;
  logpmf?: DensityFunction;
  support?: SupportEnds | (() => SupportEnds);
  /** Anything but a finite number is no hint. */
  mode?: number | null | (() => unknown);
  /** Places where `cdf` jumps. Anything but a list of numbers is taken for a member of your own. */
  atoms?: unknown;
  unimodal?: boolean;
}

/** A distribution that has the members named. */
export type DistributionWith<Name extends keyof DistributionLike> = DistributionLike &
  Required<Pick<DistributionLike, Name>>;

/** A distribution that has at least one of the members named. */
export type DistributionWithAny<Name extends keyof DistributionLike> = Name extends unknown
  ? DistributionWith<Name>
  : never;

/** The options that every method takes. */
export interface MethodOptions {
  /** `[low, high]`. Truncates the distribution. Accuracy is then measured against the truncated law. */
  domain?: readonly number[];
  /** Gets each warning that the law itself may be wrong. Default: `console.warn`, once for each text. */
  onWarning?: (text: string) => void;
}

export interface InverseOptions extends MethodOptions {
  /** The largest u-error allowed, from 1e-15 to 0.1. Default 1e-10. */
  uResolution?: number;
}

/** Infinity where the integral diverges, and NaN where it has no value at all. */
export interface Moments {
  readonly mean: number;
  readonly variance: number;
}
