// Judges values that are no density. Far from the mass, an ordinary formula overflows (x² × e^−x is Infinity × 0 at
// 1e200), and that is no fault. The same value where it could hide mass is one.
import { clamp, findBoundary, ulp } from '../../numerics/doubles.js';
import type { Range } from '../../core/types.js';
import { walkToBoundary } from '../../numerics/roots.js';
import { HIDDEN_SHARE } from '../budget.js';
import type { Heights } from './heights.js';
import type { Scan } from './peaks.js';
import { SAME_PLACE_ULPS } from './poles.js';
import type { Segment } from './segments.js';

/** Each negative value may stand for this share of the mass that may hide. */
const NEGATIVE_SHARE = 0.05;
/** A hole this narrow is a point, as in sin(x) / x. */
const POINT_ULPS = 4;
/** A density fades out at an edge if it at least halves over this many ulps. */
export const FADING_ULPS = 2 ** 20;
/** After this many holes, their edges are no longer traced to the ulp. */
const MOST_TRACED = 500;

export class Faults {
  private readonly density: Heights;
  private readonly mode: number;
  private readonly allowed: number;
  private readonly capped: Range[] = [];
  private excused: Range = [0, 0];
  private tracesLeft = MOST_TRACED;

  /** `allowed` is the mass that the resolution stands for. The caps stand in for the formula where they lie. */
  constructor(density: Heights, mode: number, caps: readonly Segment[], allowed: number) {
    this.density = density;
    this.mode = mode;
    this.allowed = allowed * HIDDEN_SHARE;
    for (const { from, to } of caps)
      this.capped.push([this.capped.at(-1)?.[1] === from ? this.capped.pop()![0] : from, to]);
  }

  checkScan({ x, height }: Scan): void {
    const { density, mode } = this;
    const { floor } = density;
    // Of the negative values, the one nearest the mass tells the user most.
    let negative: number | undefined;
    for (let i = 0; i < x.length; i++) {
      if (height[i] >= floor && height[i] < Infinity) continue;
      if (height[i] < floor) {
        const isNearer = negative === undefined || Math.abs(x[i] - mode) <= Math.abs(negative - mode);
        const width = ((x[i + 1] ?? x[i]) - (x[i - 1] ?? x[i])) / 2;
        if (isNearer && this.isBeyondRounding(density.scale(height[i]), width)) negative = x[i];
        continue;
      }
      const start = i;
      while (i + 1 < x.length && !(height[i + 1] < Infinity)) i++;
      this.checkHole(x[start], this.edge(x[start], x[start - 1], -1), this.edge(x[i], x[i + 1], 1));
    }
    if (negative !== undefined) throw density.negative(negative);
  }

  /** Judges the density `value` at x, which stands for a stretch of this width. */
  checkValue(x: number, value: number, width: number): void {
    if (this.isBeyondRounding(value, width)) throw this.density.negative(x);
    if (value < 0 || (x > this.excused[0] && x < this.excused[1])) return;
    const inside = clamp(x, this.density.first, this.density.last);
    if (this.density.height(inside) < Infinity && value === Infinity) {
      throw this.density.fault(inside, 'so the mass is too narrow for the doubles', 'Measure x in a smaller unit');
    }
    this.checkHole(inside, this.edge(inside, undefined, -1), this.edge(inside, undefined, 1));
  }

  /** Whether a negative density is more than rounding leaves where the true one is 0. */
  private isBeyondRounding(value: number, width: number): boolean {
    return -value * width > this.allowed * NEGATIVE_SHARE;
  }

  /** The nearest point with a number, on one side of `inside`; or the end of the range. `known` is such a point. */
  private edge(inside: number, known: number | undefined, side: 1 | -1): number {
    const { density } = this;
    const isHole = (x: number): boolean => !(density.height(x) < Infinity);
    if (known !== undefined) return this.tracesLeft-- > 0 ? findBoundary(inside, known, isHole)[1] : known;
    const edge = walkToBoundary(inside, side > 0 ? density.last : density.first, 0, isHole, 4);
    return edge?.[1] ?? density.range[side > 0 ? 1 : 0];
  }

  /** The formula gives no number at x, nor between `from` and `to`. */
  private checkHole(x: number, from: number, to: number): void {
    const { density, mode } = this;
    this.excused = [from, to];
    if (to - from <= POINT_ULPS * ulp(x) || this.capped.some(([low, high]) => from >= low && to <= high)) return;
    const edges = [from, to].filter((edge) => !density.range.includes(edge));
    for (const edge of edges) {
      const inward = edge === from ? 1 : -1;
      const value = density.at(edge);
      if (!(value * Math.min(to - from, Math.abs(edge) + Math.abs(edge - mode)) > this.allowed)) continue;
      const first = clamp(edge + inward * ulp(edge), density.first, density.last);
      const witness = density.height(first) < Infinity ? x : first;
      // Such as √(1 − x²) and its reciprocal, whose support is where they are numbers.
      const fadesOut = value < density.at(edge - inward * FADING_ULPS * ulp(edge)) / 2;
      const endsInPole = this.capped.some(([low, high]) => edge >= low && edge <= high);
      if (edges.length === 1 ? fadesOut || endsInPole : endsInPole && to - from <= SAME_PLACE_ULPS * ulp(x)) continue;
      throw density.notFinite(witness, 'with mass beside it');
    }
  }
}
