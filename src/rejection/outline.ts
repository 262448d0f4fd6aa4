// What set-up learns of a density before it trusts a hat: where it lies, how wide it is, and that it is T-concave.
import { clamp, findBoundary } from '../core/doubles.js';
import type { Continuous, Range } from '../core/types.js';
import { type Mass, studyDensity } from '../inversion/polynomial/mass.js';
import { notConcave, type RelativeDensity, TOLERANCE } from './density.js';
import type { Transform } from './transform.js';

const STUDY_RESOLUTION = 1e-10;
/** Mass beyond the extent is a second part, unless it is within the study's own error. */
const STRAY_MASS = 10 * STUDY_RESOLUTION;
/** Where a T-concave density has fallen to this share of its peak, under 2^-64 of its mass lies beyond. */
const FLOOR = 2 ** -128;
/** A formula that cancels, such as F × (1 − F), has errors of a fixed size. This allows for them, near the mode. */
const CANCELLATION = 1e-11;
/** Concavity is tested at points no closer than this share of the scale. */
const FINEST_TEST = 2 ** -12;

export interface Study {
  readonly mass: Mass;
  /** Every x that was tried. They crowd wherever the density does something unusual. */
  readonly tried: readonly number[];
}

export function study(method: string, distribution: Continuous, range: Range): Study {
  const name = distribution.logpdf ? 'logpdf' : 'pdf';
  const tried: number[] = [];
  const { mode, breakpoints } = distribution;
  const height = distribution[name]!.bind(distribution);
  const recorded = (x: number): number => {
    const value = height(x);
    if (value > (name === 'pdf' ? 0 : -Infinity)) tried.push(x);
    return value;
  };
  const mass = studyDensity({ [name]: recorded, mode, breakpoints }, range, STUDY_RESOLUTION);
  if (mass.hasPole) throw notConcave(method, `it has a pole near x = ${mass.mode}`);
  return { mass, tried };
}

export class Outline {
  readonly density: RelativeDensity;
  /** Where the density is above the floor. It is finite. */
  readonly extent: Range;
  /** Where the density is above half of its peak. */
  readonly body: Range;
  /** The width of the body. */
  readonly scale: number;

  constructor(density: RelativeDensity, range: Range) {
    const above = (level: number): Range => {
      const holds = (x: number): boolean => {
        const value = density.at(x);
        return value > level && value < Infinity;
      };
      const edge = (end: number): number => {
        const finite = clamp(end, -Number.MAX_VALUE, Number.MAX_VALUE);
        return holds(finite) ? finite : findBoundary(density.mode, finite, holds)[0];
      };
      return [edge(range[0]), edge(range[1])];
    };
    this.density = density;
    this.extent = above(FLOOR);
    this.body = above(0.5);
    this.scale = this.body[1] - this.body[0];
  }

  /** Whether `value` lies above `bound` at x by more than rounding explains. */
  exceeds(value: number, bound: number, x: number): boolean {
    if (!(value > bound * (1 + TOLERANCE))) return false;
    // The allowance fades with distance, so that it can't hide the mass of a long tail.
    const nearness = this.scale / (this.scale + Math.abs(x - this.density.mode));
    return value > bound * (1 + TOLERANCE) + CANCELLATION * nearness + this.density.graininess;
  }

  /** Refuses a density that sags below a chord between any of the study's points, near or far apart. */
  checkConcave(method: string, transform: Transform, { mass, tried }: Study): void {
    const [low, high] = this.extent;
    if (mass.cdf(low) > STRAY_MASS || 1 - mass.cdf(high) > STRAY_MASS) {
      const gap = mass.cdf(low) > STRAY_MASS ? low : high;
      throw notConcave(method, `it vanishes at x = ${gap} and has more mass beyond`);
    }
    const points = this.testPoints(tried);
    const values = points.map((x) => this.density.at(x));
    const transformed = values.map(transform.forward);
    for (let stride = 1; 2 * stride < points.length; stride *= 2) {
      for (let i = stride; i + stride < points.length; i += stride) {
        const left = i - stride;
        const right = i + stride;
        const width = points[right] - points[left];
        const chord =
          ((points[right] - points[i]) / width) * transformed[left] +
          ((points[i] - points[left]) / width) * transformed[right];
        if (chord <= transformed[i] || !this.exceeds(transform.inverse(chord), values[i], points[i])) continue;
        const kind = transform.c === 0 ? ' for c = 0 (c = -0.5 admits more)' : '';
        throw notConcave(method, `it sags too far between x = ${points[left]} and ${points[right]}${kind}`);
      }
    }
  }

  /** The ends of the extent, the mode, and the points tried between, thinned and in order. */
  private testPoints(tried: readonly number[]): number[] {
    const { mode } = this.density;
    const [low, high] = this.extent;
    const gap = FINEST_TEST * this.scale;
    const inside = tried.filter((x) => x > low && x < high && Math.abs(x) > gap && Math.abs(x - mode) > gap);
    const points = [low];
    for (const x of new Float64Array([...inside, mode]).sort()) {
      if (x - points[points.length - 1] > gap) points.push(x);
    }
    if (high > points[points.length - 1]) points.push(high);
    return points;
  }
}
