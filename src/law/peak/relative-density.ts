import { clamp, nextDown, nextUp, ulp } from '../../numerics/doubles.js';
import { show, VariatesError } from '../../core/errors.js';
import type { Range } from '../../core/types.js';
import type { Continuous } from '../types.js';

/** How far a density may stray from a bound by rounding. A bias of this size would take 10^12 draws to see. */
const TOLERANCE = 1e-6;
/** A formula that cancels, such as F × (1 − F), has errors of a fixed size. This allows for them, near the mode. */
export const CANCELLATION = 1e-11;
/** A density fades out at an edge if it at least halves over this many ulps. */
const FADING_ULPS = 2 ** 20;
/** A logpdf that is larger than this has fewer than four digits left for the shape of the density. */
const LARGEST_LOG = 1e11;
/** Below this peak, a pdf's tails underflow, so a logpdf is better. */
const LOWEST_FULL_PEAK = 1e-250;
/** Below this peak, one subnormal step is a tenth of the tolerance. */
const LOWEST_PEAK = 5e-317;

/** A density as a share of its value at the mode, so that neither its units nor a far tail can matter. */
export class RelativeDensity {
  readonly distribution: Continuous;
  readonly mode: number;
  /** Whether `logpdf` stands in for a `pdf` that underflows or overflows. */
  readonly isLog: boolean;
  /** The `pdf` or `logpdf` at the mode. */
  readonly peak: number;
  private readonly method: string;

  constructor(method: string, distribution: Continuous, range: Range, mode: number) {
    this.method = method;
    this.distribution = distribution;
    this.mode = clamp(mode, range[0], range[1]);
    this.peak = distribution.pdf!(this.mode);
    this.isLog = false;
    if (this.peak >= LOWEST_FULL_PEAK && this.peak < Infinity) return;
    if (this.peak === Infinity && !Number.isFinite(distribution.logpdf?.(this.mode))) {
      throw this.pole(this.mode);
    }
    this.isLog = distribution.logpdf !== undefined;
    // A formula may give 0 or NaN exactly at a jump, or at an end.
    for (const x of [this.mode, nextUp(this.mode), nextDown(this.mode)]) {
      if (x < range[0] || x > range[1]) continue;
      this.peak = this.raw(x);
      if (this.isLog ? Math.abs(this.peak) < LARGEST_LOG : this.peak >= LOWEST_PEAK && this.peak < Infinity) {
        this.mode = x;
        return;
      }
    }
    const advice = this.isLog ? 'keep logpdf near 0 there' : 'if the pdf underflows give logpdf as well';
    throw this.fault(this.mode, `That can't serve as the peak: check the mode, and ${advice}.`);
  }

  /** The relative error that rounding may give a value. */
  get tolerance(): number {
    return this.isLog ? TOLERANCE + 16 * Number.EPSILON * Math.abs(this.peak) : TOLERANCE;
  }

  /** What underflow may add to a value or take from it. */
  get graininess(): number {
    return this.isLog ? 0 : (4 * Number.MIN_VALUE) / this.peak;
  }

  /** It may be NaN, infinite or negative. */
  at(x: number): number {
    return this.isLog ? Math.exp(this.distribution.logpdf!(x) - this.peak) : this.distribution.pdf!(x) / this.peak;
  }

  /** Whether it falls to nothing at `edge`, as √(2 − x²) does where it stops being a number. */
  fadesAt(edge: number): boolean {
    const reach = FADING_ULPS * ulp(edge);
    return this.at(edge) < this.at(clamp(this.mode, edge - reach, edge + reach)) / 2;
  }

  /** The width of the rectangle that has the peak's height and this area. */
  widthOf(area: number): number {
    return this.isLog ? Math.exp(Math.log(area) - this.peak) : area / this.peak;
  }

  /** The error for a value at x that is no density. */
  fault(x: number, advice = 'Mend the formula, or give the support where it holds.'): VariatesError {
    const name = this.isLog ? 'logpdf' : 'pdf';
    return new VariatesError('INVALID_DISTRIBUTION', `${name}(${x}) is ${show(this.raw(x))}. ${advice}`);
  }

  pole(x: number): VariatesError {
    const advice = `${this.method} takes no pole: use pinv. If the formula only overflows, give logpdf as well.`;
    return this.fault(x, advice);
  }

  notConcave(evidence: string): VariatesError {
    return new VariatesError(
      'INVALID_DISTRIBUTION',
      `${this.method} needs a T-concave density, but ${evidence}. Use pinv, which takes any density.`,
    );
  }

  private raw(x: number): number {
    return this.isLog ? this.distribution.logpdf!(x) : this.distribution.pdf!(x);
  }
}
