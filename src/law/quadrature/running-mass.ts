import { lastAtMost } from '../../numerics/doubles.js';
import { runningTotals } from '../../numerics/sums.js';
import { spreadOf } from './measure.js';
import type { Panels } from './panels.js';

/** The mass on either side of any point of some panels. */
export class RunningMass {
  readonly total: number;
  private readonly panels: Panels;
  private readonly before: Float64Array;
  private readonly after: Float64Array;

  constructor(panels: Panels) {
    const { before, after } = runningTotals(panels.masses, panels.lowTail?.mass, panels.highTail?.mass);
    this.panels = panels;
    this.before = before;
    this.after = after;
    this.total = before[before.length - 1] + after[after.length - 1];
  }

  below(x: number): number {
    const { measure, edges, masses } = this.panels;
    const i = lastAtMost(edges, x);
    if (i < 0 || i === masses.length) return i < 0 ? 0 : this.total;
    return Math.min(this.before[i] + spreadOf(measure, edges[i], x).mass, this.before[i + 1]);
  }

  above(x: number): number {
    const { measure, edges, masses } = this.panels;
    const i = lastAtMost(edges, x);
    if (i < 0 || i === masses.length) return i < 0 ? this.total : 0;
    return Math.min(this.after[i + 1] + spreadOf(measure, x, edges[i + 1]).mass, this.after[i]);
  }
}
