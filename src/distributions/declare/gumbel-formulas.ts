import type { ContinuousFormulas } from './continuous.js';

/** The standard Gumbel distribution. Its mean is Euler's constant, and its variance π² / 6. */
export const GUMBEL = {
  support: [-Infinity, Infinity],
  logpdf: (z) => -z - Math.exp(-z),
  score: (z) => Math.expm1(-z),
  cdf: (z) => Math.exp(-Math.exp(-z)),
  sf: (z) => -Math.expm1(-Math.exp(-z)),
  ppf: (u) => -Math.log(-Math.log(u)),
  isf: (u) => -Math.log(-Math.log1p(-u)),
  mode: 0,
  moments: { mean: 0.5772156649015329, variance: 1.6449340668482264 },
} satisfies ContinuousFormulas;
