// Whether a table has cells in front of its pieces. docs/reference/tables.md describes them.
import { CellLookup } from '../../kernels/cells.js';
import { CELL_BYTES, CELLS } from '../../kernels/cubic.js';
import type { Lookup } from '../../kernels/lookup.js';
import { MAX_CELL_DEGREE, writeCell } from '../../kernels/make-cells.js';
import { type Row, TableLookup } from '../../kernels/table.js';
import { CELL_SHARE } from '../../law/budget.js';
import type { Contents } from './saved.js';

const TRIAL_CELLS = 128;
/** With a larger share of the cells flagged, the pieces alone are quicker. */
const MOST_FLAGGED = 0.15;

/** Gives a new table cells, if a trial of some shows that they pay. The choice is saved, and a split keeps it. */
export function withCells(contents: Contents): Contents {
  const { recipe, table } = contents;
  const tolerance = CELL_SHARE * recipe.uResolution;
  const pays = recipe.order <= MAX_CELL_DEGREE && flaggedShare(table.pieces, tolerance) <= MOST_FLAGGED;
  return { ...contents, cellTolerance: pays ? tolerance : 0 };
}

function flaggedShare(rows: readonly Row[], tolerance: number): number {
  const view = new DataView(new ArrayBuffer(2 * CELL_BYTES));
  let flagged = 0;
  for (let i = 0; i < TRIAL_CELLS; i++) {
    if (!writeCell(rows, ((i + 0.5) * CELLS) / TRIAL_CELLS, tolerance, view)) flagged++;
  }
  return flagged / TRIAL_CELLS;
}

export function lookupFor({ table: { pieces }, cellTolerance }: Contents): Lookup {
  const end = pieces[pieces.length - 1].x1;
  return cellTolerance ? new CellLookup(pieces, end, cellTolerance) : new TableLookup(pieces, end);
}
