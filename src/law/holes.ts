// A formula for a tail often gives NaN far from its mass, as exp(x) / (1 + exp(x)) does beyond 709. A tail is monotone,
// so if it has one value on both sides of such a hole, it has that value inside.
import type { Range, RealFunction } from '../core/types.js';
import { clamp, findBoundary, finitePart } from '../numerics/doubles.js';

/** Each hole takes up to 4,000 calls to trace. Further ones stay NaN. */
const MOST_HOLES = 16;
/** Values this close count as one. */
const SAME_VALUE = 4 * Number.EPSILON;

interface Edge {
  readonly x: number;
  readonly value: number;
}

/** What stands in for `tail` where it is NaN. `limits` are its values below and above the support. */
export function holeFiller(tail: RealFunction, support: Range, limits: Range): RealFunction {
  const holes: { from: number; to: number; value: number }[] = [];
  const [low, high] = finitePart(support);

  /** The nearest number on one side of x. It is looked for at powers of two, which reach every scale. */
  const edge = (x: number, side: 0 | 1): Edge => {
    for (let inside = x; inside !== (side ? high : low);) {
      const isOutward = inside > 0 === (side === 1);
      const scaled = inside === 0 ? (side ? Number.MIN_VALUE : -Number.MIN_VALUE) : inside * (isOutward ? 2 : 0.5);
      const next = clamp(scaled, low, high);
      if (!Number.isNaN(tail(next))) {
        const [, outside] = findBoundary(inside, next, (at) => Number.isNaN(tail(at)));
        return { x: outside, value: tail(outside) };
      }
      inside = next;
    }
    return { x: side ? Infinity : -Infinity, value: limits[side] };
  };

  return (x) => {
    if (x === support[0] || x === support[1]) return limits[+(x === support[1])];
    const known = holes.find(({ from, to }) => x > from && x < to);
    if (known || holes.length === MOST_HOLES) return known?.value ?? NaN;
    const [left, right] = [edge(x, 0), edge(x, 1)];
    const isLevel = Math.abs(left.value - right.value) <= SAME_VALUE;
    const value = isLevel ? (right.x === Infinity ? right : left).value : NaN;
    holes.push({ from: left.x, to: right.x, value });
    return value;
  };
}
