import { SMALLEST_ACCURATE } from '../../law/law.js';
import { lastAtMost } from '../../numerics/doubles.js';
import { LOG_SQRT_2PI } from '../../special/log-gamma.js';
import { mills } from '../../special/mills.js';
import { NORMAL_PEAK } from '../../special/normal.js';
import type { Observations } from './observations.js';

/** In bandwidths. No value is then more than 1/8 from the centre of its bin. */
const BIN_WIDTH = 0.25;
/** At z bandwidths from a bin, the first term left out is about (z / 8)^24 / 24! of the sum: 1e-14 at z = 20. */
const TERMS = 24;
/** Fewer values than this are summed sooner than their series, and take less memory. */
const FEWEST_TO_BIN = 4;
/** A sum ends where all the weight still to come could add only this share of it. */
const NEGLIGIBLE = 2 ** -60;
/** Bins more than this many bandwidths apart have a valley between them that is as good as empty. */
const GAP = 8;

/** How often the density is differentiated. −1 integrates it over the tail beyond x, and −2 does so twice. */
type Order = -2 | -1 | 0 | 1;

/**
 * A weighted sum of Gaussian kernels, at a cost that does not grow with their number. Values close together share one
 * Hermite series, φ(z − t) = φ(z) Σ Heₖ(z) tᵏ / k!, as in the fast Gauss transform.
 */
export class KernelSum {
  private readonly observations: Observations;
  private readonly bandwidth: number;
  private readonly centers: number[] = [];
  /** Where each bin starts among the values, and among the coefficients. One more entry ends the last bin. */
  private readonly firstValue = [0];
  private readonly firstCoefficient = [0];
  /** Σ share × tᵏ / k! over a bin's values, for each k. A single value needs only k = 0. */
  private readonly coefficients: number[] = [];

  constructor(observations: Observations, bandwidth: number) {
    this.observations = observations;
    this.bandwidth = bandwidth;
    const { values } = observations;
    for (let from = 0, to = 0; from < values.length; from = this.firstValue[this.centers.length]) {
      while (to < values.length && values[to] - values[from] <= BIN_WIDTH * bandwidth) to++;
      this.addBin(from, to - from < FEWEST_TO_BIN ? from + 1 : to);
    }
  }

  cdf(x: number): number {
    const below = this.observations.below[this.firstValue[lastAtMost(this.centers, x) + 1]];
    return below - this.sum(x, -1, below);
  }

  sf(x: number): number {
    const above = this.observations.above[this.firstValue[lastAtMost(this.centers, x) + 1]];
    return above + this.sum(x, -1, above);
  }

  pdf(x: number): number {
    return this.sum(x, 0) / this.bandwidth;
  }

  dpdf(x: number): number {
    return -this.sum(x, 1) / this.bandwidth / this.bandwidth;
  }

  /** The mean distance by which a variate passes x, for an x that has all the values on one side. */
  overshoot(x: number): number {
    return this.sum(x, -2) * this.bandwidth;
  }

  /** The logarithm of the density, and its derivative, also where the density underflows. */
  logDensity(x: number): { log: number; score: number } {
    const height = this.sum(x, 0);
    const { log, score } =
      height > SMALLEST_ACCURATE ? { log: Math.log(height), score: -this.sum(x, 1) / height } : this.sumFarAway(x);
    return { log: log - Math.log(this.bandwidth), score: score / this.bandwidth };
  }

  /** The heaviest place in each group of values that stands apart from the others. */
  islands(): number[] {
    const { centers } = this;
    const weight = (bin: number): number => this.coefficients[this.firstCoefficient[bin]];
    const heaviest: number[] = [];
    centers.forEach((center, bin) => {
      if (bin === 0 || center - centers[bin - 1] > GAP * this.bandwidth) heaviest.push(bin);
      else if (weight(bin) > weight(heaviest[heaviest.length - 1])) heaviest[heaviest.length - 1] = bin;
    });
    return heaviest.map((bin) => centers[bin]);
  }

