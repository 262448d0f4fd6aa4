import type { RealFunction } from '../core/types.js';
import { assemble } from './assemble.js';
import { recallScore, rememberScore } from './scores.js';
import type { ContinuousDistribution } from './types.js';

/** Below this share of the scale, x / scale is close to losing bits, and the CDF has long been a pure power. */
const POWER_LAW_BELOW = 1e-290;

/**
 * Carries a distribution whose CDF starts as (x / scale)^order on to the least doubles. A small order puts real mass
 * where x / scale underflows: half of it, for a gamma distribution of shape 0.001.
 */
export function withPoleAtZero<Distribution extends ContinuousDistribution>(
  base: Distribution,
  order: number,
  scale: number,
): Distribution {
  const edge = POWER_LAW_BELOW * scale;
  if (order >= 1 || scale <= 1) return base;
  const logEdge = Math.log(edge);
  const [below, above] = [base.cdf(edge), base.sf(edge)];
  /** log(cdf(x) / cdf(edge)), and its inverse. */
  const logShare = (x: number): number => order * (Math.log(x) - logEdge);
  const fromLogShare = (log: number): number => Math.exp(logEdge + log / order);
  const logpdf = (x: number): number => Math.log(order * below) + logShare(x) - Math.log(x);
  const patch =
    (usual: RealFunction, nearZero: RealFunction): RealFunction =>
    (x) =>
      x < edge && x > 0 ? nearZero(x) : usual(x);
  const dpdf = patch(base.dpdf, (x) => ((order - 1) * Math.exp(logpdf(x))) / x);
  rememberScore(dpdf, recallScore(base.dpdf) as RealFunction);
  return assemble({
    ...base,
    pdf: patch(base.pdf, (x) => Math.exp(logpdf(x))),
    logpdf: patch(base.logpdf, logpdf),
    dpdf,
    cdf: patch(base.cdf, (x) => below * Math.exp(logShare(x))),
    sf: patch(base.sf, (x) => Math.min(1, above - below * Math.expm1(logShare(x)))),
    ppf: (u: number) => (u < below ? fromLogShare(Math.log(u / below)) : base.ppf(u)),
    isf: (u: number) => (u > above && u < 1 ? fromLogShare(Math.log1p((above - u) / below)) : base.isf(u)),
  });
}
