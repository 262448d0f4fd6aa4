// Where a density with one top lies, and how wide it is.
import { nextDown, nextUp } from '../../numerics/doubles.js';
import type { Range } from '../../core/types.js';
import { FLOOR, soundPart } from './find-mode.js';
import { CANCELLATION, type RelativeDensity } from './relative-density.js';
import { edgeOf } from '../../numerics/roots.js';
import { badDistribution, notConverged } from '../refusals.js';

/** Beyond these widths, a slope or a distance overflows. */
const NARROWEST = 1e-305;
const WIDEST = 1e305;

export class Outline {
  readonly density: RelativeDensity;
  /** The finite range in which the formula holds. */
  readonly reach: Range;
  /** Where the density is above the floor. It is finite. */
  readonly extent: Range;
  /** Where the density is above half of its peak. */
  readonly body: Range;
  /** The width of the body. */
  readonly scale: number;

  constructor(density: RelativeDensity) {
    const range = density.law.support;
    const [low, high] = soundPart(range, density.mode, (x) => density.at(x) > FLOOR);
    const above = (level: number): Range => {
      const holds = (x: number): boolean => {
        const value = density.at(x);
        return value > level && value < Infinity;
      };
      return [edgeOf(density.mode, low, holds), edgeOf(density.mode, high, holds)];
    };
    this.density = density;
    this.reach = [low, high];
    this.extent = above(FLOOR);
    this.body = above(0.5);
    this.scale = this.body[1] - this.body[0];
    this.checkEdge(this.extent[0], range[0], -1);
    this.checkEdge(this.extent[1], range[1], 1);
    if (this.scale > NARROWEST && this.scale < WIDEST) return;
    throw notConverged(
      'Shift or rescale x',
      `the peak of pdf at x = ${density.mode} is ${this.scale} wide, which doubles can't resolve`,
    );
  }

  /** Whether `value` lies above `bound` at x by more than rounding explains. */
  exceeds(value: number, bound: number, x: number): boolean {
    const { tolerance, mode, underflowError } = this.density;
    if (!(value > bound * (1 + tolerance))) return false;
    // The allowance fades with distance, so that it can't hide the mass of a long tail.
    const nearness = 1 / (1 + Math.abs(x - mode) / this.scale || 1);
    return value > bound * (1 + tolerance) + CANCELLATION * nearness + underflowError;
  }

  /** Refuses an extent that ends only because the doubles do, or because the formula fails beside the mass. */
  private checkEdge(edge: number, end: number, side: 1 | -1): void {
    const { density } = this;
    const value = density.at(edge);
    if (edge === end || !this.exceeds(value, 0, edge)) return;
    const outside = side > 0 ? nextUp(edge) : nextDown(edge);
    if (!Number.isFinite(outside)) {
      throw badDistribution(
        'Give a finite domain',
        `pdf has not died away by x = ${edge}, so its mass is infinite or out of reach`,
      );
    }
    const beyond = density.at(outside);
    if (beyond === Infinity && edge === density.mode) throw density.pole(outside);
    // The end itself holds no mass, whatever the formula gives there.
    if (outside === end || beyond < Infinity) return;
    if (!density.fadesAt(edge)) throw beyond === Infinity ? density.pole(outside) : density.fault(outside);
  }
}