  private addBin(from: number, to: number): void {
    const { values, shares, below, above } = this.observations;
    const { coefficients } = this;
    const center = values[from] + (values[to - 1] - values[from]) / 2;
    if (to - from === 1) {
      coefficients.push(shares[from]);
    } else {
      const sums = new Float64Array(TERMS);
      for (let i = from; i < to; i++) {
        const t = (values[i] - center) / this.bandwidth;
        for (let k = 0, term = shares[i]; k < TERMS; k++, term *= t) sums[k] += term;
      }
      // The running totals have less rounding than a long plain sum, unless the bin is a small part of them.
      const [outer, inner] = below[to] < above[from] ? [below[to], below[from]] : [above[from], above[to]];
      if (outer < sums[0] * (to - from)) sums[0] = outer - inner;
      for (let k = 0, factorial = 1; k < TERMS; factorial *= ++k) coefficients.push(sums[k] / factorial);
    }
    this.centers.push(center);
    this.firstValue.push(to);
    this.firstCoefficient.push(coefficients.length);
  }

  /** Walks out from x on both sides, until the rest is negligible beside what was found and `size`. */
  private sum(x: number, order: Order, size = 0): number {
    const { centers, firstValue } = this;
    const { below, above } = this.observations;
    const nearest = lastAtMost(centers, x);
    let total = 0;
    for (let step = -1; step <= 1; step += 2) {
      for (let bin = step < 0 ? nearest : nearest + 1; bin >= 0 && bin < centers.length; bin += step) {
        const z = (x - centers[bin]) / this.bandwidth;
        const height = NORMAL_PEAK * Math.exp(-0.5 * z * z);
        const remaining = step < 0 ? below[firstValue[bin + 1]] : above[firstValue[bin]];
        if (remaining * height <= NEGLIGIBLE * size) break;
        const part = height * this.series(bin, z, order);
        total += part;
        size += Math.abs(part);
      }
    }
    return total;
  }

  /** Σ coefficient k × He(k + order) at z. Mills's ratio, with the sign of z, continues the polynomials below He₀. */
  private series(bin: number, z: number, order: Order): number {
    const { coefficients } = this;
    const end = this.firstCoefficient[bin + 1];
    let k = this.firstCoefficient[bin];
    let total = 0;
    if (order < 0) {
      const ratio = z < 0 ? -mills(-z) : mills(z);
      if (order === -2) total += coefficients[k++] * (1 - z * ratio);
      if (k < end) total += coefficients[k++] * ratio;
    }
    let previous = 1;
    let current = order === 1 ? z : 1;
    for (let degree = Math.max(order, 0); k < end; k++, degree++) {
      total += coefficients[k] * current;
      const next = z * current - degree * previous;
      previous = current;
      current = next;
    }
    return total;
  }

  /** Out here the series fail, but only the nearest values count. Their kernels are summed relative to the nearest. */
  private sumFarAway(x: number): { log: number; score: number } {
    const { values, shares } = this.observations;
    const nearest = lastAtMost(values, x);
    const distance = (i: number): number => (x - values[i]) / this.bandwidth;
    const least = Math.min(...[nearest, nearest + 1].map((i) => (i in values ? distance(i) ** 2 : Infinity)));
    if (least === Infinity) return { log: -Infinity, score: 0 };
    let [total, slope] = [0, 0];
    for (let step = -1; step <= 1; step += 2) {
      for (let i = step < 0 ? nearest : nearest + 1; i >= 0 && i < values.length; i += step) {
        const z = distance(i);
        const height = Math.exp((least - z ** 2) / 2);
        if (height <= NEGLIGIBLE * total) break;
        total += shares[i] * height;
        slope -= shares[i] * height * z;
        // Beyond this the rounding of z² hides the whole sum, and every value might seem to be the nearest.
        if (least * Number.EPSILON > 1) break;
      }
    }
    return { log: Math.log(total) - least / 2 - LOG_SQRT_2PI, score: slope / total };
  }
}
