import type { Fields } from '../core/fields.js';
import { type Saved, seal, unseal } from '../core/saved.js';
import { fits, type Ranks } from './ranks.js';
import { Tally } from './tally.js';

/** A summary as plain JSON, for `restoreSummary`. */
export interface SavedSummary extends Saved<'variates/summary'> {
  readonly count: number;
}

const FORMAT = 'variates/summary';
const VERSION = 1;
/** Scaled values lie within ±2, so none is further than this from the origin or the mean. */
const FURTHEST = 4;

export function saveTally({ moments, ranks }: Tally): SavedSummary {
  const { count, sum, squares, cubes } = moments;
  const { lows, highs } = ranks;
  const values = Array.from(ranks.values);
  // Differences take fewer digits than the ranks themselves.
  const gaps = values.map((_, j) => highs[j] - lows[j]);
  const steps = values.map((_, j) => lows[j + 1] - lows[j]);
  return seal(FORMAT, VERSION, { count, sum, squares, cubes, values, gaps, steps });
}

function readRanks(fields: Fields, count: number): Ranks {
  const values = fields.numbers('values');
  fields.check(
    'values',
    values.every((value, j) => j === 0 || value > values[j - 1]),
  );
  const readCounts = (name: string, least: number): number[] =>
    fields.list(name, (item) => Number.isInteger(item) && (item as number) >= least, values.length, values.length);
  const lows = new Float64Array(values.length + 1);
  readCounts('steps', 1).forEach((step, j) => (lows[j + 1] = lows[j] + step));
  fields.check('steps', lows[values.length] === count);
  const highs = lows.slice();
  readCounts('gaps', 0).forEach((gap, j) => (highs[j] += gap));
  fields.check(
    'gaps',
    values.every((_, j) => highs[j] < highs[j + 1] && fits(lows[j], highs[j], count, 1)),
  );
  return { values: Float64Array.from(values), lows, highs };
}

function read(fields: Fields): Tally {
  const count = fields.integer('count', 0);
  const ranks = readRanks(fields, count);
  const moments = {
    count,
    min: ranks.values.at(0) ?? NaN,
    max: ranks.values.at(-1) ?? NaN,
    sum: fields.number('sum', -FURTHEST * count, FURTHEST * count),
    squares: fields.number('squares', 0, FURTHEST ** 2 * count),
    cubes: fields.number('cubes', -(FURTHEST ** 3) * count, FURTHEST ** 3 * count),
  };
  return new Tally(moments, ranks);
}

export function openTally(json: unknown): Tally {
  return unseal('summary', json, [{ format: FORMAT, version: VERSION, read }]);
}
