import { insideUnit } from './inside-unit.js';
import type { SavedStage, Stage } from './stage.js';

/** Beyond these, the copula is independence or equality to the last bit, and θ log u would leave the doubles. */
export const LEAST_THETA = 1e-100;
export const MOST_THETA = 1e100;
export const TAILS = ['lower', 'upper'] as const;

/** Near the last exponent whose power is a double. Beyond it, adding 1 changes nothing. */
const MOST_EXPONENT = 700;

/**
 * Clayton's copula by conditional inversion (Cambou, Hofert and Lemieux 2017). With S = 1 + Σ (v^−θ − 1) over the
 * coordinates so far, the uniform w at index k gives v^−θ = 1 + S (w^(−θ / (1 + kθ)) − 1). S is kept as its logarithm.
 */
export class Clayton implements Stage {
  private readonly dimension: number;
  private readonly theta: number;
  private readonly tail: (typeof TAILS)[number];

  constructor(dimension: number, theta: number, tail: (typeof TAILS)[number]) {
    this.dimension = dimension;
    this.theta = theta;
    this.tail = tail;
  }

  map(values: Float64Array): void {
    const { dimension, theta } = this;
    const isMirrored = this.tail === 'upper';
    for (let start = 0; start < values.length; start += dimension) {
      for (let k = 0, logSum = 0; k < dimension; k++) {
        const w = insideUnit(isMirrored ? 1 - values[start + k] : values[start + k]);
        const growth = (-theta / (1 + k * theta)) * Math.log(w);
        logSum += growth;
        const v = k === 0 ? w : insideUnit(Math.exp(-logOnePlus(logSum, -Math.expm1(-growth)) / theta));
        values[start + k] = isMirrored ? 1 - v : v;
      }
    }
  }

  save(): SavedStage {
    return { kind: 'clayton', theta: this.theta, tail: this.tail };
  }
}

/** log(1 + share × e^exponent), without overflow. */
function logOnePlus(exponent: number, share: number): number {
  return exponent < MOST_EXPONENT ? Math.log1p(share * Math.exp(exponent)) : exponent + Math.log(share);
}
