import { lastAtMost } from '../../numerics/doubles.js';
import type { Panels } from './panels.js';
import { massOf } from './rule.js';

/** Running totals from each end, so that a small tail is never the difference of two large sums. */
export function runningTotals(
  masses: readonly number[],
  lowTail = 0,
  highTail = 0,
): { before: number[]; after: number[] } {
  return { before: accumulate(masses, lowTail), after: accumulate(masses.toReversed(), highTail).reverse() };
}

/** With Kahan's correction, since there may be a million terms. */
function accumulate(masses: readonly number[], start: number): number[] {
  const totals = [start];
  let lost = 0;
  masses.forEach((mass, i) => {
    const added = mass > 0 ? Math.max(mass + lost, 0) : 0;
    totals.push(totals[i] + added);
    lost += mass - (totals[i + 1] - totals[i]);
  });
  return totals;
}

/** The mass on either side of any point of some panels. */
export class RunningMass {
  readonly total: number;
  private readonly panels: Panels;
  private readonly before: readonly number[];
  private readonly after: readonly number[];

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
    return Math.min(this.before[i] + massOf(measure, edges[i], x), this.before[i + 1]);
  }

  above(x: number): number {
    const { measure, edges, masses } = this.panels;
    const i = lastAtMost(edges, x);
    if (i < 0 || i === masses.length) return i < 0 ? this.total : 0;
    return Math.min(this.after[i + 1] + massOf(measure, x, edges[i + 1]), this.after[i]);
  }
}
