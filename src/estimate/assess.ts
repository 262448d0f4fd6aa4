import { doubtAboutSampler, doubtAboutSpread, shortfall } from './doubts.js';
import { boundMean } from './interval.js';
import { deviationOf } from './moments.js';
import type { Round } from './rounds.js';
import type { Estimate, RunSettings } from './settings.js';
import type { Simulation } from './simulation.js';
import { summaryOf } from './summary.js';
import { hiddenExcess, tailIndex, widestGap } from './tails.js';

/** No run stops by itself sooner: fewer values say too little about their tail. */
const LEAST_COUNT = 1024;
/** Standard errors of the tail's index. A run with a tolerance asks for more, since it gets a try in every round. */
const MARGIN_TO_CONVERGE = 2.5;
const MARGIN_TO_WARN = 1;

/** The estimate after a round, and whether the run ends with it. */
export function assess(settings: RunSettings, { tally, evaluator }: Simulation, round: Round): [Estimate, boolean] {
  const summary = summaryOf(tally.copy());
  const { count, mean } = summary;
  const { hasTolerance } = settings;
  const index = tailIndex(tally, hasTolerance ? MARGIN_TO_CONVERGE : MARGIN_TO_WARN);
  // Of booleans, the range and the step are known before both have been seen.
  const [least, greatest, step] = evaluator.onlyBooleans
    ? [0, 1, 1]
    : [-Infinity, Infinity, Math.max(round.step, widestGap(tally))];
  const errorOfTotal = count * deviationOf(round.independent, round.independent.count);
  const unseen = { count, step, excess: hiddenExcess(tally, errorOfTotal, index) };
  const { standardError, below, above } = boundMean(round.independent, unseen, settings.confidence);
  const interval = [Math.max(mean - below, least), Math.min(mean + above, greatest)] as const;
  const halfWidth = interval[1] / 2 - interval[0] / 2;

  const allowed = Math.max(settings.tolerance, settings.relativeTolerance * Math.abs(mean));
  const doubt = doubtAboutSpread(tally, index);
  const isSpent = round.isLast || (summary.min === summary.max && count >= settings.countIfConstant);
  const isMet = hasTolerance && halfWidth <= allowed && !doubt && (count >= LEAST_COUNT || isSpent);
  const own = [
    doubt,
    doubtAboutSampler(settings, summary, Math.max(halfWidth, allowed)),
    hasTolerance && isSpent && !doubt && !isMet ? shortfall(count, halfWidth, allowed) : undefined,
  ].filter((warning) => warning !== undefined);
  const converged = isMet && own.length === 0;
  const warnings = [...settings.samplerWarnings, ...own];
  return [{ mean, standardError, interval, count, converged, warnings, summary }, isMet || isSpent];
}
