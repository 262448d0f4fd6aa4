// The warnings of a run.
import type { RunSettings } from './settings.js';
import type { Summary } from './summary.js';
import { INDEX_LIMIT, outlierShare } from './tails.js';
import type { Tally } from './tally.js';

/** A scrambled Sobol coordinate is the middle of one of 2^32 cells. */
const SOBOL_U_ERROR = 2 ** -33;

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

function brief(x: number): number {
  return Number(x.toPrecision(2));
}

/** Every point shares the error of the sampler, so no spread shows it, and more points do not lessen it. */
export function doubtAboutSampler(
  { uResolution, quasi }: RunSettings,
  { min, max }: Summary,
  claimed: number,
): string | undefined {
  const uError = Math.max(uResolution, quasi ? SOBOL_U_ERROR : 0);
  const bias = uError * max - uError * min;
  if (bias <= claimed) return undefined;
  return (
    `The points have a u-error of up to ${brief(uError)}, which may move the mean by ${brief(bias)}. The interval ` +
    `leaves that out. ${uError > SOBOL_U_ERROR ? "Lower the sampler's uResolution" : 'Ask for less precision'}.`
  );
}

export function shortfall(count: number, halfWidth: number, allowed: number): string {
  return (
    `After ${count} calls, half the interval is ${brief(halfWidth)}, and the tolerance allows ${brief(allowed)}. ` +
    'Raise count or the tolerance.'
  );
}
