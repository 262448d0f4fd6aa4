import { VariatesError } from '../core/errors.js';
import type { Range, RealFunction } from '../core/types.js';
import { clamp, findBoundary, ulp } from './doubles.js';

/** The map x ↦ shift + scale × x as doubles round it, with inverses that keep to that rounding. */
export class Placement {
  readonly shift: number;
  readonly scale: number;
  /** Whether neighbouring integers stay so. */
  readonly keepsNeighbours: boolean;

  constructor(shift: number, scale: number) {
    this.shift = shift;
    this.scale = scale;
    this.keepsNeighbours = Number.isInteger(shift) && Math.abs(scale) === 1;
  }

  place(x: number): number {
    // Adding 0 turns −0 into 0.
    return this.shift + this.scale * x + 0;
  }

  /** It refuses to move a finite end beyond the doubles. */
  placeRange(range: Range): Range {
    const ends = range.map((end) => this.place(end));
    const lost = range.find((end, side) => Number.isFinite(end) && !Number.isFinite(ends[side]));
    if (lost === undefined) return this.scale > 0 ? [ends[0], ends[1]] : [ends[1], ends[0]];
    throw new VariatesError('INVALID_ARGUMENT', `${this.shift} + ${this.scale} × ${lost} overflows. Rescale x.`);
  }

  /** The places of some points, rising and each once. */
  placeAll(points: ArrayLike<number>): Float64Array {
    const placed = new Float64Array(points).map((x) => this.place(x)).sort();
    return placed.filter((y, i) => Number.isFinite(y) && y !== placed[i - 1]);
  }

  /** The inverse, where rounding moves no point into the range, out of it or off its ends. It is infinite outside. */
  inverseOn([low, high]: Range): RealFunction {
    const { shift, scale } = this;
    const [atLow, atHigh] = [this.place(low), this.place(high)];
    const [from, to] = this.placeRange([low, high]);
    return (y) => {
      if (y < from || y > to) return y < from === scale > 0 ? -Infinity : Infinity;
      return y === atLow ? low : y === atHigh ? high : clamp((y - shift) / scale, low, high);
    };
  }

  /** The greatest double whose place is at most y; or, for a negative scale, above y. So no step leaves its place. */
  boundary(y: number): number {
    const { shift, scale } = this;
    const x = (y - shift) / scale;
    if (!Number.isFinite(x)) return x;
    const slack = 4 * (ulp(x) + (ulp(y) + ulp(shift)) / Math.abs(scale));
    const [from, to] = [Math.max(x - slack, -Number.MAX_VALUE), Math.min(x + slack, Number.MAX_VALUE)];
    return findBoundary(from, to, (at) => this.place(at) <= y === scale > 0)[0];
  }
}
