// The first phase: looks at every scale of the support, and follows up every place with mass.
import { show } from '../../core/errors.js';
import { clamp, evenlySpaced, lastAtMost, ulp } from '../../numerics/doubles.js';
import { climb, type Peak } from '../../numerics/maxima.js';
import { OVERFLOW_SCALE } from '../law.js';
import { badDistribution } from '../refusals.js';
import { type GridBand, gridOf, ladder, within } from './grid.js';
import type { Heights } from './heights.js';
import { comesInParts, hasStep, localMaxima, type Scan, trim } from './peaks.js';
import { DEEPER_EVEN, HINT_LADDER, type Scans } from './scans.js';

/** A peak narrower than this share of its distance from 0 gets its own ladder, which finds its neighbours. */
const NARROW = 1 / 50;
/** The most ladders around narrow peaks and around hints, and the most peaks that are climbed. */
const MOST_PEAK_LADDERS = 16;
const MOST_HINT_LADDERS = 1000;
const MOST_CLIMBS = 4000;
/** The deeper search keeps only the batches that show mass. */
const DEEPER_BATCH = 4096;

export class Survey {
  /** The first runs from end to end of the range. */
  readonly scans: Scan[] = [];
  /** Rising in x. Each is bracketed by points at least half as high, or else by its neighbouring doubles. */
  readonly peaks: Peak[] = [];
  private readonly density: Heights;
  private readonly tops: number[] = [];
  private climbsLeft = MOST_CLIMBS;

  /** `center` is near the mass, and `hints` are places of interest. All lie in the range. Throws if there is no mass. */
  constructor(density: Heights, plan: Scans, center?: number, hints: readonly number[] = []) {
    this.density = density;
    const { range } = density;
    this.scanWholeRange(plan.whole);
    if (range.every(Number.isFinite)) this.scan(evenlySpaced(density.first, density.last, plan.even));
    for (const x of [...range, center]) if (Number.isFinite(x)) this.scan(ladder(x!, 0, plan.ladder));
    const stride = Math.ceil(hints.length / MOST_HINT_LADDERS);
    for (let i = 0; i < hints.length; i += stride) this.scan(ladder(hints[i], 0, HINT_LADDER));
    if (this.peaks.length === 0) this.searchDeeper(plan.deeper);

    this.scanAroundMass(plan);
    const narrow = this.peaks.filter(({ x, left, right }) => right - left < NARROW * Math.abs(x));
    narrow.sort((a, b) => b.height - a.height);
    for (const { x, left, right } of narrow.slice(0, MOST_PEAK_LADDERS)) {
      this.scan(ladder(x, (right - left) / 4, plan.ladder));
    }
    density.setUnit(this.weigh().logMass);
  }

  get top(): Peak {
    return this.peaks.reduce((best, peak) => (peak.height > best.height ? peak : best));
  }

  private scanWholeRange(bands: readonly GridBand[]): void {
    const { density } = this;
    const inner = within(gridOf(...bands), density.first, density.last);
    const points = new Float64Array(inner.length + 2);
    points.set(inner, 1);
    points[0] = density.first;
    points[points.length - 1] = density.last;
    const { x, height } = this.measure(points);
    const [from, to] = [this.lastSound(x, height, 0, 1), this.lastSound(x, height, x.length - 1, -1)];
    [density.first, density.last] = [x[from], x[to]];
    this.keep({ x: x.subarray(from, to + 1), height: height.subarray(from, to + 1) });
  }

  /**
   * Far out, overflow can turn a formula into a constant, as it does x / √(1 + x²). That shows as a density that rises
   * again there, and never dies away. Gives the index before that rise, or else `end`.
   */
  private lastSound(x: Float64Array, height: Float64Array, end: number, inward: 1 | -1): number {
    const { density } = this;
    if (Math.abs(x[end]) < Number.MAX_VALUE) return end;
    const isFar = (i: number): boolean => -inward * x[i] > OVERFLOW_SCALE;
    let outer = end;
    while (isFar(outer) && !(height[outer] < Infinity)) outer += inward;
    let rise = outer;
    while (isFar(rise) && height[rise] > density.floor && height[rise + inward] >= height[rise]) rise += inward;
    const logMass = (i: number): number => density.logOf(height[i]) + Math.log(Math.abs(x[i]));
    return isFar(rise + inward) && rise !== outer && logMass(outer) >= logMass(rise) ? rise + inward : end;
  }

  private scanAroundMass(plan: Scans): void {
    const { density } = this;
    const decade = clamp(Math.floor(Math.log10(Math.abs(this.weigh().x))), -300, 300);
    const scanBands = (bands: readonly GridBand[], offset: number): void => {
      for (const [from, to, fineness, shift] of bands) {
        const grid = gridOf([from + offset, to + offset, fineness, shift]);
        this.scan(grid.subarray(0, grid.length >> 1));
        this.scan(grid.subarray((grid.length >> 1) + 1));
      }
    };
    const { nearMass, everyday } = plan;
    scanBands(nearMass, decade);
    scanBands(
      everyday.filter(([from, to]) => decade + nearMass[0][0] > from || decade + nearMass.at(-1)![1] < to),
      0,
    );
    if (hasStep(density, this.scans, this.top)) scanBands(plan.nearSteps, decade);
    if (comesInParts(density, this.peaks)) scanBands(plan.nearParts, decade);
  }

