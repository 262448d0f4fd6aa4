// The moments of E^t, where E is a standard exponential variate. Several families are made of such powers.
import { lgamma, lgamma1p } from '../../special/log-gamma.js';

/** ζ(k) (2^k − 2) / k with alternating signs, from k = 2: the Taylor series of log Γ(1 + 2t) − 2 log Γ(1 + t). */
const SPREAD_SERIES = [
  1.6449340668482264, -2.4041138063191885, 3.7881313179889835, -6.22156653086022, 10.512544973839308,
];
/** Below this the two logarithms cancel, and the series is the more accurate. */
const SPREAD_SERIES_BELOW = 2e-3;

/** The logarithm of the mean, Γ(1 + t). It is Infinity from t = −1 down. */
export function logMeanOfPower(t: number): number {
  return t >= -0.5 ? lgamma1p(t) : t > -1 ? lgamma(1 + t) : Infinity;
}

/** log(1 + variance / mean²). It is Infinity from t = −½ down. */
export function logSpreadOfPower(t: number): number {
  if (Math.abs(t) >= SPREAD_SERIES_BELOW) return t > -0.5 ? logMeanOfPower(2 * t) - 2 * lgamma1p(t) : Infinity;
  return t * t * SPREAD_SERIES.reduceRight((sum, coefficient) => sum * t + coefficient);
}
