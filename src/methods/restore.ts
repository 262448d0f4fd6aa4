import { VariatesError } from '../core/errors.js';
import type { Reader } from '../core/saved.js';
import type { Continuous, Discrete } from '../law/types.js';
import { ALIAS_READER, type AliasSampler } from './dau/dau.js';
import { GUIDE_READER, type GuideInverter } from './dgt/dgt.js';
import { hinvPlanner } from './hinv/hinv.js';
import { pinvPlanner } from './pinv/pinv.js';
import { remeasure } from './table/edit.js';
import { PiecewiseInverter, type TableInverter } from './table/inverter.js';
import { type Contents, openTable, TABLE_FORMAT, TABLE_VERSION } from './table/saved.js';

/** Another engine or release may round the same distribution differently, but not by this many resolutions. */
const MISMATCH_LOAD = 2;

/** The readers of every saved sampler of numbers. A table is checked against `distribution`, and then keeps it. */
export function samplerReaders(
  distribution?: Continuous | Discrete,
): Reader<TableInverter | GuideInverter | AliasSampler>[] {
  const table: Reader<TableInverter> = {
    format: TABLE_FORMAT,
    version: TABLE_VERSION,
    read: (fields, version) => withDistribution(openTable(fields, version), distribution),
  };
  return [table, GUIDE_READER, ALIAS_READER];
}

function withDistribution(contents: Contents, distribution: Continuous | Discrete | undefined): TableInverter {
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