  private measure(x: Float64Array): Scan {
    const formula = this.density.height;
    const height = new Float64Array(x.length);
    for (let i = 0; i < x.length; i++) height[i] = formula(x[i]);
    return { x, height };
  }

  private scan(points: Float64Array): void {
    const inside = within(points, this.density.first, this.density.last);
    if (inside.length > 0) this.keep(trim(this.measure(inside), this.density.floor));
  }

  private keep(scan: Scan): void {
    this.scans.push(scan);
    const { density } = this;
    const { height } = scan;
    const maxima = localMaxima(density, scan).sort((a, b) => height[b] - height[a]);
    for (const index of maxima) this.followUp(scan, index);
    // A density that never rises, or never falls, has its peak at an end.
    if (this.scans.length === 1 || this.peaks.length === 0) {
      let top = 0;
      for (let i = 1; i < height.length; i++) if (density.tame(height[i]) > density.tame(height[top])) top = i;
      if (density.tame(height[top]) > density.floor) this.followUp(scan, top);
    }
  }

  private followUp({ x, height }: Scan, index: number): void {
    const { density } = this;
    const left = x[Math.max(index - 1, 0)];
    const right = x[Math.min(index + 1, x.length - 1)];
    const known = this.peaks[lastAtMost(this.tops, right)];
    if ((known?.x >= left && known.height >= height[index]) || this.climbsLeft-- <= 0) return;
    const heightAt = (at: number): number => density.tame(density.height(at));
    const peak = climb(heightAt, left, x[index], right, (end, top) => end >= density.lower(top, 0.5));
    const place = lastAtMost(this.tops, peak.x) + 1;
    this.tops.splice(place, 0, peak.x);
    this.peaks.splice(place, 0, peak);
  }

  private searchDeeper(bands: readonly GridBand[]): void {
    const { density } = this;
    const { first, last, range } = density;
    const grids = bands.map((band) => () => within(gridOf(band), first, last));
    const even = (count: number) => () => evenlySpaced(first, last, count);
    if (range.every(Number.isFinite)) grids.unshift(even(Math.sqrt(DEEPER_EVEN)), even(DEEPER_EVEN));
    this.refuseIfOnlyFaults();
    for (const grid of grids) {
      const points = grid();
      for (let i = 0; i < points.length; i += DEEPER_BATCH) {
        // The batches overlap, so that each point is an inner one in some batch.
        const scan = this.measure(points.slice(i, i + DEEPER_BATCH + 2));
        if (scan.height.some((height) => density.tame(height) > density.floor)) this.keep(scan);
      }
      if (this.peaks.length > 0) return;
    }
    const narrow = 'ive its mode or center if the mass is very narrow';
    throw badDistribution(
      density.isLog ? `G${narrow}` : `Give logpdf if the formula underflows to 0, or g${narrow}`,
      `${density.name} shows no mass anywhere in ${show(range)}`,
    );
  }

  /** With no mass in sight, the values that are there explain more than a deeper search would. */
  private refuseIfOnlyFaults(): void {
    const { density } = this;
    const { x, height } = this.scans[0];
    const negative = height.findIndex((value) => value < density.floor);
    if (negative >= 0) throw density.negative(x[negative]);
    const overflows = x.filter(
      (at, i) => height[i] === Infinity && height[i + 1] === Infinity && Math.abs(at) < OVERFLOW_SCALE,
    );
    if (overflows.length > 0)
      throw density.notFinite(overflows[overflows.length >> 1], 'and there is no mass elsewhere');
    if (height.every((value) => !(value < Infinity)))
      throw density.notFinite(x[x.length >> 1], 'and it is a number nowhere');
  }

  /** Where the most mass lies per factor of |x|; and the logarithm of the total, to within a few decades. */
  private weigh(): { x: number; logMass: number } {
    const { density } = this;
    const heaviest = { x: 0, logMass: -Infinity };
    const offer = (x: number, height: number, width: number): void => {
      const logMass = density.logOf(density.tame(height)) + Math.log(Math.min(width, Number.MAX_VALUE));
      if (!(logMass > heaviest.logMass)) return;
      heaviest.x = x;
      heaviest.logMass = logMass;
    };
    for (const { x, height, left, right } of this.peaks) {
      offer(Math.max(Math.abs(left), Math.abs(right)), height, Math.max(right - left, ulp(x)));
    }
    const { x, height } = this.scans[0];
    for (let i = 0; i + 1 < x.length; i += 3) {
      if (height[i] > density.floor) offer(x[i], Math.min(height[i], height[i + 1]), x[i + 1] - x[i]);
    }
    return heaviest;
  }
}
