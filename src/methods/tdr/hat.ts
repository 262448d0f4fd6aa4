// The hat and the squeeze of transformed density rejection (Hörmann 1995), and their refinement.
import { clamp } from '../../numerics/doubles.js';
import { badDistribution } from '../../law/refusals.js';
import type { Outline } from '../../law/peak/outline.js';
import type { Tangent } from './slope.js';
import type { Transform } from '../../law/peak/transform.js';

export const MAX_POINTS = 20_000;
/** Each round halves the worst gaps, and an extent spans at most 2^64 scales. */
const MAX_ROUNDS = 200;
/** Just off the middle, where a kink is likely to lie, and `dpdf` may hold a convention rather than a slope. */
const SPLIT = 0.49;
/** A wrong slope puts the density above its tangent close to the point. These shares of a part are tested. */
const SLOPE_TESTS = [2 ** -8, 2 ** -4, 0.5];

/** The hat from a tangent's point to `end`, on either side. */
export interface HatPart extends Tangent {
  readonly end: number;
  /** Infinity, while the tangent has a pole in the part. */
  readonly area: number;
  /** The squeeze is this share of the hat. */
  readonly squeeze: number;
}

/** The space between neighbouring tangents, or between the outermost and the end of the extent. */
interface Gap {
  readonly left: Tangent | undefined;
  readonly right: Tangent | undefined;
  readonly parts: readonly HatPart[];
  readonly area: number;
  /** The area between hat and squeeze. */
  readonly slack: number;
}

export function hatAt(transform: Transform, { x: point, height, slope }: Tangent, x: number): number {
  return height * transform.tangent(slope * (x - point));
}

/** The squeeze's area as a share of the hat's; 0 while the hat's is infinite. */
export function squeezeHatRatio(parts: readonly HatPart[]): number {
  const hat = parts.reduce((sum, { area }) => sum + area, 0);
  return hat < Infinity ? parts.reduce((sum, { area, squeeze }) => sum + area * squeeze, 0) / hat : 0;
}

export class HatBuilder {
  private readonly outline: Outline;
  private readonly transform: Transform;
  private readonly tangentAt: (x: number) => Tangent;

  constructor(outline: Outline, transform: Transform, tangentAt: (x: number) => Tangent) {
    this.outline = outline;
    this.transform = transform;
    this.tangentAt = tangentAt;
  }

  /** Starts from `points`, and adds more until the squeeze holds `ratio` of the hat or no gap can be split. */
  build(points: readonly number[], ratio: number): HatPart[] {
    const tangents = this.firstPoints(points).map(this.tangentAt);
    let gaps = [undefined, ...tangents].map((left, i) => this.gap(left, tangents[i]));
    for (let round = 0; round < MAX_ROUNDS && gaps.length <= MAX_POINTS; round++) {
      const slack = gaps.reduce((sum, gap) => sum + gap.slack, 0);
      const area = gaps.reduce((sum, gap) => sum + gap.area, 0);
      if (area < Infinity && slack <= (1 - ratio) * area) break;
      // As in Gilks and Wild's adaptive rejection, points go where most is wasted; here without drawing any.
      const typical = slack / (gaps.length + 1);
      const finer: Gap[] = [];
      for (const gap of gaps) finer.push(...(gap.slack >= typical ? this.split(gap) : [gap]));
      if (finer.length === gaps.length) break;
      gaps = finer;
    }
    const parts: HatPart[] = [];
    for (const gap of gaps) parts.push(...gap.parts);
    return parts;
  }

  /** The user's points that lie inside the extent, and one on each side of the mode that has none. */
  private firstPoints(points: readonly number[]): number[] {
    const { density, extent, body } = this.outline;
    const { mode } = density;
    const isInside = (x: number): boolean => x > extent[0] && x < extent[1];
    const chosen = points.filter(isInside);
    body.forEach((edge, side) => {
      if (chosen.some((x) => (side === 0 ? x < mode : x > mode))) return;
      chosen.push(isInside(edge) ? edge : edge + SPLIT * (mode - edge));
    });
    const inside = [...new Set(chosen)].filter(isInside).sort((a, b) => a - b);
    return inside.length > 0 ? inside : [extent[0] + SPLIT * (extent[1] - extent[0])];
  }

  private split(gap: Gap): Gap[] {
    const { left, right } = gap;
    const from = left?.x ?? this.outline.extent[0];
    const to = right?.x ?? this.outline.extent[1];
    // A tail may be far wider than its mass, which lies within about the length that the hat takes to fall.
    const reach = Math.min(SPLIT * (to - from), left && right ? Infinity : 2 / Math.abs((left ?? right)!.slope));
    const x = left ? from + reach : to - reach;
    if (!(x > from && x < to)) return [gap];
    const middle = this.tangentAt(x);
    return [this.gap(left, middle), this.gap(middle, right)];
  }

  private gap(left: Tangent | undefined, right: Tangent | undefined): Gap {
    const border = left && right ? this.crossing(left, right) : this.outline.extent[left ? 1 : 0];
    const parts: HatPart[] = [];
    if (left && left.x !== border) parts.push(this.part(left, border));
    if (right && right.x !== border) parts.push(this.part(right, border));
    const area = parts.reduce((sum, part) => sum + part.area, 0);
    const slack = parts.reduce((sum, part) => sum + part.area * (1 - part.squeeze), 0);
    return { left, right, parts, area, slack };
  }

  /** Where two tangents meet. Each lies above the density everywhere, so an error here costs only tightness. */
  private crossing(left: Tangent, right: Tangent): number {
    const width = right.x - left.x;
    const [leftRise, rightRise] = [left.slope * width, right.slope * width];
    const root = Math.sqrt(right.height / left.height);
    const share =
      this.transform.c === 0
        ? (2 * Math.log(root) - rightRise) / (leftRise - rightRise)
        : (2 + rightRise - 2 * root) / (rightRise - root * leftRise);
    return clamp(left.x + (share >= 0 && share <= 1 ? share : SPLIT) * width, left.x, right.x);
  }

  private part(tangent: Tangent, end: number): HatPart {
    const { density, scale } = this.outline;
    const { x, height, slope } = tangent;
    const side = Math.sign(end - x);
    const width = Math.abs(end - x);
    const near = Math.min(width, scale + Math.abs(x - density.mode));
    for (const share of SLOPE_TESTS) this.shareOfHat(tangent, x + side * share * near);
    const area = height * this.transform.area(side * slope, width);
    // For a T-concave density, the share of the hat that it fills is least at the far end.
    return { x, height, slope, end, area, squeeze: area < Infinity ? this.shareOfHat(tangent, end) : 0 };
  }

  /** The density at x as a share of the tangent, which must not lie below it. */
  private shareOfHat(tangent: Tangent, x: number): number {
    const value = this.outline.density.at(x);
    const hat = hatAt(this.transform, tangent, x);
    if (!this.outline.exceeds(value, hat, x)) return value > 0 ? Math.min(value / hat, 1) : 0;
    throw badDistribution(
      'Mend dpdf, or use pinv, which needs none',
      `at x = ${x}, pdf lies above its tangent from x = ${tangent.x}, so dpdf is not its derivative, or it is not T-concave`,
      { x },
    );
  }
}
