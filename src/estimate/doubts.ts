import { INDEX_LIMIT, outlierShare } from './tails.js';
import type { Tally } from './tally.js';

/** Why the spread of these values is no guide to the error of their mean, if it is not. `index` is their tail's. */
export function doubtAboutSpread(tally: Tally, index = 0): string | undefined {
  const { count, min, max } = tally.moments;
  if (min === max) {
    return (
      `Every value so far is ${min} (${count} of them), which proves nothing: an event may not have been seen yet. ` +
      'Raise count, or draw from a distribution that makes the event more likely.'
    );
  }
  const share = outlierShare(tally);
  if (share === undefined && index < INDEX_LIMIT) return undefined;
  const sign =
    share === undefined
      ? `the tail of the ${count} values is so heavy that it may be infinite`
      : `one of the ${count} values makes up ${Math.round(100 * share)}% of it`;
  return (
    `The variance has not settled: ${sign}. The interval may be too narrow. ` +
    'Raise count, or if this warning stays, use a quantile of the summary.'
  );
}
