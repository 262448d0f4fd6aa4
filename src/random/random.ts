import { isList } from '../core/arguments.js';
import type { Seed, Source, SourceLike } from '../core/types.js';
import { resolveSource } from '../sources/resolve.js';
import type { ResumableSource } from '../sources/resumable.js';
import { bernoulli } from './algorithms/bernoulli.js';
import { beta } from './algorithms/beta.js';
import { binomial } from './algorithms/binomial.js';
import { standardExponential } from './algorithms/exponential.js';
import { gamma } from './algorithms/gamma.js';
import { integer } from './algorithms/integer.js';
import { normal } from './algorithms/normal.js';
import { poisson } from './algorithms/poisson.js';
import { hasMass, truncatedNormal } from './algorithms/truncated-normal.js';
import { uniform } from './algorithms/uniform.js';
import * as arrays from './arrays.js';
import {
  COUNT,
  FINITE,
  HIGH_END,
  isIn,
  LOW_END,
  NOT_NEGATIVE,
  POISSON_MEAN,
  POSITIVE,
  PROBABILITY,
  WHOLE,
} from './domains.js';
import { drawIndex, drawItems, pickItem, shuffleItems } from './items.js';
import { pseudoOnly } from './pseudo-only.js';
import type { Numbers, Random } from './types.js';

/**
 * Direct draws, which need no set-up, for parameters that change at every draw; and shuffles and subsets. A seed means
 * `mt19937(seed)`, and none means fresh entropy. The source must be pseudo-random, and holds all the state.
 *
 * The algorithms are those of Marsaglia and Tsang 2000 (gamma), Hörmann 1993 (Poisson and binomial), Robert 1995
 * (truncated normal) and Efraimidis and Spirakis 2006 (weighted subsets). Each is exact but for rounding.
 *
 * @example
 * const r = random(42);
 * r.poisson(r.gamma(2, 3)); // a number
 * r.binomial([10, 20, 30], 0.5); // a Float64Array
 * r.subset(['a', 'b', 'c'], 2);
 */
export function random(seed?: Seed): Random<ResumableSource>;
export function random<From extends Source>(source: From): Random<From>;
export function random(source?: SourceLike | Seed): Random;
export function random(given?: SourceLike | Seed): Random {
  const resolved = resolveSource(given);
  const source = pseudoOnly(resolved);
  // Good numbers take the first branch. Arrays take the second, and so does bad input, to be named there.
  const draws = {
    uniform: (min: Numbers = 0, max: Numbers = 1, extra?: unknown) =>
      extra === undefined && isIn(FINITE, min) && isIn(FINITE, max) && min <= max
        ? uniform(source, min, max)
        : arrays.uniforms(source, min, max, extra),
    integer: (min: Numbers, max: Numbers, extra?: unknown) =>
      extra === undefined && isIn(WHOLE, min) && isIn(WHOLE, max) && min <= max
        ? integer(source, min, max)
        : arrays.integers(source, min, max, extra),
    normal: (mean: Numbers = 0, sd: Numbers = 1, extra?: unknown) =>
      extra === undefined && isIn(FINITE, mean) && isIn(NOT_NEGATIVE, sd)
        ? normal(source, mean, sd)
        : arrays.normals(source, mean, sd, extra),
    lognormal: (mu: Numbers = 0, sigma: Numbers = 1, extra?: unknown) =>
      extra === undefined && isIn(FINITE, mu) && isIn(NOT_NEGATIVE, sigma)
        ? Math.exp(normal(source, mu, sigma))
        : arrays.lognormals(source, mu, sigma, extra),
    truncatedNormal: (mean: Numbers, sd: Numbers, low: Numbers, high: Numbers) =>
      isIn(FINITE, mean) &&
      isIn(NOT_NEGATIVE, sd) &&
      isIn(LOW_END, low) &&
      isIn(HIGH_END, high) &&
      hasMass(mean, sd, low, high)
        ? truncatedNormal(source, mean, sd, low, high)
        : arrays.truncatedNormals(source, mean, sd, low, high),
    exponential: (rate: Numbers = 1) =>
      isIn(POSITIVE, rate) ? standardExponential(source) / rate : arrays.exponentials(source, rate),
    gamma: (shape: Numbers, scale: Numbers = 1, extra?: unknown) =>
      extra === undefined && isIn(POSITIVE, shape) && isIn(POSITIVE, scale)
        ? gamma(source, shape, scale)
        : arrays.gammas(source, shape, scale, extra),
    beta: (a: Numbers, b: Numbers, extra?: unknown) =>
      extra === undefined && isIn(POSITIVE, a) && isIn(POSITIVE, b)
        ? beta(source, a, b)
        : arrays.betas(source, a, b, extra),
    bernoulli: (p: Numbers) => (isIn(PROBABILITY, p) ? bernoulli(source, p) : arrays.bernoullis(source, p)),
    poisson: (mean: Numbers) => (isIn(POISSON_MEAN, mean) ? poisson(source, mean) : arrays.poissons(source, mean)),
    binomial: (n: Numbers, p: Numbers, extra?: unknown) =>
      extra === undefined && isIn(COUNT, n) && isIn(PROBABILITY, p)
        ? binomial(source, n, p)
        : arrays.binomials(source, n, p, extra),
  };
  return Object.freeze<Random>({
    // The user's own source is drawn from through a wrapper, which checks its values and lacks its other members.
    source: typeof given === 'object' && !isList(given) ? (given as Source) : resolved,
    ...(draws as Pick<Random, keyof typeof draws>),
    categorical: (weights, extra?: unknown) => drawIndex(source, weights, extra),
    pick: (items, extra?: unknown) => pickItem(source, items, extra),
    shuffle: (items, extra?: unknown) => shuffleItems(source, items, extra),
    subset: (items, k, weights, extra?: unknown) => drawItems(source, items, k, weights, extra),
  });
}
