import { clamp, nextDown, nextUp } from '../core/doubles.js';
import { show, VariatesError } from '../core/errors.js';
import type { Continuous, Range } from '../core/types.js';

/** How far a density may stray from a bound by rounding. A bias of this size would take 10^12 draws to see. */
export const TOLERANCE = 1e-6;
/** Below this peak, a pdf's tails underflow, so a logpdf is better. */
const LOWEST_FULL_PEAK = 1e-250;
/** Below this peak, one subnormal step is a tenth of the tolerance. */
const LOWEST_PEAK = 5e-317;

export function notConcave(method: string, evidence: string): VariatesError {
  return new VariatesError(
    'INVALID_DISTRIBUTION',
    `${method} needs a T-concave density, but ${evidence}. Use pinv, which takes any density.`,
  );
}

/** A density as a share of its value at the mode, so that neither its units nor a far tail can matter. */
export class RelativeDensity {
  readonly mode: number;
  /** Whether `logpdf` stands in for a `pdf` that underflows or overflows. */
  readonly isLog: boolean;
  /** The `pdf` or `logpdf` at the mode. */
  readonly peak: number;
  private readonly distribution: Continuous;

  constructor(method: string, distribution: Continuous, range: Range, mode: number) {
    this.distribution = distribution;
    this.mode = clamp(mode, range[0], range[1]);
    this.peak = distribution.pdf!(this.mode);
    this.isLog = false;
    if (this.peak >= LOWEST_FULL_PEAK && this.peak < Infinity) return;
    if (this.peak === Infinity && !Number.isFinite(distribution.logpdf?.(this.mode))) {
      throw notConcave(method, `it has a pole: pdf(${this.mode}) is Infinity`);
    }
    this.isLog = distribution.logpdf !== undefined;
    // A formula may give 0 or NaN exactly at a jump, or at an end.
    for (const x of [this.mode, nextUp(this.mode), nextDown(this.mode)]) {
      if (x < range[0] || x > range[1]) continue;
      this.peak = this.raw(x);
      if (this.isLog ? Number.isFinite(this.peak) : this.peak >= LOWEST_PEAK && this.peak < Infinity) {
        this.mode = x;
        return;
      }
    }
    throw this.fault(this.mode, 'That is no peak: check the mode, and if the pdf underflows give logpdf as well.');
  }

  /** What underflow may add to a value or take from it. */
  get graininess(): number {
    return this.isLog ? 0 : (4 * Number.MIN_VALUE) / this.peak;
  }

  /** It may be NaN, infinite or negative. */
  at(x: number): number {
    return this.isLog ? Math.exp(this.distribution.logpdf!(x) - this.peak) : this.distribution.pdf!(x) / this.peak;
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

  private raw(x: number): number {
    return this.isLog ? this.distribution.logpdf!(x) : this.distribution.pdf!(x);
  }
}
