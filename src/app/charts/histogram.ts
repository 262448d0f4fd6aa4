import type { Range } from '../../core/types.js';
import { lastAtMost, nextDown } from '../../numerics/doubles.js';
import { binsOf } from './bins.js';
import type { Axis } from './chart.js';
import type { Reference } from './reference.js';
import type { View } from './view.js';

/** Counts variates as they stream past. A bin holds its lower edge, and the last one its upper too. */
export class Histogram {
  readonly axis: Axis;
  readonly edges: readonly number[];
  /** On a logarithmic axis, they are in decades. */
  readonly widths: readonly number[];
  /** The distribution's mass to the left of each edge. A step of the CDF at an edge goes with the bin that holds it. */
  readonly cdf: readonly number[];
  readonly counts: Float64Array;
  below = 0;
  above = 0;
  total = 0;

  constructor(reference: Reference, view: View, mostBins: number) {
    // The least and the greatest of some measurements are no ends for their bins to stop at.
    const limits: Range = reference.density || reference.isWhole ? reference.support : [-Infinity, Infinity];
    ({ axis: this.axis, edges: this.edges } = binsOf(view, limits, mostBins));
    this.cdf = this.edges.map((x, i, { length }) =>
      reference.cdf(!reference.isWhole && i < length - 1 ? nextDown(x) : x),
    );
    const { edges, axis } = this;
    this.widths = edges.slice(1).map((to, i) => (axis.scale === 'log' ? Math.log10(to / edges[i]) : to - edges[i]));
    this.counts = new Float64Array(this.edges.length - 1);
  }

  add(values: Float64Array): void {
    const { counts, edges } = this;
    const [low, high] = this.axis.range;
    for (let i = 0; i < values.length; i++) {
      const x = values[i];
      if (x < low) this.below++;
      else if (x > high) this.above++;
      else counts[Math.min(lastAtMost(edges, x), counts.length - 1)]++;
    }
    this.total += values.length;
  }

  /** Each bin's share of the values, over its width. */
  heights(): number[] {
    return this.widths.map((width, i) => this.counts[i] / (this.total || 1) / width);
  }

  clear(): void {
    this.counts.fill(0);
    this.below = this.above = this.total = 0;
  }

  /** Whether bin `i` is the empty stretch between two clumps. */
  isGap(i: number): boolean {
    return this.axis.gaps?.some(([from]) => from === this.edges[i]) ?? false;
  }

  /** The largest gap, over the edges, between the share of the variates below one and the share that should be. */
  cdfError(): number {
    let seen = this.below;
    let largest = 0;
    this.cdf.forEach((expected, i) => {
      largest = Math.max(largest, Math.abs(seen / this.total - expected));
      seen += this.counts[i] ?? 0;
    });
    return largest;
  }
}

/** The data that a distribution was made from, in the bins that its variates get. */
export function histogramOfData(reference: Reference, view: View, mostBins: number): Histogram | undefined {
  if (!reference.data) return undefined;
  const histogram = new Histogram(reference, view, mostBins);
  histogram.add(reference.data);
  return histogram;
}
