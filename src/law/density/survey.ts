// The first phase: looks at every scale of the support, and follows up every place with mass.
import { clamp, evenlySpaced, lastAtMost, ulp } from '../../numerics/doubles.js';
import { show, VariatesError } from '../../core/errors.js';
import type { Density } from './heights.js';
import { around, band, decades, type Fineness, ladder, standardGrid, within } from './scans.js';
import { climb, comesInParts, localMaxima, type Peak, type Scan, trim } from './peaks.js';

/** How many decades each scan reaches below and above the decade of the mass. docs/accuracy.md says what they find. */
const MEDIUM_BELOW = 6;
const MEDIUM_ABOVE = 12;
const FINE_ABOVE = 5;
const FINEST_BELOW = 1;
const FINEST_ABOVE = 7;
const EVERYDAY_DECADES = [-3, 7];
const EVEN_POINTS = 4096;
/** A peak narrower than this share of its distance from 0 gets its own ladder, which finds its neighbours. */
const NARROW = 1 / 50;
const MOST_PEAK_LADDERS = 16;
const MOST_HINT_LADDERS = 1000;
const MOST_CLIMBS = 4000;

/** Where to look while no mass has been seen, as [from decade, to decade, fineness]. */
const DEEPER: readonly [number, number, Fineness][] = [
  [-20, 20, 160],
  [-20, 20, 1600],
  [-308, 308, 160],
  [-9, 13, 16000],
  [0, 8, 160000],
];
const DEEPER_EVEN_POINTS = 2 ** 20;
/** The deeper search takes 5e6 calls, so a slow density that underflows everywhere is cut short. */
const DEEPER_MILLISECONDS = 1000;
const DEEPER_BATCH = 4096;

export class Survey {
  /** The first runs from end to end of the range. */
  readonly scans: Scan[] = [];
  /** Rising in x. */
  readonly peaks: Peak[] = [];
  private readonly density: Density;
  private readonly tops: number[] = [];
  private climbsLeft = MOST_CLIMBS;

  /** `center` is near the mass, and `hints` are places of interest. All lie in the range. */
  constructor(density: Density, center: number | undefined, hints: readonly number[]) {
    this.density = density;
    const { first, last, range } = density;
    this.scanWholeRange();
    if (range.every(Number.isFinite)) this.scan(evenlySpaced(first, last, EVEN_POINTS));
    for (const end of range) if (Number.isFinite(end)) this.scan(ladder(end, 0, 160));
    if (center !== undefined) this.scan(ladder(center, 0, 160));
    const stride = Math.ceil(hints.length / MOST_HINT_LADDERS);
    for (let i = 0; i < hints.length; i += stride) this.scan(ladder(hints[i], 0, 3));
    if (this.peaks.length === 0) this.searchDeeper();

    this.scanAroundMass();
    const narrow = this.peaks.filter(({ x, left, right }) => right - left < NARROW * Math.abs(x));
    narrow.sort((a, b) => b.height - a.height);
    for (const { x, left, right } of narrow.slice(0, MOST_PEAK_LADDERS)) this.scan(ladder(x, (right - left) / 4, 160));
    density.setUnit(this.weigh().logMass);
  }

  private scanWholeRange(): void {
    const { density } = this;
    const inner = within(standardGrid(), density.first, density.last);
    const x = new Float64Array(inner.length + 2);
    x.set(inner, 1);
    x[0] = density.first;
    x[x.length - 1] = density.last;
    this.scan(x);
  }

  /** The further parts of a density are mostly within a few decades of the part that was found first. */
  private scanAroundMass(): void {
    const decade = clamp(Math.floor(Math.log10(Math.abs(this.weigh().x))), -300, 300);
    const scanBand = (from: number, to: number, fineness: Fineness): void => {
      for (const points of band(from, to, fineness)) this.scan(points);
    };
    scanBand(decade - MEDIUM_BELOW, decade, 160);
    scanBand(decade, decade + FINE_ABOVE, 1600);
    scanBand(decade + FINE_ABOVE, decade + MEDIUM_ABOVE, 160);
    const [from, to] = EVERYDAY_DECADES;
    if (decade - MEDIUM_BELOW > from || decade + MEDIUM_ABOVE < to) scanBand(from, to, 160);
    if (comesInParts(this.density, this.scans, this.peaks))
      scanBand(decade - FINEST_BELOW, decade + FINEST_ABOVE, 16000);
  }

