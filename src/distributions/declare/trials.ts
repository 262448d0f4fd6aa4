import { BetaIntegral } from '../../special/beta-integral.js';
import type { Shares } from '../../special/shares.js';

const DOUBLE_BITS = 53;

/** The log of the chance of so many successes and failures, in any order, when their chances are `shares`. */
export function logBinomialMass(successes: number, failures: number, shares: Shares): number {
  if (successes === 0) return failures === 0 ? 0 : failures * Math.log1p(-shares.x) + 0;
  if (failures === 0) return successes * Math.log(shares.x);
  return new BetaIntegral(successes, failures).logKernel(shares) + Math.log(1 / successes + 1 / failures);
}

/**
 * Whether plain arithmetic gives the chances of so many trials without error, as it does for a few fair coins. A
 * quantile such as ppf(0.25) then falls exactly on a step of the CDF, where one rounding would move it by 1.
 */
export function staysExact(p: number, trials: number): boolean {
  return trials === 1 || (trials <= DOUBLE_BITS && Number.isInteger(p * 2 ** Math.floor(DOUBLE_BITS / trials)));
}
