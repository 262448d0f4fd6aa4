// The one adaptive quadrature: it halves each stretch until its panels are good enough.
import { type Integrand, NARROW, Panel } from './panel.js';

/** What a caller asks of each panel. */
export interface Demands {
  /** Whether the panel's error is small enough. It has stalled if halving no longer cuts its error much. */
  accepts(panel: Panel, hasStalled: boolean): boolean;
  /** A point inside the panel at which other values of the function show that it is wrong. */
  findWitness?(panel: Panel): number | undefined;
  /** The most panels that may be tried, and the error to throw beyond them. */
  readonly budget: number;
  tooRough(x: number): Error;
}

/** Halving a smooth panel cuts its error by thousands. If it does less than this, the error is noise or a step. */
const SMOOTH_GAIN = 16;
/** Noise is excused if moving x by this many ulps would explain it. */
const NOISE_ULPS = 2;
const STEEP_OCTAVES = 3;

export class Quadrature {
  /** The panels tried so far. */
  tried = 0;
  private readonly read: Integrand;
  private readonly demands: Demands;

  constructor(read: Integrand, demands: Demands) {
    this.read = read;
    this.demands = demands;
  }

  /**
   * Visits pieces that cover (start, end], from left to right. With `onIntegers`, a piece that is too short for a panel
   * comes without one, and the caller sums it term by term.
   */
  cover(
    start: number,
    end: number,
    visit: (from: number, to: number, panel?: Panel) => void,
    onIntegers = false,
  ): void {
    const { demands } = this;
    const pending = [{ from: start, to: end, parentError: Infinity }];
    for (let job = pending.pop(); job; job = pending.pop()) {
      const { from, to } = job;
      if (this.tried++ === demands.budget) throw demands.tooRough(from);
      if (onIntegers && to - from <= NARROW) {
        visit(from, to);
        continue;
      }
      const panel = new Panel(this.read, from, to, onIntegers);
      const hasStalled = !panel.isNarrow && panel.error * SMOOTH_GAIN > job.parentError;
      const isRounding = hasStalled && !onIntegers && panel.error <= NOISE_ULPS * panel.rounding;
      const middle = from + (onIntegers ? Math.floor((to - from) / 2) : (to - from) / 2);
      const cut = isRounding || demands.accepts(panel, hasStalled) ? demands.findWitness?.(panel) : middle;
      if (cut === undefined || !(cut > from && cut < to)) {
        visit(from, to, panel);
        continue;
      }
      // The middle is always cut too, or witnesses near an end would have the rest verified again and again.
      const ends = [to, Math.max(cut, middle), Math.min(cut, middle), from];
      // Halving towards a steep end would throw away a panel for each octave.
      const { steepEnd } = panel;
      if (steepEnd !== undefined && cut === middle && !onIntegers) {
        for (let i = 1; i <= STEEP_OCTAVES; i++) ends.push(steepEnd + (middle - steepEnd) / 2 ** i);
        ends.sort((a, b) => b - a);
      }
      for (let i = 1; i < ends.length; i++) {
        if (ends[i] < ends[i - 1]) pending.push({ from: ends[i], to: ends[i - 1], parentError: panel.error });
      }
    }
  }
}
