import { SMALLEST_ACCURATE } from '../law.js';
import type { Moments } from '../types.js';
import type { Panels } from './panels.js';
import { spreadOf } from './measure.js';
import type { PowerTail } from './walk-out.js';

/** One part of a distribution. Its mean is origin + offset, kept apart so that narrow parts far from 0 lose nothing. */
export interface Part {
  readonly mass: number;
  readonly origin: number;
  readonly offset: number;
  readonly sd: number;
}

/** The moments of the whole, by the law of total variance. */
export function momentsOfParts(all: readonly Part[]): Moments {
  const parts = all.filter(({ mass }) => mass > 0);
  const total = parts.reduce((sum, { mass }) => sum + mass, 0);
  const { origin } = parts.reduce((heaviest, part) => (part.mass > heaviest.mass ? part : heaviest));
  const position = (part: Part): number => part.origin - origin + part.offset;
  // Roots of shares, since a share can underflow, and a square overflow, where their product does not.
  const root = ({ mass }: Part): number => Math.sqrt(mass) / Math.sqrt(total);
  const weigh = (part: Part): number =>
    part.mass / total > SMALLEST_ACCURATE
      ? (part.mass / total) * position(part)
      : root(part) * position(part) * root(part);
  const shift = parts.reduce((sum, part) => sum + weigh(part), 0);
  if (!Number.isFinite(shift)) return { mean: shift, variance: Math.abs(shift) };
  const spread = (part: Part): number => (root(part) * part.sd) ** 2 + (root(part) * (position(part) - shift)) ** 2;
  return { mean: origin + shift, variance: parts.reduce((sum, part) => sum + spread(part), 0) };
}

export function momentsOfPanels(panels: Panels): Moments {
  const tails = [panels.lowTail, panels.highTail].flatMap((tail) => (tail ? [partOfTail(tail)] : []));
  return momentsOfParts([...panels.masses.map((_, i) => partOfPanel(panels, i)), ...tails]);
}

function partOfPanel({ measure, edges, masses }: Panels, i: number): Part {
  const width = edges[i + 1] - edges[i];
  const { mean, sd } = spreadOf(measure, edges[i], edges[i + 1]);
  return { mass: masses[i], origin: edges[i], offset: width * mean, sd: width * sd };
}

/** The moments of a Pareto distribution. */
function partOfTail({ mass, index, origin, offset: start }: PowerTail): Part {
  const offset = start * (index > 1 ? index / (index - 1) : Infinity);
  const sd = index > 2 ? Math.abs(offset) / Math.sqrt(index * (index - 2)) : Infinity;
  return { mass, origin, offset, sd };
}
