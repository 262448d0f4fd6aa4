import { momentsFrom } from '../../law/assemble.js';
import { continuous } from '../declare/continuous.js';
import { checkNotNegative, defineFamily, LOCATION } from '../declare/define.js';
import { integrated } from '../declare/integrated.js';
import { symmetricTails } from '../declare/symmetric.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface VonMisesParameters {
  /** κ. 0 gives a uniform angle, and a large one nearly a normal of variance 1 / κ. */
  concentration: number;
  /** In radians. Default: 0. */
  location?: number;
}

/**
 * The von Mises distribution of an angle, with density ∝ exp(concentration × cos(x − location)) on location ± π. Its
 * `mean` and `variance` are those of x as a number, and not the circular ones.
 *
 * @example
 * inverse(vonMises({ concentration: 2, location: 0 })).sample(5, 42);
 */
export const vonMises = /* @__PURE__ */ defineFamily<VonMisesParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'vonMises',
    kind: 'continuous',
    summary: 'An angle in radians that scatters about a direction',
    formula: 'exp(concentration cos(x − location)), |x − location| ≤ π',
    parameters: {
      concentration: { meaning: 'how tightly the angles gather; 0 for uniform', check: checkNotNegative },
      location: LOCATION,
    },
    example: { concentration: 2, location: 0 },
  },
  ({ concentration, location }) => {
    const score = (z: number): number => -concentration * Math.sin(z);
    // The law of |z|. cos z − 1 would cancel where a large concentration puts the mass.
    const half = integrated({
      support: [0, Math.PI],
      logpdf: (z) => -2 * (concentration * Math.sin(z / 2) ** 2),
      score,
      mode: 0,
    });
    return continuous(
      {
        support: [-Math.PI, Math.PI],
        logpdf: (z) => half.logpdf(Math.abs(z)) - Math.LN2,
        score,
        ...symmetricTails(half.sf, half.isf),
        mode: 0,
        moments: () => {
          const { mean, variance } = momentsFrom(half.moments);
          return { mean: 0, variance: variance + mean * mean };
        },
      },
      location,
    );
  },
);