  private measure(x: Float64Array): Scan {
    const { density } = this;
    const height = new Float64Array(x.length);
    for (let i = 0; i < x.length; i++) {
      const value: unknown = density.height(x[i]);
      height[i] = typeof value === 'number' ? value : this.coerce(x[i], value);
    }
    return { x, height };
  }

  /** People write `x > 0 && Math.exp(-x)`, and return nothing where there is no mass to speak of. */
  private coerce(x: number, value: unknown): number {
    if (typeof value === 'boolean' || value === undefined) return Number(value);
    throw this.density.fault(x, 'It must return a number.');
  }

  private scan(points: Float64Array): void {
    const inside = within(points, this.density.first, this.density.last);
    if (inside.length === 0) return;
    const scan = this.measure(inside);
    this.keep(this.scans.length === 0 ? scan : trim(scan, this.density.floor));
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
    const left = x[Math.max(index - 1, 0)];
    const right = x[Math.min(index + 1, x.length - 1)];
    const known = this.peaks[lastAtMost(this.tops, right)];
    if ((known?.x >= left && known.height >= height[index]) || this.climbsLeft-- <= 0) return;
    const peak = climb(this.density, left, x[index], right);
    const place = lastAtMost(this.tops, peak.x) + 1;
    this.tops.splice(place, 0, peak.x);
    this.peaks.splice(place, 0, peak);
  }

  private searchDeeper(): void {
    const { density } = this;
    const { first, last, range } = density;
    const deadline = performance.now() + DEEPER_MILLISECONDS;
    const grids = DEEPER.map((grid) => () => within(around(0, decades(...grid)), first, last));
    if (range.every(Number.isFinite)) grids.unshift(() => evenlySpaced(first, last, DEEPER_EVEN_POINTS));
    this.refuseIfOnlyFaults();
    for (const grid of grids) {
      const points = grid();
      for (let i = 0; i < points.length && performance.now() < deadline; i += DEEPER_BATCH) {
        // The batches overlap, so that each point is an inner one in some batch.
        const scan = this.measure(points.slice(i, i + DEEPER_BATCH + 2));
        if (scan.height.some((height) => density.tame(height) > density.floor)) this.keep(scan);
      }
      if (this.peaks.length > 0) return;
    }
    throw new VariatesError(
      'INVALID_DISTRIBUTION',
      `${density.name} shows no mass anywhere in ${show(range)}. ` +
        `${density.isLog ? '' : 'If it underflows to 0, give logpdf instead. '}If the mass is very narrow, give its center.`,
    );
  }

  /** With no mass in sight, the values that are there explain more than a deeper search would. */
  private refuseIfOnlyFaults(): void {
    const { density } = this;
    const { x, height } = this.scans[0];
    const negative = height.findIndex((value) => value < density.floor);
    if (negative >= 0) throw density.negative(x[negative]);
    if (height.every((value) => !(value < Infinity))) {
      const advice = 'It is not a finite number anywhere: check that it returns one, and if it overflows give logpdf.';
      throw density.fault(x[x.length >> 1], advice);
    }
  }

  /** Where the most mass lies per factor of |x|; and the logarithm of the total, to within a few decades. */
  private weigh(): { x: number; logMass: number } {
    const { density } = this;
    const heaviest = { x: 0, logMass: -Infinity };
    const offer = (x: number, height: number, width: number): void => {
      const logMass = density.logOf(density.tame(height)) + Math.log(Math.min(width, Number.MAX_VALUE));
      if (logMass > heaviest.logMass) Object.assign(heaviest, { x, logMass });
    };
    for (const { x, height, left, right } of this.peaks) {
      offer(Math.max(Math.abs(left), Math.abs(right)), height, Math.max(right - left, ulp(x)));
    }
    const { x, height } = this.scans[0];
    const stride = 3;
    for (let i = 0; i + 1 < x.length; i += stride) {
      if (height[i] > density.floor) offer(x[i], Math.min(height[i], height[i + 1]), x[i + 1] - x[i]);
    }
    return heaviest;
  }
}
