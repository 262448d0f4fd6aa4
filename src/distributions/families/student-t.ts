import { checkPositive } from '../../core/arguments.js';
import { BetaIntegral } from '../../special/beta-integral.js';
import { invert } from '../../special/invert.js';
import { sharesInRatio } from '../../special/shares.js';
import { continuous } from '../declare/continuous.js';
import { defineFamily } from '../declare/define.js';
import { keepOrder } from '../declare/ordered.js';
import { fromRatioPower, ratioPower } from '../declare/ratio.js';
import { log1pSquare, symmetricTails } from '../declare/symmetric.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface StudentTParameters {
  /** The degrees of freedom, which need not be whole. */
  df: number;
}

/** From this x / √df on, the tail is a power law to the last bit. That form goes on where x² would overflow. */
const POWER_LAW_FROM = 1e20;

/**
 * Student's t distribution, with density ∝ (1 + x² / df)^(−(df + 1) / 2).
 *
 * @example
 * inverse(studentT({ df: 5 })).sample(5, 42);
 */
export const studentT = /* @__PURE__ */ defineFamily<StudentTParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'studentT',
    kind: 'continuous',
    summary: 'A bell with power-law tails: a normal over its estimated spread',
    formula: '(1 + x² / df)^(−(df + 1)/2)',
    parameters: { df: { meaning: 'the degrees of freedom', check: checkPositive } },
    example: { df: 5 },
  },
  ({ df }) => {
    // x² / df is the odds of a beta variate.
    const integral = new BetaIntegral(0.5, df / 2);
    const unit = Math.sqrt(df);
    const logPeak = -integral.logBeta() - Math.log(unit);
    const beyond = (x: number): number => integral.tails(sharesInRatio(x, x, df)).upper;
    const far = POWER_LAW_FROM * unit;
    // This exceeds beyond(far), so a quantile seldom has to compute that.
    const farBound = POWER_LAW_FROM ** -df;
    return continuous({
      support: [-Infinity, Infinity],
      logpdf: (x) => logPeak - ((df + 1) / 2) * log1pSquare(x / unit),
      score: (x) => -(df + 1) / (x + df / x),
      ...symmetricTails(
        (x) => (x < far ? beyond(x) : beyond(far) * ratioPower(far, x, df)),
        keepOrder((both) =>
          both > farBound || both > beyond(far)
            ? unit * Math.sqrt(invert(integral, 'upper', both))
            : fromRatioPower(beyond(far) / both, far, df),
        ),
      ),
      mode: 0,
      moments: { mean: df > 1 ? 0 : NaN, variance: df > 2 ? df / (df - 2) : df > 1 ? Infinity : NaN },
    });
  },
);
