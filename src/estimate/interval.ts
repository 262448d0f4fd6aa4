import { ulp } from '../numerics/doubles.js';
import { fdtri } from '../special/fisher.js';
import { deviationOf, meanOf, type RunningMoments, skewnessOf } from './moments.js';

export interface Bounds {
  readonly standardError: number;
  /** How far the interval reaches on either side of the mean. */
  readonly below: number;
  readonly above: number;
}

/** What the points may all have missed. */
export interface Unseen {
  /** The number of points. */
  readonly count: number;
  /** The largest step of the model. */
  readonly step: number;
  /** The length of each tail, beyond what the values show of it. */
  readonly excess: readonly [below: number, above: number];
}

/** Student's interval over `independent` values (L'Ecuyer, Nakayama, Owen and Tuffin 2023), widened for what it misses. */
export function boundMean(independent: RunningMoments, { count, step, excess }: Unseen, confidence: number): Bounds {
  const size = independent.count;
  if (size < 2) return { standardError: Infinity, below: Infinity, above: Infinity };
  const standardError = deviationOf(independent, size);
  const t = Math.sqrt(fdtri(1, size - 1, confidence));
  // Skewed values that miss their tail have a low mean and a low spread at once. This is the first Edgeworth term.
  const skew = (skewnessOf(independent) * (2 * t * t + 1)) / (6 * Math.sqrt(size));
  // All the points may miss a sliver of this probability: at 95%, the rule of three.
  const sliver = -Math.log1p(-confidence) / count;
  // With a step in that sliver, the replicates agree by chance. And no interval is narrower than the doubles' spacing.
  const least = Math.max(sliver * Math.min(step, Number.MAX_VALUE), ulp(meanOf(independent)));
  const reach = (towards: number, tail: number): number =>
    Math.max(standardError * (t + Math.max(towards, 0)) + sliver * tail, least);
  return { standardError, below: reach(-skew, excess[0]), above: reach(skew, excess[1]) };
}
