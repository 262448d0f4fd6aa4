// Checks each panel against values of the density that had no part in making it: the survey's, and fresh ones spread
// in proportion to the mass. So a spike between the nodes is caught, and the panel is split there.
import { lastAtMost } from '../../numerics/doubles.js';
import type { Heights } from './heights.js';
import type { Panel } from '../../numerics/panel.js';
import type { Scan } from './peaks.js';
import type { Scans } from './scans.js';

/** A rough density has many panels. Beyond this many, each needs only two fresh points. */
const CROWD = 2000;
/** A misfit may be this many times a panel's error, which is an integral, before it counts. */
const MISFIT_PER_ERROR = 16;
/** The golden ratio's fraction keeps the points off every regular pattern. */
const OFFSET = 0.6180339887498949;
/** Further scans are ladders around hints, which are the panels' ends already. */
const MOST_SCANS = 64;

export class Verifier {
  private readonly density: Heights;
  private readonly plan: Scans;
  private readonly scans: readonly Scan[];
  private readonly total: number;
  private panels = 0;

  constructor(density: Heights, plan: Scans, scans: readonly Scan[], total: number) {
    this.density = density;
    this.scans = scans.toSorted((a, b) => b.x.length - a.x.length).slice(0, MOST_SCANS);
    this.plan = plan;
    this.total = total;
  }

  /** The inner point where the density is furthest from the panel's polynomial, if that is too far. */
  findWitness(panel: Panel, tolerance: number, read: (x: number, width: number) => number): number | undefined {
    const { density, plan } = this;
    const { from, to } = panel;
    let worst = MISFIT_PER_ERROR * Math.max(tolerance, panel.error);
    let witness: number | undefined;
    const least = Math.min(plan.checksPerPanel, this.panels++ < CROWD ? Infinity : 2);
    const count = least + Math.floor(plan.checksPerMass * Math.min(panel.mass / this.total, 1));
    const step = (to - from) / count;
    for (let i = 0; i < count; i++) {
      const x = from + (i + OFFSET) * step;
      const misfit = panel.misfit(x, read(x, step));
      if (!(misfit > worst && x > from && x < to)) continue;
      worst = misfit;
      witness = x;
    }
    for (const { x, height } of this.scans) {
      for (let i = lastAtMost(x, from) + 1; i < x.length && x[i] < to; i++) {
        // Near 0, a scan holds hundreds of equal values.
        if (height[i] === height[i - 1] && height[i] === height[i + 1]) continue;
        const misfit = panel.misfit(x[i], density.scale(height[i]));
        if (!(misfit > worst && misfit < Infinity)) continue;
        worst = misfit;
        witness = x[i];
      }
    }
    return witness;
  }
}
