import { VariatesError } from '../core/errors.js';
import type { Reader } from '../core/saved.js';
import { requireFunction } from '../law/members.js';
import { readLaw } from '../law/read.js';
import type { DistributionLike } from '../law/types.js';
import { ALIAS_READER, type AliasSampler } from './dau/dau.js';
import { GUIDE_READER, type GuideInverter } from './dgt/dgt.js';
import { hinvPlanner, readForHinv } from './hinv/hinv.js';
import { pinvPlanner } from './pinv/pinv.js';
import { remeasure } from './table/edit.js';
import { PiecewiseInverter, type TableInverter } from './table/inverter.js';
import { type Contents, openTable, TABLE_FORMAT, TABLE_VERSION } from './table/saved.js';

/** Another engine or release may round the same distribution differently, but not by this many resolutions. */
const MISMATCH_RATIO = 2;

/** The readers of every saved sampler of numbers. A table is checked against `distribution`, and then keeps it. */
export function samplerReaders(
  distribution?: DistributionLike,
): Reader<TableInverter | GuideInverter | AliasSampler>[] {
  const table: Reader<TableInverter> = {
    format: TABLE_FORMAT,
    version: TABLE_VERSION,
    read: (fields, version) => withDistribution(openTable(fields, version), distribution),
  };
  return [table, GUIDE_READER, ALIAS_READER];
}

function withDistribution(contents: Contents, distribution: DistributionLike | undefined): TableInverter {
  if (distribution === undefined) return new PiecewiseInverter(contents);
  const { recipe, table } = contents;
  const needs = recipe.basis === 'cdf' ? (['cdf'] as const) : (['pdf', 'logpdf'] as const);
  requireFunction('This table', distribution, ...needs);
  const planner =
    recipe.method === 'hinv'
      ? hinvPlanner(readForHinv(distribution, recipe.order))
      : pinvPlanner(readLaw('restoreInverter', distribution));
  const plan = planner(recipe);
  const stranger = table.pieces.find((piece) => remeasure(plan, piece).errorRatio > MISMATCH_RATIO);
  if (!stranger) return new PiecewiseInverter(contents, { plan, planner });
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `The table does not fit this distribution near x = ${stranger.x0}. Give the one that it was built from, or none.`,
  );
}
