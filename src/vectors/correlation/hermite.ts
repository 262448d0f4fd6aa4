// The correlation of two marginals under a Gaussian copula of parameter r is Σ aₖ bₖ rᵏ, where aₖ and bₖ are their
// coefficients in the orthonormal Hermite polynomials (Xiao and Zhou 2019). The squares of each add up to 1, so what
// is left of them bounds the rest of the series, and terms are worked out only until that is small.
import { solveIncreasing } from '../../numerics/roots.js';
import { gaussian, ndtri } from '../../special/normal.js';
import type { Link } from './measures.js';
import { NEAR_END, shortfall, type Steps } from './shortfall.js';
import { greatestCorrelation, mirror, type Staircase } from './staircase.js';

/** The rest of a series is dropped once it is below this, which is about the staircases' own error. */
const TOLERANCE = 2e-6;
/** A correlation this near to the most that can be had is taken for it. */
const REACH_TOLERANCE = 1e-5;
/** Near r = ±1 the series gives way to `shortfall`, in which a pair of steps costs as much as this many terms. */
const TERMS_PER_PAIR = 20;
/** It also gives way once its terms times a law's steps come to this, which takes some tens of milliseconds. */
const MAX_WORK = 2 ** 24;
/** A root is sought up to each of these in turn, since the terms needed grow as 1 / (1 − r). */
const BRACKETS = [0.75, NEAR_END, 1];

/** A staircase's coefficients, from k = 1, as far as they have been needed. */
export class Expansion implements Steps {
  readonly staircase: Staircase;
  readonly coefficients: number[] = [];
  /** Entry k is the root of the sum of the squares of the coefficients from index k on. */
  readonly rests: number[] = [1];
  readonly places: Float64Array;
  readonly rises: Float64Array;
  private mirrored: Staircase | undefined;
  /** For each step, its rise × the normal density × the last two polynomials, at its z. */
  private latest: Float64Array;
  private earlier: Float64Array;

  constructor(staircase: Staircase) {
    const { ends, values } = staircase;
    this.staircase = staircase;
    this.places = ends.slice(0, -1).map(ndtri);
    this.rises = this.places.map((_, i) => values[i + 1] - values[i]);
    this.latest = this.places.map((z, i) => (this.rises[i] * gaussian(z, 0.5)) / Math.sqrt(2 * Math.PI));
    this.earlier = new Float64Array(this.places.length);
  }

  get mirror(): Staircase {
    return (this.mirrored ??= mirror(this.staircase));
  }

  /** Works out one more coefficient. Integrating by parts turns it into a sum over the steps. */
  extend(): void {
    const { places, latest, earlier, coefficients, rests } = this;
    const degree = coefficients.length;
    const scale = 1 / Math.sqrt(degree + 1);
    const carry = Math.sqrt(degree);
    let sum = 0;
    for (let i = 0; i < places.length; i++) {
      sum += latest[i];
      earlier[i] = (places[i] * latest[i] - carry * earlier[i]) * scale;
    }
    this.latest = earlier;
    this.earlier = latest;
    coefficients.push(sum * scale);
    rests.push(Math.sqrt(Math.max(0, rests[degree] ** 2 - (sum * scale) ** 2)));
  }
}

export class SeriesLink implements Link {
  private readonly a: Expansion;
  private readonly b: Expansion;
  private least: number | undefined;
  private most: number | undefined;

  constructor(a: Expansion, b: Expansion) {
    this.a = a;
    this.b = b;
  }

  fromCopula(r: number): number {
    const { a, b } = this;
    if (r >= 1) return (this.most ??= greatestCorrelation(a.staircase, b.staircase));
    if (r <= -1) return (this.least ??= -greatestCorrelation(a.staircase, b.mirror));
    const longer = Math.max(a.places.length, b.places.length);
    const worthwhile = Math.min(TERMS_PER_PAIR * a.places.length * b.places.length, MAX_WORK / longer);
    // Further from the ends, the powers of r alone end the series within 450 terms.
    const terms = Math.abs(r) < NEAR_END ? Infinity : worthwhile;
    for (let k = 0, sum = 0, power = r; k < terms; k++, power *= r) {
      if (k === a.coefficients.length) a.extend();
      if (k === b.coefficients.length) b.extend();
      sum += a.coefficients[k] * b.coefficients[k] * power;
      if (!(Math.abs(power * r) * a.rests[k + 1] * b.rests[k + 1] > TOLERANCE)) return sum;
    }
    return this.fromCopula(Math.sign(r)) - Math.sign(r) * shortfall(a, b, r);
  }

  toCopula(target: number): number {
    if (target === 0) return 0;
    const sign = Math.sign(target);
    const size = Math.abs(target);
    const rising = (r: number): number => sign * this.fromCopula(sign * r);
    let low = 0;
    for (const high of BRACKETS) {
      if (high === 1 && size >= rising(1) - REACH_TOLERANCE) break;
      if (rising(high) >= size) return sign * solveIncreasing(rising, size, [low, high]);
      low = high;
    }
    return sign;
  }
}
