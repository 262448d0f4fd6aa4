import { findBoundary } from '../core/doubles.js';
import { VariatesError } from '../core/errors.js';
import type { Range } from '../core/types.js';
import { BLOCK_LENGTH, MIN_KERNEL_BATCH } from '../kernels/loader.js';
import { NO_WARNINGS } from '../sampling/sampler.js';
import type { BaseSource } from '../sources/base.js';
import { type RelativeDensity, TOLERANCE } from './density.js';
import { RejectionSampler } from './sampler.js';

/** A side that is said to be empty is tried at this share of the rectangle's width. */
const NEAREST_TEST = 2 ** -10;

export function wrongMode(mode: number, higher: number): VariatesError {
  return new VariatesError(
    'INVALID_DISTRIBUTION',
    `pdf is higher at x = ${higher} than at the mode, ${mode}. Correct the mode, or use pinv, which needs none.`,
  );
}

/**
 * The points (u, v) with u² ≤ f(mode + v/u) form a region in which mode + v/u has the density f. For a T-concave f
 * of height 1 the region is convex, so it fits in the rectangle 0 < u ≤ 1, −(area below the mode) ≤ v ≤ area above it.
 */
export class SrouSampler extends RejectionSampler {
  readonly method = 'srou';
  readonly warnings = NO_WARNINGS;
  protected readonly otherCause = ' If it is one, then area is far above the integral of pdf, or the mode is far off.';
  private readonly density: RelativeDensity;
  private readonly below: number;
  private readonly above: number;
  /** The range, less any far tail where the formula was seen to overflow. That saves time, and changes no draw. */
  private low: number;
  private high: number;

  constructor(density: RelativeDensity, range: Range, below: number, above: number) {
    super();
    this.density = density;
    this.below = below;
    this.above = above;
    this.low = range[0];
    this.high = range[1];
  }

  /** No trial falls on a side that `cdfAtMode` calls empty, so none could show it to be wrong. This does. */
  checkSides(): void {
    const nearest = NEAREST_TEST * (this.below + this.above);
    this.densityAt(this.density.mode - Math.max(2 * this.below, nearest));
    this.densityAt(this.density.mode + Math.max(2 * this.above, nearest));
  }

  protected attempt(source: BaseSource): number {
    return this.judge(source.next(), source.next());
  }

  protected attemptMany(out: Float64Array, done: number, source: BaseSource): [number, number] {
    // The places that are still empty hold the uniforms, two for each trial.
    const trials = Math.min(out.length - done, BLOCK_LENGTH) >> 1;
    if (2 * trials < MIN_KERNEL_BATCH) return [Number.isNaN((out[done] = this.attempt(source))) ? 0 : 1, 1];
    const part = source.fill(out.subarray(done, done + 2 * trials));
    let accepted = 0;
    for (let i = 0; i < part.length; i += 2) {
      const x = this.judge(part[i], part[i + 1]);
      part[accepted] = x;
      accepted += +!Number.isNaN(x);
    }
    return [accepted, trials];
  }

  /** The x of the rectangle's point at these two uniforms, if it lies in the region; else NaN. */
  private judge(first: number, second: number): number {
    const u = 1 - first;
    const x = this.density.mode + (second * this.above - (1 - second) * this.below) / u;
    return u * u <= this.densityAt(x) ? x : NaN;
  }

  /** The density, which is checked against all that the rectangle assumes. */
  private densityAt(x: number): number {
    if (!(x >= this.low && x <= this.high && Number.isFinite(x))) return 0;
    const { density, below, above } = this;
    const value = density.at(x);
    const v = (x - density.mode) * Math.sqrt(value);
    const margin = TOLERANCE * (below + above);
    if (value <= 1 + TOLERANCE && v >= -below - margin && v <= above + margin) return value;
    if (value < 0) throw density.fault(x);
    if (!(value < Infinity)) return this.excuseOverflow(x);
    if (value > 1 + TOLERANCE) throw wrongMode(density.mode, x);
    throw new VariatesError(
      'INVALID_DISTRIBUTION',
      `At x = ${x}, pdf is too high for srou. Either area is too small, or cdfAtMode is wrong, or the density is ` +
        'not T-concave. Leave those options out, or use pinv, which takes any density.',
    );
  }

  /** Far from its mass, an ordinary formula overflows. That counts as 0 if the density has died away before it. */
  private excuseOverflow(x: number): 0 {
    const { density } = this;
    const [edge] = findBoundary(density.mode, x, (inner) => density.at(inner) < Infinity);
    const beyond = density.at(edge) * Math.max(Math.abs(edge - density.mode) / (this.below + this.above), 1);
    if (!(beyond <= TOLERANCE)) throw density.fault(x);
    if (x < density.mode) this.low = edge;
    else this.high = edge;
    return 0;
  }
}
