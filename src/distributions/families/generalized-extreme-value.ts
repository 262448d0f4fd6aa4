import { GRID } from '../../numerics/doubles.js';
import { continuous, vanishing } from '../declare/continuous.js';
import { atNoScale, defineFamily, SCALE, SHIFT } from '../declare/define.js';
import { GUMBEL } from '../declare/gumbel-formulas.js';
import { logMeanOfPower, logSpreadOfPower } from '../declare/power-moments.js';
import { TAIL_SHAPE, TailShape, type TailShapeParameters } from '../declare/tail-shape.js';
import type { ContinuousDistribution, Moments, Unimodal } from '../types.js';

/**
 * The generalized extreme value distribution, with cdf exp(−(1 + shape z)^(−1 / shape)) for z = (x − location) / scale.
 * A positive shape is a heavy tail, and 0 is `gumbel`. SciPy's `genextreme` takes the opposite sign.
 *
 * @example
 * inverse(generalizedExtremeValue({ shape: 0.2, location: 0, scale: 1 })).sample(5, 42);
 */
export const generalizedExtremeValue = /* @__PURE__ */ defineFamily<
  TailShapeParameters,
  Unimodal<ContinuousDistribution>
>(
  {
    name: 'generalizedExtremeValue',
    kind: 'continuous',
    summary: 'The largest of many values, such as a yearly flood',
    formula: 't^(shape + 1) exp(−t), with t = (1 + shape z)^(−1/shape), 1 + shape z ≥ 0',
    parameters: { shape: TAIL_SHAPE, location: SHIFT, scale: SCALE },
    example: { shape: 0.2, location: 0, scale: 1 },
    point: atNoScale,
  },
  ({ shape, location, scale }) => {
    const map = new TailShape(shape, location, scale);
    return continuous({
      support: [shape > 0 ? map.end : -Infinity, shape < 0 ? map.end : Infinity],
      logpdf: (x) => {
        const t = map.straighten(x);
        return Number.isFinite(t) ? GUMBEL.logpdf(t) + map.logSlope(t) : -Infinity;
      },
      score: (x) => {
        const t = map.straighten(x);
        return (GUMBEL.score(t) - shape) * Math.exp(map.logSlope(t));
      },
      lowEnd: vanishing,
      highEnd: () => map.upperEnd(-1),
      cdf: (x) => GUMBEL.cdf(map.straighten(x)),
      sf: (x) => GUMBEL.sf(map.straighten(x)),
      ppf: (u) => map.bend(GUMBEL.ppf(u)),
      isf: (u) => map.bend(GUMBEL.isf(u)),
      mode: shape > -1 ? map.bend(0 - Math.log1p(shape)) : map.end,
      moments: momentsOf(shape, location, scale),
    });
  },
);

/** z is (E^−shape − 1) / shape, where E is a standard exponential variate. */
function momentsOf(shape: number, location: number, scale: number): Moments {
  const logMean = logMeanOfPower(-shape);
  const { mean, variance } =
    Math.abs(shape) < GRID
      ? GUMBEL.moments
      : {
          mean: Math.expm1(logMean) / shape,
          variance: (Math.exp(logMean) / shape) ** 2 * Math.expm1(logSpreadOfPower(-shape)),
        };
  return { mean: location + mean * scale, variance: variance * scale * scale };
}
