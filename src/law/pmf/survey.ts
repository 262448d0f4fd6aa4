// Looks for a pmf's mass at every scale, in a range that is too long to read in full.
import { clamp } from '../../numerics/doubles.js';
import { climb } from '../../numerics/maxima.js';
import type { PmfReader } from './reader.js';
import { Slowdown } from './slowdown.js';
import { isMass } from './stretch.js';

/** How a walk away from a point spaces its probes: every integer up to `dense`, then a share of the distance. */
interface Grid {
  readonly dense: number;
  readonly share: number;
}

/** From 0 and from each finite end: some 92,000 probes out to 2^53. */
const FINE: Grid = { dense: 2 ** 16, share: 2 ** -10 };
/** Where those find nothing: some 2.5 million. */
const DEEP: Grid = { dense: 2 ** 20, share: 2 ** -16 };
/** Around a peak or a hint, as far out as it is the finer of the two. */
const LOCAL: Grid = { dense: 16, share: 2 ** -3 };
/** A probe is a peak if it tops this many on each side. One would not do, since a pmf may be 0 at every other k. */
const PEAK_WINDOW = 8;
/** After this many overflows in a row beyond the mass, the formula has nothing more to tell. */
const MOST_OVERFLOWS = 16;

/** A positive value of the pmf, which stands for `span` integers. */
export interface Probe {
  readonly k: number;
  readonly value: number;
  readonly span: number;
  /** The value one step earlier in the walk. */
  readonly before: number;
}

export class PmfSurvey {
  readonly probes: Probe[] = [];
  /** True if the pmf grew so slow that the search ended early. */
  wasCutShort = false;
  private readonly reader: PmfReader;
  /** What is left to search. An overflow, or a slow pmf, brings an end closer. */
  private readonly reach: [number, number];
  private readonly origins: number[];
  private firstOverflow: number | undefined;

  /** `hints` are integers of the support where mass is expected. With `onePeak`, only the nearest is followed. */
  constructor(reader: PmfReader, hints: readonly number[], onePeak: boolean) {
    const [low, high] = reader.law.support;
    this.reader = reader;
    this.reach = [...reader.range];
    this.origins = [...new Set([clamp(0, low, high), low, high])].filter(Number.isSafeInteger);
    if (onePeak) this.lookAround(reader.nearestPeak(), true);
    if (this.probes.length > 0) return;
    for (const hint of hints) this.lookAround(hint);
    for (const origin of this.origins) {
      if (!this.reaches(origin)) continue;
      this.probe(origin);
      for (const side of [1, -1]) this.climbPeaks(origin, side);
    }
    this.probeRoundNumbers();
    if (this.probes.length > 0) return;
    if (this.firstOverflow !== undefined) throw reader.fault(this.firstOverflow);
    this.searchDeeper();
  }

  /** The distance between the fine probes near k. */
  spacingAt(k: number): number {
    return stepOf(FINE, Math.min(...this.origins.map((origin) => Math.abs(k - origin))));
  }

  /** Whether the mass at k is so narrow that the fine probes could have passed it by. */
  isNeedle(k: number): boolean {
    const spacing = this.spacingAt(k);
    return spacing > 1 && !isMass(this.read(k - spacing)) && !isMass(this.read(k + spacing));
  }

  private reaches(k: number): boolean {
    return k >= this.reach[0] && k <= this.reach[1];
  }

  private read(k: number): number {
    if (!this.reaches(k)) return 0;
    const value = this.reader.at(k);
    if (!(value < Infinity)) this.firstOverflow ??= k;
    return value;
  }

  private probe(k: number, span = 1, before = 0): number {
    const value = this.read(k);
    if (isMass(value)) this.probes.push({ k, value, span, before });
    return value;
  }

  /** Probes as far out as the fine probes are coarser; or `toTheEnd` of the mass. */
  private lookAround(center: number, toTheEnd = false): void {
    const radius = toTheEnd ? Infinity : this.spacingAt(center) / LOCAL.share;
    this.probe(center);
    for (const side of [1, -1]) {
      for (let distance = 1, before = 0; distance <= radius; distance += stepOf(LOCAL, distance)) {
        before = this.probe(center + side * distance, stepOf(LOCAL, distance), before);
        if (toTheEnd && !isMass(before)) break;
      }
    }
  }

