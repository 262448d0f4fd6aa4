import { clamp, nextDown, nextUp } from '../../numerics/doubles.js';
import { show, VariatesError } from '../../core/errors.js';
import type { Range, RealFunction } from '../../core/types.js';
import type { Continuous } from '../types.js';

/**
 * One view of a `pdf` or a `logpdf`. A height is the user's own value, which is enough to find peaks. Once the survey
 * has set a unit of mass, heights become densities of a total mass near 1, which neither overflow nor underflow.
 */
export class Density {
  readonly name: 'pdf' | 'logpdf';
  readonly isLog: boolean;
  readonly range: Range;
  /** The finite doubles inside the range. The ends themselves are often singular, and hold no mass. */
  readonly first: number;
  readonly last: number;
  /** The height of no density. */
  readonly floor: number;
  private readonly formula: RealFunction;
  private readonly distribution: Continuous;
  private logUnit = 0;
  /** A power of two, applied twice, because its square may not be a double. */
  private rootScale = 1;

  constructor(distribution: Continuous, range: Range) {
    this.isLog = distribution.logpdf !== undefined;
    this.name = this.isLog ? 'logpdf' : 'pdf';
    this.range = range;
    const first = range[0] === -Infinity ? -Number.MAX_VALUE : nextUp(range[0]);
    this.last = range[1] === Infinity ? Number.MAX_VALUE : nextDown(range[1]);
    this.first = Math.min(first, this.last);
    this.floor = this.isLog ? -Infinity : 0;
    this.formula = distribution[this.name]!;
    this.distribution = distribution;
  }

  height(x: number): number {
    return this.formula.call(this.distribution, x);
  }

  /** A height that is safe to compare: the floor, where the formula gives NaN, Infinity or less. */
  tame(height: number): number {
    return height > this.floor && height < Infinity ? height : this.floor;
  }

  /** The height of `share` times the density, for a share whose logarithm is `logShare`. */
  lower(height: number, share: number, logShare: number): number {
    return this.isLog ? height + logShare : height * share;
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

  /** A mass in the user's own units. */
  unscale(mass: number): number {
    return this.isLog ? mass * Math.exp(this.logUnit) : mass / this.rootScale / this.rootScale;
  }

  /** The scaled density, which may be NaN, infinite or negative. */
  at(x: number): number {
    return this.scale(this.height(clamp(x, this.first, this.last)));
  }

  /** The error for the value at x. */
  fault(x: number, advice: string): VariatesError {
    return new VariatesError('INVALID_DISTRIBUTION', `${this.name}(${x}) is ${show(this.height(x))}. ${advice}`);
  }

  negative(x: number): VariatesError {
    return this.fault(x, 'A density is never negative: mend the formula, or give the support where it holds.');
  }
}
