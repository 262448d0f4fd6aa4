import { VariatesError } from '../../core/errors.js';
import { BLOCK_LENGTH } from '../../kernels/layout.js';
import { MIN_KERNEL_BATCH } from '../../kernels/loader.js';
import { NO_WARNINGS } from '../../law/doubts.js';
import { badDistribution } from '../../law/refusals.js';
import type { BaseSource } from '../../sources/base.js';
import { CANCELLATION, type RelativeDensity } from '../../law/peak/relative-density.js';
import { finitePart } from '../../numerics/doubles.js';
import { edgeOf } from '../../numerics/roots.js';
import { RejectionSampler } from '../sampling/rejection.js';
import { HIGHEST, measureSides, TOP, wrongMode } from './bounds.js';

/** Shares of the rectangle's width: where the mode is tested, and where a side that is said to be empty is. */
const MODE_TEST = 2 ** -6;
const EMPTY_TEST = 2 ** -10;
/** With a rectangle this many times too wide, long runs of rejections are no fault of the source. */
const FAR_TOO_WIDE = 100;

export function wrongArea(mode: number): VariatesError {
  return new VariatesError(
    'INVALID_ARGUMENT',
    `area is far from the integral of pdf around its mode, ${mode}. Correct it, or leave it out.`,
  );
}

/**
 * The points (u, v) with u² ≤ f(mode + v/u) form a region in which mode + v/u has the density f. For a T-concave f
 * of height 1 the region is convex, so it fits in the rectangle 0 < u ≤ 1, −(area below the mode) ≤ v ≤ area above it.
 */
export class SrouSampler extends RejectionSampler {
  readonly method = 'srou';
  readonly warnings: readonly string[];
  private readonly density: RelativeDensity;
  private readonly below: number;
  private readonly above: number;
  /** How far rounding may put a point outside those sides. */
  private readonly margin: number;
  private readonly low: number;
  private readonly high: number;
  /** Outside these, the formula is known to give no number, harmlessly. That saves time, and changes no draw. */
  private firstNumber = -Infinity;
  private lastNumber = Infinity;

  constructor(density: RelativeDensity, below: number, above: number, doubts = NO_WARNINGS) {
    super();
    this.density = density;
    this.warnings = Object.freeze([...(density.law.warnings ?? []), ...doubts]);
    this.below = below;
    this.above = above;
    this.margin = density.tolerance * (below + above);
    [this.low, this.high] = finitePart(density.law.support);
  }

  /** Tests the mode at once, and the sides too: no trial falls on one that `cdfAtMode` calls empty. */
  spotCheck(testsSides: boolean): void {
    const { density, below, above } = this;
    const width = below + above;
    this.densityAt(density.mode - MODE_TEST * width);
    this.densityAt(density.mode + MODE_TEST * width);
    if (!testsSides) return;
    this.densityAt(density.mode - Math.max(2 * below, EMPTY_TEST * width));
    this.densityAt(density.mode + Math.max(2 * above, EMPTY_TEST * width));
  }

  /** A far wrong mode or area makes every trial miss the mass, so those are ruled out before the source is blamed. */
  protected override stuck(): VariatesError {
    const { density } = this;
    const [below, above] = measureSides(density);
    return this.below + this.above > FAR_TOO_WIDE * (below + above) ? wrongArea(density.mode) : super.stuck();
  }

  protected attempt(source: BaseSource): number {
    const u = TOP * (1 - source.next());
    const x = this.ratio(u, source.next());
    return u * u <= this.densityAt(x) ? x : NaN;
  }

  protected attemptMany(out: Float64Array, done: number, source: BaseSource): [number, number] {
    // The places that are still empty hold the uniforms, two for each trial.
    const trials = Math.min(out.length - done, BLOCK_LENGTH) >> 1;
    if (2 * trials < MIN_KERNEL_BATCH) return [Number.isNaN((out[done] = this.attempt(source))) ? 0 : 1, 1];
    const part = source.fill(out.subarray(done, done + 2 * trials));
    let accepted = 0;
    for (let i = 0; i < part.length; i += 2) {
      const u = TOP * (1 - part[i]);
      const x = this.ratio(u, part[i + 1]);
      // Writing every x, and keeping some, avoids a branch that could not be predicted.
      part[accepted] = x;
      accepted += +(u * u <= this.densityAt(x));
    }
    return [accepted, trials];
  }

  /** The x of the rectangle's point at height u, and this share of the way across. */
  private ratio(u: number, across: number): number {
    return this.density.mode + (across * this.above - (1 - across) * this.below) / u;
  }

  /** The density, which is checked against all that the rectangle assumes. */
  private densityAt(x: number): number {
    if (!(x >= this.low && x <= this.high)) return 0;
    const { density, below, above, margin } = this;
    const value = density.at(x);
    const v = (x - density.mode) * Math.sqrt(value);
    if (value <= HIGHEST && v >= -below - margin && v <= above + margin) return value;
    if (value < -CANCELLATION) throw density.fault(x);
    if (value < 0) return 0;
    if (!(value < Infinity)) return this.excuseOverflow(x);
    if (value > HIGHEST) throw wrongMode(density.mode, x);
    throw badDistribution(
      'Leave out area and cdfAtMode, or use pinv, which takes any density',
      `at x = ${x}, pdf is too high for srou, so area is too small, or cdfAtMode is wrong, or it is not T-concave`,
      { x },
    );
  }

  /** Far from its mass, an ordinary formula overflows. That counts as 0 if the density has died away before it. */
  private excuseOverflow(x: number): 0 {
    if (x < this.firstNumber || x > this.lastNumber) return 0;
    const { density } = this;
    const edge = edgeOf(density.mode, x, (inner) => density.at(inner) < Infinity);
    const beyond = density.at(edge) * Math.max(Math.abs(edge - density.mode) / (this.below + this.above), 1);
    if (!(beyond <= density.tolerance || density.fadesAt(edge))) throw density.fault(x);
    if (x < density.mode) this.firstNumber = edge;
    else this.lastNumber = edge;
    return 0;
  }
}
