// The stored form of a table. docs/reference/tables.md describes it.
import { GRID } from '../../numerics/doubles.js';
import type { Fields } from '../../core/fields.js';
import { type Saved, seal } from '../../core/saved.js';
import { MAX_CELL_DEGREE } from '../../kernels/make-cells.js';
import { snap } from '../../kernels/table.js';
import type { Table } from './build.js';
import { makePiece, type Piece, shareAt } from './piece.js';
import { COARSEST_RESOLUTION, FINEST_RESOLUTION } from '../../law/budget.js';
import { MOST_INTERVALS, type Recipe } from './recipe.js';

export const TABLE_FORMAT = 'variates/table';
export const TABLE_VERSION = 2;
export const MAX_ORDER = 17;

/** What `toJSON` gives for a table of `pinv` or `hinv`. */
export type SavedTable = Saved<typeof TABLE_FORMAT>;

export interface Contents {
  readonly recipe: Recipe;
  readonly table: Table;
  /** Those that come from the distribution. The table's own are worked out from its pieces. */
  readonly warnings: readonly string[];
  /** The u-error that a cell may add, or 0 for no cells. A table of version 1 lacks it, and is saved as that again. */
  readonly cellTolerance?: number;
}

export function saveTable({ recipe, table, warnings, cellTolerance }: Contents): SavedTable {
  const { range, points, ...options } = recipe;
  return seal(TABLE_FORMAT, cellTolerance === undefined ? 1 : TABLE_VERSION, {
    ...options,
    range: range.map((end) => (Number.isFinite(end) ? end : null)),
    points: [...points],
    warnings: [...warnings],
    midpointError: table.error,
    ...(cellTolerance !== undefined && { cellTolerance }),
    pieces: table.pieces.map(({ u0, x0, x1, coefficients }) => [u0, x0, x1, ...coefficients]),
  });
}

export function openTable(fields: Fields, version: number): Contents {
  const table = { pieces: openPieces(fields), error: fields.number('midpointError') };
  const recipe = openRecipe(fields);
  const cellTolerance = version === 1 ? undefined : fields.number('cellTolerance', 0, recipe.uResolution);
  const suitsCells = table.pieces.every((piece) => piece.coefficients.length <= MAX_CELL_DEGREE);
  fields.check('cellTolerance', !cellTolerance || suitsCells);
  return { recipe, table, warnings: fields.texts('warnings'), cellTolerance };
}

function openRecipe(fields: Fields): Recipe {
  const basis = fields.oneOf('basis', ['cdf', 'density']);
  const [low, high] = fields.list<number | null>('range', (end) => end === null || Number.isFinite(end), 2, 2);
  return {
    method: fields.oneOf('method', ['hinv', 'pinv']),
    basis,
    order: fields.integer('order', 1, MAX_ORDER),
    uResolution: fields.number('uResolution', FINEST_RESOLUTION[basis], COARSEST_RESOLUTION),
    maxIntervals: fields.integer('maxIntervals', 1, MOST_INTERVALS),
    range: [low ?? -Infinity, high ?? Infinity],
    points: fields.numbers('points'),
    ...(fields.raw('center') !== undefined && { center: fields.number('center') }),
  };
}

function openPieces(fields: Fields): Piece[] {
  const isRow = (row: unknown): boolean =>
    Array.isArray(row) && row.length > 3 && row.length <= 3 + MAX_ORDER && Array.from(row).every(Number.isFinite);
  const rows = fields.list<number[]>('pieces', isRow, 1);
  fields.check('pieces', rows[0][0] === 0);
  return rows.map(([u0, x0, x1, ...coefficients], i) => {
    const [u1, nextX] = rows[i + 1] ?? [1, x1];
    const piece = makePiece(u0, u1, x0, x1, coefficients);
    const isOrdered = u0 < u1 && u0 === snap(u0) && x0 <= x1 && x1 <= nextX;
    fields.check('pieces', isOrdered && shareAt(piece, u1 - u0 - GRID) <= 1);
    return piece;
  });
}
