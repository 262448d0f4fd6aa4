import { checkBetween } from '../core/arguments.js';
import { invalidArgument } from '../core/errors.js';
import { gamma } from '../distributions/families/gamma.js';
import type { ContinuousWith } from '../law/types.js';
import { inverse } from '../methods/inverse.js';
import { igam, igamc } from '../special/gamma.js';
import { lgamma1p } from '../special/log-gamma.js';
import type { FullJoint } from './joint.js';
import { oncePerKey } from './once-per-key.js';
import { Pipeline } from './pipeline.js';
import { readList } from './read-list.js';
import { Quantiles } from './stages/quantiles.js';
import { Shares } from './stages/shares.js';

/** A variate's logarithm is about log(u) / shape, which must stay a double. A larger shape has no spread that shows. */
const LEAST_SHAPE = 1e-100;
const MOST_SHAPE = 1e100;
/** Each takes a table, and some milliseconds. */
const MAX_DISTINCT_SHAPES = 10_000;
/** Below this shape, gamma variates span so many powers of ten that their logarithms make the shorter table. */
const LEAST_PLAIN_SHAPE = 0.25;
/** Below this logarithm, a gamma CDF is a plain power to the last bit. That form goes on where x would underflow. */
const POWER_LAW_BELOW = -40;

/**
 * Shares that add up to 1, with means in proportion to `alpha`: gamma variates, by inversion, over their sum. It takes
 * up to 100,000 shapes from 1e-100 to 1e100, of which 10,000 may be distinct.
 *
 * @example
 * dirichlet([2, 3, 5]).draw();
 */
export function dirichlet(alpha: ArrayLike<number>): FullJoint {
  const shapes = readList('alpha', alpha).map((shape, i) =>
    checkBetween(`alpha[${i}]`, shape, LEAST_SHAPE, MOST_SHAPE),
  );
  const distinct = new Set(shapes).size;
  if (distinct > MAX_DISTINCT_SHAPES) {
    throw invalidArgument('The number of distinct values in alpha', `at most ${MAX_DISTINCT_SHAPES}`, distinct);
  }
  const areLogs = shapes.some((shape) => shape < LEAST_PLAIN_SHAPE);
  const inverters = shapes.map(oncePerKey((shape) => inverse(areLogs ? logGamma(shape) : gamma({ shape }))));
  const stages = [new Quantiles(inverters), new Shares(shapes.length, areLogs)];
  const warnings = inverters.flatMap(({ warnings }, i) => warnings.map((text) => `The gamma of alpha[${i}]: ${text}`));
  return new Pipeline('dirichlet', shapes.length, { stages, warnings });
}

/** The logarithm of a gamma variate. */
function logGamma(shape: number): ContinuousWith<'cdf'> {
  const logScale = lgamma1p(shape);
  return {
    cdf: (y) => (y < POWER_LAW_BELOW ? Math.exp(shape * y - logScale) : igam(shape, Math.exp(y))),
    sf: (y) => (y < POWER_LAW_BELOW ? -Math.expm1(shape * y - logScale) : igamc(shape, Math.exp(y))),
    mode: Math.log(shape),
  };
}
