import type { Range, RealFunction } from '../../core/types.js';
import { identity } from '../declare/continuous.js';
import { logRatio } from '../declare/ratio.js';

/** A rising map of a support onto the real line. */
export interface QuantileAxis {
  readonly toLine: RealFunction;
  readonly fromLine: RealFunction;
  /** The logarithm of the derivative of `toLine`, and the derivative of that. */
  readonly logSlope: RealFunction;
  readonly bend: RealFunction;
}

/**
 * x itself on the real line, and otherwise log(x − low) − log(high − x), without the term of an infinite end. That is
 * measured from `origin`, a point of the support, so that distant ends cost the values near it no digits.
 */
export function axisOf([low, high]: Range, origin: number): QuantileAxis {
  if (low === -Infinity && high === Infinity) {
    return { toLine: identity, fromLine: identity, logSlope: () => 0, bend: () => 0 };
  }
  const logGrowth = (end: number, x: number): number => {
    const change = (x - origin) / (origin - end);
    return Math.abs(change) < 0.5 ? Math.log1p(change) : logRatio(Math.abs(x - end), Math.abs(origin - end));
  };
  return {
    toLine: (x) => (low > -Infinity ? logGrowth(low, x) : 0) - (high < Infinity ? logGrowth(high, x) : 0),
    fromLine: (y) => {
      const [end, otherEnd] = y < 0 ? [low, high] : [high, low];
      const [near, far] = [end - origin, origin - otherEnd];
      const decay = Math.exp(-Math.abs(y));
      const moved = -Math.expm1(-Math.abs(y)) / (1 / near + decay / far);
      return moved / near > 0.5 ? end - (decay * (1 + near / far)) / (1 / near + decay / far) : origin + moved;
    },
    logSlope: (x) => {
      const [near, far] = [Math.min(x - low, high - x), Math.max(x - low, high - x)];
      return Math.log1p(near / far) - Math.log(near);
    },
    bend: (x) => 1 / (high - x) - 1 / (x - low),
  };
}
