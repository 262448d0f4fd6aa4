import type { NewFloat64Array, Source } from '../core/types.js';

/** A parameter of a direct draw: one number, or an array or a typed array with a number for each draw. */
export type Numbers = number | ArrayLike<number>;

/** What a direct draw gives: a number if every parameter is one, and otherwise a `Float64Array`. */
export type Drawn<A, B = number, C = number, D = number> =
  A extends ArrayLike<number> ? NewFloat64Array : [B | C | D] extends [number | undefined] ? number : Drawn<B, C, D>;

/** Direct draws from one source. The methods work apart from the object. */
export interface Random<From extends Source = Source> {
  /** The source, which holds all the state. A seed shows as its `mt19937`, and a function as its `fromFunction`. */
  readonly source: From;
  /** From `min` up to below `max`, by default 0 and 1. */
  readonly uniform: <A extends Numbers | undefined = number, B extends Numbers | undefined = number>(
    min?: A,
    max?: B,
  ) => Drawn<A, B>;
  /** From `min` to `max`, both included, with no bias. They may be any safe integers. */
  readonly integer: <A extends Numbers, B extends Numbers>(min: A, max: B) => Drawn<A, B>;
  /** By default the mean is 0 and the sd is 1. */
  readonly normal: <A extends Numbers | undefined = number, B extends Numbers | undefined = number>(
    mean?: A,
    sd?: B,
  ) => Drawn<A, B>;
  /** exp of a normal with mean `mu` and sd `sigma`, by default 0 and 1. */
  readonly lognormal: <A extends Numbers | undefined = number, B extends Numbers | undefined = number>(
    mu?: A,
    sigma?: B,
  ) => Drawn<A, B>;
  /** A normal within [low, high], however far out that lies. Either end may be infinite. */
  readonly truncatedNormal: <A extends Numbers, B extends Numbers, C extends Numbers, D extends Numbers>(
    mean: A,
    sd: B,
    low: C,
    high: D,
  ) => Drawn<A, B, C, D>;
  /** Its mean is 1 / rate. By default the rate is 1. */
  readonly exponential: <A extends Numbers | undefined = number>(rate?: A) => Drawn<A>;
  /** Its mean is shape × scale. By default the scale is 1. */
  readonly gamma: <A extends Numbers, B extends Numbers | undefined = number>(shape: A, scale?: B) => Drawn<A, B>;
  /** Its mean is a / (a + b). */
  readonly beta: <A extends Numbers, B extends Numbers>(a: A, b: B) => Drawn<A, B>;
  /** 1 with chance `p`, and otherwise 0. */
  readonly bernoulli: <A extends Numbers>(p: A) => Drawn<A>;
  /** The mean may be up to 9e15. */
  readonly poisson: <A extends Numbers>(mean: A) => Drawn<A>;
  /** The successes in `n` trials of chance `p`. */
  readonly binomial: <A extends Numbers, B extends Numbers>(n: A, p: B) => Drawn<A, B>;
  /** One index, in proportion to its weight. */
  readonly categorical: (weights: ArrayLike<number>) => number;
  /** One of the items, each as likely as another. */
  readonly pick: <Item>(items: ArrayLike<Item>) => Item;
  /** Shuffles an array or a typed array in place, and returns it. */
  readonly shuffle: <Items extends unknown[] | (ArrayBufferView & ArrayLike<unknown>)>(items: Items) => Items;
  /** `k` of the items, up to 2^24, without replacement and in the order drawn. Without weights it takes time k. */
  readonly subset: <Item>(items: ArrayLike<Item>, k: number, weights?: ArrayLike<number>) => Item[];
}
