import { checkPositive } from '../../core/arguments.js';
import { continuous } from '../declare/continuous.js';
import { defineFamily } from '../declare/define.js';
import { tailsFromHazard } from '../declare/hazard.js';
import { keepOrder } from '../declare/ordered.js';
import { logRatio } from '../declare/ratio.js';
import { momentsOfPanels } from '../../law/quadrature/moments.js';
import { cutIntoPanels } from '../../law/quadrature/panels.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface GeneralizedExponentialParameters {
  /** The failure rate at age 0. */
  a: number;
  /** How much the failure rate rises in the end. */
  b: number;
  /** How quickly it rises. */
  c: number;
}

/** The start is within a factor of 2, from which Newton's method needs 6 steps. */
const NEWTON_STEPS = 12;

/**
 * Ryu's generalized exponential distribution: a lifetime whose failure rate is a + b (1 − exp(−c x)).
 *
 * @example
 * inverse(generalizedExponential({ a: 1, b: 4, c: 2 })).sample(5, 42);
 */
export const generalizedExponential = /* @__PURE__ */ defineFamily<
  GeneralizedExponentialParameters,
  Unimodal<ContinuousDistribution>
>(
  {
    name: 'generalizedExponential',
    kind: 'continuous',
    summary: 'A lifetime whose failure rate rises from a to a + b',
    formula: 'h(x) exp(−∫₀ˣ h), with h(x) = a + b (1 − exp(−c x)), x ≥ 0',
    parameters: {
      a: { meaning: 'the failure rate at age 0', check: checkPositive },
      b: { meaning: 'how much the failure rate rises in the end', check: checkPositive },
      c: { meaning: 'how quickly the failure rate rises', check: checkPositive },
    },
    example: { a: 1, b: 4, c: 2 },
  },
  ({ a, b, c }) => {
    const hazard = (x: number): number => a - b * Math.expm1(-c * x);
    const cumulative = (x: number): number => x * (a + b * meanRise(c * x));
    const inverse = (target: number): number => {
      // The hazard is at most a + b, and at most a + b c x. Each bound gives a start below the root.
      const quadratic = (2 * target) / (a + Math.hypot(a, Math.sqrt(2 * b * target) * Math.sqrt(c)));
      let x = Math.max(target / (a + b), quadratic);
      for (let i = 0; i < NEWTON_STEPS && x < Infinity; i++) {
        const step = (cumulative(x) - target) / hazard(x);
        x -= step;
        if (Math.abs(step) <= Number.EPSILON * x) break;
      }
      return x;
    };
    const mode = modeOf(a, b, c);
    const logpdf = (x: number): number => Math.log(hazard(x)) - cumulative(x);
    const { cdf, sf, ppf, isf } = tailsFromHazard(cumulative, inverse);
    return continuous({
      support: [0, Infinity],
      logpdf,
      score: (x) => (b * c * Math.exp(-c * x)) / hazard(x) - hazard(x),
      cdf,
      sf,
      ppf: keepOrder(ppf),
      isf: keepOrder(isf),
      mode,
      moments: () => momentsOfPanels(cutIntoPanels({ discrete: false, logDensity: logpdf }, [0, Infinity], [mode])),
    });
  },
);

/** At the mode, the hazard's slope, b c exp(−c x), equals its square. */
function modeOf(a: number, b: number, c: number): number {
  // The share of b that the hazard has gained there.
  const rise = (2 * (c - (a / b) * a)) / (2 * a + c + Math.sqrt(c) * Math.sqrt(c + 4 * (a + b)));
  if (rise < 0.5) return rise > 0 ? -Math.log1p(-rise) / c : 0;
  const hazard = a + b * rise;
  return (Math.log(b / hazard) + logRatio(c, hazard)) / c;
}

/** The terms that the series below needs for t < 1, since 1 / 20! is under an ulp. */
const RISE_TERMS = 19;

/** The mean of 1 − exp(−s) for s from 0 to t. */
function meanRise(t: number): number {
  if (t >= 1) return 1 + Math.expm1(-t) / t;
  let sum = 0;
  for (let k = RISE_TERMS; k >= 2; k--) sum = (t / k) * (1 - sum);
  return sum;
}