  /** The fine probes on one side of `origin`, as far as halfway to the next origin. */
  private walk(origin: number, side: number): { points: number[]; values: number[] } {
    const ahead = this.origins.map((other) => side * (other - origin)).filter((gap) => gap > 0);
    const points: number[] = [];
    const values: number[] = [];
    const slowdown = new Slowdown();
    let overflows = 0;
    let before = 0;
    // Some overlap, so that a peak at the meeting point is seen from both sides.
    const limit = Math.min(...ahead) * (0.5 + PEAK_WINDOW * FINE.share);
    for (let distance = 1; distance <= limit; distance += stepOf(FINE, distance)) {
      const k = origin + side * distance;
      if (!this.reaches(k)) break;
      before = this.probe(k, stepOf(FINE, distance), before);
      points.push(k);
      values.push(isMass(before) ? before : 0);
      overflows = before < Infinity ? 0 : overflows + 1;
      const isSlow = slowdown.note() && before === 0;
      if (!isSlow && (this.probes.length === 0 || overflows < MOST_OVERFLOWS)) continue;
      this.wasCutShort ||= isSlow;
      this.reach[side > 0 ? 1 : 0] = k;
      break;
    }
    return { points, values };
  }

  /** However low a peak among the probes is, it may be the foot of a high one between them. */
  private climbPeaks(origin: number, side: number): void {
    const { points, values } = this.walk(origin, side);
    for (let i = FINE.dense - PEAK_WINDOW; i < points.length; i++) {
      if (isPeak(values, i)) this.lookAround(this.climb(points[i]));
    }
  }

  private climb(start: number): number {
    // A pmf may be 0 at every other k.
    const higherOf = (x: number): number => Math.floor(x) + +!isMass(this.read(Math.floor(x)));
    const heightAt = (x: number): number => {
      const value = this.read(higherOf(x));
      return isMass(value) ? value : 0;
    };
    const spacing = this.spacingAt(start);
    return higherOf(climb(heightAt, start - spacing, start, start + spacing, (end, top) => end >= top / 2).x);
  }

  /** People put single values at round numbers: those of two significant digits, and the powers of two. */
  private probeRoundNumbers(): void {
    const known = this.probes.length;
    for (const side of [1, -1]) {
      for (let power = 2; power < Number.MAX_SAFE_INTEGER; power *= 2) this.probe(side * power);
      for (let power = 100; power < Number.MAX_SAFE_INTEGER; power *= 10) {
        for (let digits = 10; digits < 100; digits++) this.probe(side * digits * power);
      }
    }
    // A part that only these have met may be wide, and its width must be known before it is read.
    const top = this.probes.reduce((best, { value }, i) => (value > this.probes[best].value ? i : best), 0);
    if (top >= known && top < this.probes.length) this.lookAround(this.probes[top].k);
  }

  private searchDeeper(): void {
    for (let distance = FINE.dense; distance < 2 ** 53; distance += stepOf(DEEP, distance)) {
      for (const origin of this.origins) {
        for (let side = -1; side <= 1; side += 2) {
          const k = origin + side * distance;
          if (isMass(this.read(k))) return this.lookAround(this.climb(k));
        }
      }
    }
  }
}

/** Odd, so that the probes fall on even and odd numbers alike. */
function stepOf({ dense, share }: Grid, distance: number): number {
  return distance < dense ? 1 : 2 * Math.floor((distance * share - 1) / 2) + 1;
}

/** Of equal values, only the first counts. */
function isPeak(values: readonly number[], index: number): boolean {
  const value = values[index];
  for (let offset = 1; offset <= PEAK_WINDOW; offset++) {
    if (values[index - offset] >= value || (index + offset < values.length && values[index + offset] > value)) {
      return false;
    }
  }
  return true;
}
