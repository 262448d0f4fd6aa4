import { openTally } from './saved.js';
import { type Summary, summaryOf } from './summary.js';

/**
 * Reopens what a summary's `toJSON` saved, as an object or as text. It has the same moments and quantiles, to the bit.
 *
 * @example
 * const all = results.map(restoreSummary).reduce((total, part) => total.merge(part));
 */
export function restoreSummary(json: unknown): Summary {
  return summaryOf(openTally(json));
}
