import type { RealFunction } from '../core/types.js';

// Far in a tail, dpdf and pdf both underflow, but their ratio, the score, does not. A truncation there needs it.
const scores = /* @__PURE__ */ new WeakMap<RealFunction, RealFunction>();

/** `score` is the derivative of the logpdf that goes with `dpdf`, and need only hold where the density is positive. */
export function rememberScore(dpdf: RealFunction, score: RealFunction): void {
  scores.set(dpdf, score);
}

export function recallScore(dpdf: RealFunction): RealFunction | undefined {
  return scores.get(dpdf);
}
