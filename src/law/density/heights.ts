import type { VariatesError } from '../../core/errors.js';
import type { Range, RealFunction } from '../../core/types.js';
import { clamp, nextDown, nextUp } from '../../numerics/doubles.js';
import { type LawWith, nameOfDensity } from '../law.js';
import { badValue } from '../refusals.js';

/**
 * One view of a `pdf` or a `logpdf`. A height is the user's own value, which is enough to find peaks. Once the survey
 * has set a unit of mass, heights become densities of a total mass near 1, which neither overflow nor underflow.
 */
export class Heights {
  readonly name: string;
  readonly isLog: boolean;
  readonly range: Range;
  readonly height: RealFunction;
  /** The height of no density. */
  readonly floor: number;
  /** The doubles at which it is read. The ends of the range are often singular, and hold no mass. */
  first: number;
  last: number;
  /** The logarithm of the unit of mass, in the user's own units. */
  logUnit = 0;
  /** A power of two, applied twice, because its square may not be a double. */
  private rootScale = 1;

  constructor(law: LawWith<'density'>) {
    const { density, support } = law;
    this.isLog = !density.lacksLog;
    this.name = nameOfDensity(law);
    this.range = support;
    this.height = this.isLog ? density.log : density.value;
    this.floor = this.isLog ? -Infinity : 0;
    this.last = support[1] === Infinity ? Number.MAX_VALUE : nextDown(support[1]);
    this.first = Math.min(support[0] === -Infinity ? -Number.MAX_VALUE : nextUp(support[0]), this.last);
  }

  /** A height that is safe to compare: the floor, where the formula gives NaN, Infinity or less. */
  tame(height: number): number {
    return height > this.floor && height < Infinity ? height : this.floor;
  }

  hasMassAt(x: number): boolean {
    return this.tame(this.height(x)) > this.floor;
  }

  /** The height of `share` times the density. */
  lower(height: number, share: number): number {
    return this.isLog ? height + Math.log(share) : height * share;
  }

  logOf(height: number): number {
    return this.isLog ? height : Math.log(height);
  }

  setUnit(logMass: number): void {
    const exponent = clamp(Math.round(logMass / Math.LN2 / 2), -1000, 1000);
    this.rootScale = 2 ** -exponent;
    this.logUnit = this.isLog ? logMass : 2 * exponent * Math.LN2;
  }

  scale(height: number): number {
    return this.isLog ? Math.exp(height - this.logUnit) : height * this.rootScale * this.rootScale;
  }

  /** The scaled mass of a stretch. Beside a pole it is finite where the scaled density is not. */
  massOf(height: number, width: number): number {
    const mass = this.scale(height) * width;
    return mass < Infinity ? mass : Math.exp(this.logOf(height) + Math.log(width) - this.logUnit);
  }

  /** The scaled density, which may be NaN, infinite or negative. */
  at(x: number): number {
    return this.scale(this.height(clamp(x, this.first, this.last)));
  }

  /** The error for the value at x. */
  fault(x: number, comment: string, cure?: string): VariatesError {
    return badValue(this.name, x, this.height(x), comment, cure);
  }

  negative(x: number): VariatesError {
    return this.fault(x, 'and a density is never negative');
  }

  /** The error for a value at x that is NaN or Infinity where there may be mass. */
  notFinite(x: number, comment: string): VariatesError {
    if (this.isLog) return this.fault(x, comment);
    if (this.height(x) === Infinity) return this.fault(x, `an overflow, ${comment}`, 'Give logpdf instead');
    return this.fault(x, comment, 'Give logpdf if the formula overflows, or else the support where it holds');
  }
}
