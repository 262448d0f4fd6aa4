import { SMALLEST_ACCURATE } from '../law.js';
import type { Moments } from '../../distributions/types.js';
import type { Panels } from './panels.js';
import { forEachNode } from './rule.js';
import type { PowerTail } from './walk-out.js';

/** One part of a distribution. Its mean is origin + offset, kept apart so that narrow parts far from 0 lose nothing. */
export interface Piece {
  readonly mass: number;
  readonly origin: number;
  readonly offset: number;
  readonly sd: number;
}

/** A tail's index is measured to about 1e-13, so one this near to a moment's order is taken to equal it. */
const INDEX_TOLERANCE = 1e-9;

/** The moments of the whole, by the law of total variance. */
export function momentsOfPieces(all: readonly Piece[]): Moments {
  const pieces = all.filter(({ mass }) => mass > 0);
  const total = pieces.reduce((sum, { mass }) => sum + mass, 0);
  const { origin } = pieces.reduce((heaviest, piece) => (piece.mass > heaviest.mass ? piece : heaviest));
  const position = (piece: Piece): number => piece.origin - origin + piece.offset;
  // Roots of shares, since a share can underflow, and a square overflow, where their product does not.
  const root = ({ mass }: Piece): number => Math.sqrt(mass) / Math.sqrt(total);
  const weigh = (piece: Piece): number =>
    piece.mass / total > SMALLEST_ACCURATE
      ? (piece.mass / total) * position(piece)
      : root(piece) * position(piece) * root(piece);
  const shift = pieces.reduce((sum, piece) => sum + weigh(piece), 0);
  if (!Number.isFinite(shift)) return { mean: shift, variance: Math.abs(shift) };
  const spread = (piece: Piece): number =>
    (root(piece) * piece.sd) ** 2 + (root(piece) * (position(piece) - shift)) ** 2;
  return { mean: origin + shift, variance: pieces.reduce((sum, piece) => sum + spread(piece), 0) };
}

export function momentsOfPanels(panels: Panels): Moments {
  const tails = [panels.lowTail, panels.highTail].flatMap((tail) => (tail ? [pieceOfTail(tail)] : []));
  return momentsOfPieces([...panels.masses.map((_, i) => pieceOfPanel(panels, i)), ...tails]);
}

function pieceOfPanel({ measure, edges, masses }: Panels, i: number): Piece {
  const width = edges[i + 1] - edges[i];
  // Welford's running mean and sum of squares, in units of the width.
  let [total, mean, squares] = [0, 0, 0];
  forEachNode(measure, edges[i], edges[i + 1], (mass, offset) => {
    if (!(mass > 0)) return;
    const distance = offset / width - mean;
    const share = mass / (total + mass);
    squares += total * share * distance * distance;
    mean += share * distance;
    total += mass;
  });
  return { mass: masses[i], origin: edges[i], offset: width * mean, sd: width * (Math.sqrt(squares / total) || 0) };
}

/** The moments of a Pareto distribution. */
function pieceOfTail({ mass, index, origin, offset: start }: PowerTail): Piece {
  const offset = start * (index > 1 + INDEX_TOLERANCE ? index / (index - 1) : Infinity);
  const sd = index > 2 + INDEX_TOLERANCE ? Math.abs(offset) / Math.sqrt(index * (index - 2)) : Infinity;
  return { mass, origin, offset, sd };
}
