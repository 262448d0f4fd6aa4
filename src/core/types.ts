export type RealFunction = (x: number) => number;

/** `[low, high]`. Either end may be infinite. */
export type Range = readonly [number, number];

export type Seed = number | bigint | readonly number[];

export type SourceKind = 'pseudo' | 'quasi' | 'antithetic';

/** A stream of uniforms in [0, 1). It holds all the mutable state of a simulation. */
export interface Source {
  /** 1, except for quasi-random points, which are laid out row by row. */
  readonly dimension: number;
  readonly kind: SourceKind;
  /** Fills `out` and returns it. It may stop in the middle of a point. */
  fill(out: Float64Array): Float64Array;
  next(): number;
}

/** Turns uniforms into variates. It is immutable, so it can be shared. */
export interface Sampler {
  readonly method: string;
  /** What double precision kept the set-up from achieving. */
  readonly warnings: readonly string[];
  /** Fills `out` with variates, and returns it. */
  fill(out: Float64Array, source: Source): Float64Array;
  /** `n` points, so n × dimension variates. A seed means `mt19937(seed)`, and none means fresh entropy. */
  sample(n: number, source?: Source | Seed): Float64Array;
  draw(source: Source): number;
}

/** A sampler that maps one uniform to one variate, and keeps their order. */
export interface Inverter extends Sampler {
  /** The quantile of `u`; NaN outside [0, 1]. */
  ppf(u: number): number;
  /** The quantile of each `u`. `out` may be `u` itself. */
  ppf(u: ArrayLike<number>, out?: Float64Array): Float64Array;
}
