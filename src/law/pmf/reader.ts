// Reads a pmf or a logpmf as numbers that neither overflow nor underflow near its peak.
import type { VariatesError } from '../../core/errors.js';
import type { Range } from '../../core/types.js';
import { clamp } from '../../numerics/doubles.js';
import { climb } from '../../numerics/maxima.js';
import { type LawWith, nameOfDensity } from '../law.js';
import { badValue } from '../refusals.js';

/** A peak within exp of this of 1 needs no unit of its own, and no value is read as more than the cube of that. */
const LOG_ORDINARY = 200;
/** Once the logarithm has fallen this far, a walk has passed the peak. */
const LOG_FALL = 1000;

export class PmfReader {
  readonly law: LawWith<'density'>;
  readonly name: string;
  /** The part of the support in which every integer is a double. */
  readonly range: Range;
  /** A value is the user's, divided by exp of this. */
  readonly logUnit: number;
  /** The highest logarithm that a `logpmf` has given, and where. */
  readonly top = { k: NaN, log: -Infinity };
  /** The least and the greatest k at which the formula has given NaN or Infinity. */
  readonly overflows: [number, number] = [Infinity, -Infinity];

  /** `logPeak` is about the highest logarithm. */
  constructor(law: LawWith<'density'>, logPeak?: number) {
    this.law = law;
    this.name = nameOfDensity(law);
    this.range = [Math.max(law.support[0], Number.MIN_SAFE_INTEGER), Math.min(law.support[1], Number.MAX_SAFE_INTEGER)];
    const unit = law.density.lacksLog ? 0 : (logPeak ?? law.density.log(this.nearestPeak()));
    this.logUnit = Number.isFinite(unit) && Math.abs(unit) > LOG_ORDINARY ? unit : 0;
  }

  /** Whether the unit suited all the values that were read. */
  get wasInScale(): boolean {
    return this.top.log === -Infinity || Math.abs(this.top.log - this.logUnit) <= 2 * LOG_ORDINARY;
  }

  /** NaN and Infinity pass, because an ordinary formula overflows far from its mass. */
  at(k: number): number {
    const { density } = this.law;
    const value = density.lacksLog ? density.value(k) : this.fromLog(k, density.log(k));
    if (value < 0) throw this.fault(k);
    if (!(value < Infinity)) {
      this.overflows[0] = Math.min(this.overflows[0], k);
      this.overflows[1] = Math.max(this.overflows[1], k);
    }
    return value;
  }

  fault(k: number): VariatesError {
    const { value, log, lacksLog } = this.law.density;
    const given = (lacksLog ? value : log)(k);
    const cure =
      lacksLog && !(given < 0) ? 'Give logpmf if the formula overflows, or a support if the mass ends here' : undefined;
    return badValue(this.name, k, given, lacksLog ? 'and must be a finite number, 0 or above' : '', cure);
  }

  /** The top of the peak that is nearest to the mode, or to 0. Its steps double, since a call may cost as much as k. */
  nearestPeak(): number {
    const { density, mode } = this.law;
    const [low, high] = this.range;
    const logAt = (x: number): number => {
      const log = density.log(Math.round(x) + 0);
      return log < Infinity ? log : -Infinity;
    };
    const start = clamp(Math.round(mode ?? 0), low, high);
    let best = { k: start, log: logAt(start), step: 1 };
    for (const side of [1, -1]) {
      for (let step = 1, k = start; k !== (side > 0 ? high : low); step *= 2) {
        k = clamp(start + side * step, low, high);
        const log = logAt(k);
        if (log > best.log) best = { k, log, step };
        else if (log < best.log - LOG_FALL) break;
      }
    }
    const [left, right] = [Math.max(best.k - best.step, low), Math.min(best.k + best.step, high)];
    return Math.round(climb(logAt, left, best.k, right, (end, top) => end >= top - 1).x) + 0;
  }

  private fromLog(k: number, log: number): number {
    if (!(log < Infinity)) return log;
    if (log > this.top.log) {
      this.top.k = k;
      this.top.log = log;
    }
    return Math.exp(Math.min(log - this.logUnit, 3 * LOG_ORDINARY));
  }
}
