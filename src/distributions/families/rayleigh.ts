import { continuous } from '../declare/continuous.js';
import { atNoScale, defineFamily, SCALE } from '../declare/define.js';
import { tailsFromHazard } from '../declare/hazard.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface RayleighParameters {
  /** The standard deviation of each coordinate, and the mode. Default: 1. */
  scale?: number;
}

/**
 * The Rayleigh distribution, with sf(x) = exp(−(x / scale)² / 2) for x ≥ 0.
 *
 * @example
 * inverse(rayleigh({ scale: 1 })).sample(5, 42);
 */
export const rayleigh = /* @__PURE__ */ defineFamily<RayleighParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'rayleigh',
    kind: 'continuous',
    summary: 'The length of a vector of two independent normals',
    formula: 'z exp(−z² / 2), x ≥ 0',
    parameters: { scale: SCALE },
    example: { scale: 1 },
    point: atNoScale,
  },
  ({ scale }) =>
    continuous(
      {
        support: [0, Infinity],
        logpdf: (z) => Math.log(z) - 0.5 * z * z,
        score: (z) => 1 / z - z,
        lowEnd: () => ({ power: 1, factor: 1, drift: 0 }),
        ...tailsFromHazard(
          (z) => 0.5 * z * z,
          (hazard) => Math.sqrt(2 * hazard),
        ),
        mode: 1,
        moments: { mean: Math.sqrt(Math.PI / 2), variance: 2 - Math.PI / 2 },
      },
      0,
      scale,
    ),
);
