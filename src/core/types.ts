export type RealFunction = (x: number) => number;

/** `[low, high]`. Either end may be infinite. */
export type Range = readonly [number, number];

/** Any finite number, a bigint, a string, or an array of those. Text that spells a number is that number. */
export type Seed = number | bigint | string | readonly (number | bigint | string)[];

/** `Float64Array<ArrayBuffer>`, which a `Blob` or a transfer needs, in a form that TypeScript before 5.7 reads too. */
export type NewFloat64Array = ReturnType<Float64Array['slice']>;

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

/** A source, or a function such as `Math.random`, which means `fromFunction` of it. */
export type SourceLike = Source | (() => number);

/** The least that turns uniforms into variates: implement it to bring your own. The package makes `FullSampler`s. */
export interface Sampler {
  readonly method: string;
  /** What double precision kept the set-up from achieving. */
  readonly warnings: readonly string[];
  /** The numbers in one draw. Default: 1. */
  readonly dimension?: number;
  /** Fills `out` with variates, and returns it. */
  fill(out: Float64Array, source: Source): Float64Array;
  /** `n` points, so n × dimension variates. A seed means `mt19937(seed)`, and none means fresh entropy. */
  sample(n: number, source?: Source | Seed): Float64Array;
  draw(source: Source): number;
}

/** A sampler that maps one uniform to one variate, and keeps their order. The package makes `FullInverter`s. */
export interface Inverter extends Sampler {
  /** The quantile of `u`; NaN outside [0, 1]. */
  ppf(u: number): number;
  /** The quantile of each `u`. `out` may be `u` itself. */
  ppf(u: ArrayLike<number>, out?: Float64Array): Float64Array;
  // TypeScript infers the result of `us.map(ppf)` from the last signature.
  ppf(u: number): number;
}

/**
 * What every sampler of the package has. `Draw` is a number, or for a `Joint` a `Float64Array`. It is immutable, so it
 * can be shared, and its methods work apart from it. With no source, they take fresh entropy.
 */
export interface FullSampler<Draw = number> {
  readonly method: string;
  /** What double precision kept the set-up from achieving. */
  readonly warnings: readonly string[];
  /** The numbers in one draw: 1, except for vectors. */
  readonly dimension: number;
  /** Fills `out` with variates, and returns it. A `Float32Array` gets the same variates, rounded. */
  fill<Out extends Float64Array | Float32Array>(out: Out, source?: SourceLike): Out;
  /** `n` points, row by row: vectors, or a variate for each coordinate of the source. A seed means `mt19937(seed)`. */
  sample(n: number, source?: SourceLike | Seed): NewFloat64Array;
  draw(source?: SourceLike): Draw;
}

/** What every inverter of the package has. */
export interface FullInverter extends FullSampler {
  /** The quantile of `u`; NaN outside [0, 1]. */
  ppf(u: number): number;
  /** The quantile of each `u`. */
  ppf(u: ArrayLike<number>): NewFloat64Array;
  /** The quantile of each `u`, in `out`, which may be `u` itself. */
  ppf<Out extends Float64Array>(u: ArrayLike<number>, out: Out): Out;
  ppf(u: ArrayLike<number>, out?: Float64Array): Float64Array;
  // TypeScript infers the result of `us.map(ppf)` from the last signature.
  ppf(u: number): number;
}
