// Laws for the density at a small distance d from a pole. Each has a closed integral.
// They are fitted to f(d) × d, which is nearly constant at a strong pole, so that its ratios keep the digits of α.

export interface PoleLaw {
  /** α, where the mass within d falls as d^α. */
  readonly exponent: number;
  /** The mass within `share` times the first distance. */
  massWithin(share: number): number;
  /** f × d there. */
  weightAt(share: number): number;
}

/** From rising distances, each about the same multiple of the last, and f × d at each. */
export type FitLaw = (distances: readonly number[], weights: readonly number[]) => PoleLaw;

/** Two exponents are kept this far apart, so that the difference between their terms keeps ten digits. */
const LEAST_SEPARATION = 1e-5;

/** f ∝ d^(α − 1) × e^(bd): a power times something smooth. */
export const bentPower: FitLaw = ([d0, d1, d2], [g0, g1, g2]) => {
  const [span1, span2] = [Math.log(d1 / d0), Math.log(d2 / d1)];
  const [slope1, slope2] = [Math.log(g1 / g0) / span1, Math.log(g2 / g1) / span2];
  const [lever1, lever2] = [(d1 / d0 - 1) / span1, (d2 / d0 - d1 / d0) / span2];
  const bend = (slope2 - slope1) / (lever2 - lever1);
  const exponent = slope1 - bend * lever1;
  const size = g0 * Math.exp(-bend);
  return {
    exponent,
    weightAt: (share) => size * share ** exponent * Math.exp(bend * share),
    massWithin(share) {
      const b = bend * share;
      return size * share ** exponent * (1 / exponent + b / (exponent + 1) + (b * b) / (2 * exponent + 4));
    },
  };
};

/**
 * f = A d^(α − 1) + B d^(β − 1), by Prony's method: a pole on a background, two poles at one place, or, as β tends
 * to α, a power times a logarithm.
 */
export const twoPowers: FitLaw = ([d0, d1], weights) => {
  const [, g1, g2, g3] = weights.map((weight) => weight / weights[0]);
  const middle = (g3 - g1 * g2) / (g2 - g1 * g1) / 2;
  const product = (g1 * g3 - g2 * g2) / (g2 - g1 * g1);
  const half = Math.sqrt(Math.max(middle * middle - product, (LEAST_SEPARATION * middle) ** 2));
  const [alpha, beta] = [middle - half, middle + half].map((root) => Math.log(root) / Math.log(d1 / d0));
  const second = (g1 - middle + half) / (2 * half);
  return {
    exponent: alpha,
    weightAt: (share) => weights[0] * ((1 - second) * share ** alpha + second * share ** beta),
    massWithin: (share) => weights[0] * (((1 - second) * share ** alpha) / alpha + (second * share ** beta) / beta),
  };
};

/** With b below 1, this many terms of the series for e^b reach the last bit. */
const SERIES_TERMS = 20;

/** f ∝ d^(α − 1) × exp(b d^γ), as for Weibull's law. */
export const stretchedPower: FitLaw = ([d0, d1], [g0, g1, g2, g3]) => {
  const [first, second, third] = [Math.log(g1 / g0), Math.log(g2 / g1), Math.log(g3 / g2)];
  const growth = (third - second) / (second - first);
  const bend = (second - first) / (growth - 1) ** 2;
  const span = Math.log(d1 / d0);
  const stretch = Math.log(growth) / span;
  const exponent = growth > 1 && Math.abs(bend) < 1 ? (first - bend * (growth - 1)) / span : NaN;
  const size = g0 * Math.exp(-bend);
  return {
    exponent,
    weightAt: (share) => size * share ** exponent * Math.exp(bend * share ** stretch),
    massWithin(share) {
      const b = bend * share ** stretch;
      let sum = 0;
      for (let n = 0, term = 1; n < SERIES_TERMS; n++, term *= b / n) sum += term / (exponent + n * stretch);
      return size * share ** exponent * sum;
    },
  };
};
