import type { RealFunction } from '../core/types.js';

// Far in a tail, dpdf and pdf both underflow, but their ratio, the score, does not. A truncation there needs it.
// It is kept on the function, because an entry in a WeakMap would cost more than all the rest of making a family.
const SCORE = /* @__PURE__ */ Symbol.for('variates.score');

type Scored = RealFunction & { [SCORE]?: RealFunction };

/** `score` is the derivative of the logpdf that goes with `dpdf`, and need only hold where the density is positive. */
export function rememberScore(dpdf: Scored, score: RealFunction): void {
  dpdf[SCORE] = score;
}

export function recallScore(dpdf: Scored): RealFunction | undefined {
  return dpdf[SCORE];
}
