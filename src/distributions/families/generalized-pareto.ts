import { continuous } from '../declare/continuous.js';
import { atNoScale, defineFamily, SCALE, SHIFT } from '../declare/define.js';
import { tailsFromHazard } from '../declare/hazard.js';
import { TAIL_SHAPE, TailShape, type TailShapeParameters } from '../declare/tail-shape.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

/**
 * The generalized Pareto distribution, with sf (1 + shape z)^(−1 / shape) for z = (x − location) / scale ≥ 0.
 *
 * @example
 * inverse(generalizedPareto({ shape: 0.2, location: 0, scale: 1 })).sample(5, 42);
 */
export const generalizedPareto = /* @__PURE__ */ defineFamily<TailShapeParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'generalizedPareto',
    kind: 'continuous',
    summary: 'A value that has passed a high threshold',
    formula: '(1 + shape z)^(−1/shape − 1), z ≥ 0 and 1 + shape z ≥ 0',
    parameters: { shape: TAIL_SHAPE, location: SHIFT, scale: SCALE },
    example: { shape: 0.2, location: 0, scale: 1 },
    point: atNoScale,
  },
  ({ shape, location, scale }) => {
    const map = new TailShape(shape, location, scale);
    const excess = shape < 1 ? scale / (1 - shape) : Infinity;
    return continuous({
      support: [location, shape < 0 ? map.end : Infinity],
      logpdf: (x) => 0 - Math.log(scale) - (1 + shape) * map.straighten(x),
      score: (x) => -(1 + shape) * Math.exp(map.logSlope(map.straighten(x))),
      highEnd: () => map.upperEnd(0),
      ...tailsFromHazard(
        (x) => map.straighten(x),
        (hazard) => map.bend(hazard),
      ),
      mode: shape < -1 ? map.end : location,
      moments: { mean: location + excess, variance: shape < 0.5 ? (excess * excess) / (1 - 2 * shape) : Infinity },
    });
  },
);
