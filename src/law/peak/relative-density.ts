import { clamp, nextDown, nextUp, ulp } from '../../numerics/doubles.js';
import type { VariatesError } from '../../core/errors.js';
import type { RealFunction } from '../../core/types.js';
import { FADING_ULPS } from '../density/faults.js';
import type { LawWith } from '../law.js';
import { badDistribution, badValue } from '../refusals.js';

/** How far a density may stray from a bound by rounding. A bias of this size would take 10^12 draws to see. */
const TOLERANCE = 1e-6;
/** A formula that cancels, such as F × (1 − F), has errors of a fixed size. This allows for them, near the mode. */
export const CANCELLATION = 1e-11;
/** A logpdf that is larger than this has fewer than four digits left for the shape of the density. */
const LARGEST_LOG = 1e11;
/** Below this peak, a pdf's tails underflow, so a logpdf is better. */
const LOWEST_FULL_PEAK = 1e-250;
/** Below this peak, one subnormal step is a tenth of the tolerance. */
const LOWEST_PEAK = 5e-317;

/** A density as a share of its value at the mode, so that neither its units nor a far tail can matter. */
export class RelativeDensity {
  readonly law: LawWith<'density'>;
  readonly mode: number;
  /** Whether `logpdf` stands in for a `pdf` that underflows or overflows. */
  readonly isLog: boolean;
  /** The `pdf` or `logpdf` at the mode. */
  readonly peak: number;
  private readonly method: string;
  private readonly raw: RealFunction;

  constructor(method: string, law: LawWith<'density'>, mode: number) {
    const { density, support } = law;
    this.method = method;
    this.law = law;
    this.mode = clamp(mode, support[0], support[1]);
    this.raw = density.value;
    this.peak = density.value(this.mode);
    this.isLog = false;
    if (this.peak >= LOWEST_FULL_PEAK && this.peak < Infinity) return;
    if (this.peak === Infinity && !Number.isFinite(density.log(this.mode))) throw this.pole(this.mode);
    this.isLog = !density.lacksLog;
    if (this.isLog) this.raw = density.log;
    // A formula may give 0 or NaN exactly at a jump, or at an end.
    for (const x of [this.mode, nextUp(this.mode), nextDown(this.mode)]) {
      this.peak = this.raw(x);
      if (this.isLog ? Math.abs(this.peak) < LARGEST_LOG : this.peak >= LOWEST_PEAK && this.peak < Infinity) {
        this.mode = x;
        return;
      }
    }
    const advice = this.isLog ? 'keep logpdf near 0 there' : 'if the pdf underflows give logpdf as well';
    throw this.fault(this.mode, "which can't serve as the peak", `Check the mode, and ${advice}`);
  }

  /** The relative error that rounding may give a value. */
  get tolerance(): number {
    return this.isLog ? TOLERANCE + 16 * Number.EPSILON * Math.abs(this.peak) : TOLERANCE;
  }

  /** What underflow may add to a value or take from it. */
  get underflowError(): number {
    return this.isLog ? 0 : (4 * Number.MIN_VALUE) / this.peak;
  }

  /** It may be NaN, infinite or negative. */
  at(x: number): number {
    return this.isLog ? Math.exp(this.raw(x) - this.peak) : this.raw(x) / this.peak;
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
  fault(x: number, comment?: string, cure?: string): VariatesError {
    return badValue(this.isLog ? 'logpdf' : 'pdf', x, this.raw(x), comment, cure);
  }

  pole(x: number): VariatesError {
    return this.fault(x, `and ${this.method} takes no pole`, 'Give logpdf if the formula overflows, or else use pinv');
  }

  notConcave(evidence: string): VariatesError {
    return badDistribution(
      'Use pinv, which takes any density',
      `${this.method} needs a T-concave one, but ${evidence}`,
    );
  }
}
