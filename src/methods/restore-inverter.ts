import { VariatesError } from '../core/errors.js';
import { unseal } from '../core/saved.js';
import type { Sampler } from '../core/types.js';
import type { Continuous, Discrete } from '../law/types.js';
import { DISCRETE_FORMATS, restoreDiscrete } from './restore-discrete.js';
import { hinvPlanner } from './hinv/hinv.js';
import { pinvPlanner } from './pinv/pinv.js';
import { remeasure } from './table/edit.js';
import { PiecewiseInverter, type TableInverter } from './table/inverter.js';
import { openTable, TABLE_FORMAT, TABLE_VERSION } from './table/saved.js';

/** Another engine or release may round the same distribution differently, but not by this many resolutions. */
const MISMATCH_LOAD = 2;

/**
 * Reopens what `toJSON` saved, as an object or as text. It gives the same bits, and needs no distribution to sample.
 * Give the distribution for `uError`, `split` and `refine`. For a saved `dgt` or `dau`, name its type as `Restored`.
 */
export function restoreInverter<Restored extends Sampler = TableInverter>(
  json: unknown,
  distribution?: Continuous | Discrete,
): Restored;
export function restoreInverter(json: unknown, distribution?: Continuous | Discrete): Sampler {
  const saved = unseal('table', json, { [TABLE_FORMAT]: TABLE_VERSION, ...DISCRETE_FORMATS });
  if (saved.format !== TABLE_FORMAT) return restoreDiscrete(saved);
  const contents = openTable(saved);
  if (distribution === undefined) return new PiecewiseInverter(contents);

  const { recipe, table } = contents;
  const planner =
    recipe.method === 'hinv' ? hinvPlanner(distribution, recipe.order) : pinvPlanner(distribution, recipe.basis);
  const plan = planner(recipe);
  const stranger = table.pieces.find((piece) => remeasure(plan, piece).load > MISMATCH_LOAD);
  if (!stranger) return new PiecewiseInverter(contents, { plan, planner });
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `The table does not fit this distribution near x = ${stranger.x0}. Give the one that it was built from, or none.`,
  );
}
