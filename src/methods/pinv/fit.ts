// Newton interpolation of the quantile function at Chebyshev points (Derflinger, Hörmann and Leydold 2010).
import type { RealFunction } from '../../core/types.js';
import type { Interpolation } from '../table/plan.js';
import { chebyshevPoints, interpolate } from '../../numerics/newton.js';

/** A high degree magnifies rounding, and may fail to be monotone where this one is. */
const FALLBACK_DEGREE = 5;

export function newtonInterpolation(cdf: RealFunction, order: number): Interpolation {
  const degrees = order > FALLBACK_DEGREE ? [order, FALLBACK_DEGREE] : [order];
  const nodes = new Map(degrees.map((degree) => [degree, chebyshevPoints(degree)]));
  return {
    degrees,
    // The error has a lobe between each two nodes, and each lobe gets two points.
    testPoints: Array.from({ length: 2 * order }, (_, i) => Math.sin((Math.PI * (i + 0.5)) / (4 * order)) ** 2),

    fit(from, to, degree) {
      const dx = to.x - from.x;
      const fractions = nodes.get(degree)!;
      const t = fractions.slice();
      const share = fractions.slice();
      for (let k = 1; k < degree; k++) {
        const x = from.x + fractions[k] * dx;
        t[k] = (cdf(x) - from.u) / (to.u - from.u);
        share[k] = (x - from.x) / dx;
      }
      return interpolate(t, share).slice(1);
    },
  };
}
