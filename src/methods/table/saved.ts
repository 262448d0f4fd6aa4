// The stored form of a table. docs/api.md describes it.
import { checkFinite, checkInteger, checkPoints } from '../../core/arguments.js';
import { GRID } from '../../numerics/doubles.js';
import { VariatesError } from '../../core/errors.js';
import { damaged, type Saved, seal } from '../../core/saved.js';
import { snap } from '../../kernels/table.js';
import type { Table } from './build.js';
import { makePiece, type Piece, shareAt } from './piece.js';
import { checkMaxIntervals, checkResolution, type Recipe } from './recipe.js';

export const TABLE_FORMAT = 'variates/table';
export const TABLE_VERSION = 1;
export const MAX_ORDER = 17;

export interface Contents {
  readonly recipe: Recipe;
  readonly table: Table;
  /** Those that come from the distribution. The table's own are worked out from its pieces. */
  readonly warnings: readonly string[];
}

export function saveTable({ recipe, table, warnings }: Contents): Saved {
  const { range, points, ...options } = recipe;
  return seal(TABLE_FORMAT, TABLE_VERSION, {
    ...options,
    range: range.map((end) => (Number.isFinite(end) ? end : null)),
    points: [...points],
    warnings: [...warnings],
    midpointError: table.error,
    pieces: table.pieces.map(({ u0, x0, x1, coefficients }) => [u0, x0, x1, ...coefficients]),
  });
}

export function openTable(saved: Record<string, unknown>): Contents {
  try {
    const { warnings, midpointError } = saved;
    expect(Array.isArray(warnings) && warnings.every((text) => typeof text === 'string'), 'its warnings are not text');
    const table = { pieces: openPieces(saved.pieces), error: checkFinite('midpointError', midpointError) };
    return { recipe: openRecipe(saved), table, warnings: [...warnings] };
  } catch (error) {
    const isBadField = error instanceof VariatesError && error.code === 'INVALID_ARGUMENT';
    throw isBadField ? damaged('table', error.message.slice(0, -1)) : error;
  }
}

function expect(holds: boolean, otherwise: string): asserts holds {
  if (!holds) throw damaged('table', otherwise);
}

function openRecipe(saved: Record<string, unknown>): Recipe {
  const { method, basis, range, center } = saved;
  expect(method === 'hinv' || method === 'pinv', 'its method is unknown');
  expect(basis === 'cdf' || basis === 'density', 'its basis is unknown');
  expect(Array.isArray(range), 'it has no range');
  const end = (i: number, absent: number): number => (range[i] === null ? absent : checkFinite('range', range[i]));
  return {
    method,
    basis,
    order: checkInteger('order', saved.order, 1, MAX_ORDER),
    uResolution: checkResolution(saved.uResolution, basis),
    maxIntervals: checkMaxIntervals(saved.maxIntervals),
    range: [end(0, -Infinity), end(1, Infinity)],
    points: checkPoints('points', saved.points),
    ...(center !== undefined && { center: checkFinite('center', center) }),
  };
}

function openPieces(saved: unknown): Piece[] {
  expect(Array.isArray(saved) && saved.length > 0, 'it has no pieces');
  const rows = saved.map((row) => checkPoints('a piece', row, 3 + MAX_ORDER));
  expect(rows[0][0] === 0, 'it does not start at u = 0');
  return rows.map(([u0, x0, x1, ...coefficients], i) => {
    const [u1, nextX] = rows[i + 1] ?? [1, x1];
    const piece = makePiece(u0, u1, x0, x1, coefficients);
    const isOrdered = u0 < u1 && u0 === snap(u0) && x0 <= x1 && x1 <= nextX;
    expect(isOrdered && coefficients.length > 0 && shareAt(piece, u1 - u0 - GRID) <= 1, `piece ${i} is out of order`);
    return piece;
  });
}
