import { sumOf } from '../../numerics/sums.js';
import { bdtr, bdtrc } from '../../special/binomial.js';
import { sharesAt } from '../../special/shares.js';
import { checkChance, checkCount, defineFamily } from '../declare/define.js';
import { discrete, type DiscreteFormulas } from '../declare/discrete.js';
import { logBinomialMass, staysExact } from '../declare/trials.js';
import type { DiscreteDistribution, Unimodal } from '../types.js';

export interface BinomialParameters {
  /** The number of trials. */
  n: number;
  /** The chance that a trial succeeds. */
  p: number;
}

/**
 * The number of successes in n independent trials, each of chance p.
 *
 * @example
 * inverse(binomial({ n: 20, p: 0.3 })).sample(5, 42);
 */
export const binomial = /* @__PURE__ */ defineFamily<BinomialParameters, Unimodal<DiscreteDistribution>>(
  {
    name: 'binomial',
    kind: 'discrete',
    summary: 'The successes in a fixed number of trials',
    formula: 'C(n, k) p^k (1 − p)^(n − k), 0 ≤ k ≤ n',
    parameters: {
      n: { meaning: 'the number of trials', check: checkCount },
      p: { meaning: 'the chance that a trial succeeds', check: checkChance },
    },
    example: { n: 20, p: 0.3 },
  },
  ({ n, p }) => {
    const shares = sharesAt(p);
    return discrete({
      support: [p === 1 ? n : 0, p === 0 ? 0 : n],
      logpmf: (k) => logBinomialMass(k, n - k, shares),
      cdf: (k) => bdtr(k, n, p),
      sf: (k) => bdtrc(k, n, p),
      ...(n > 0 && staysExact(p, n) && exactFormulas(n, p)),
      mode: Math.min(Math.floor((n + 1) * p), n),
      moments: { mean: n * p, variance: n * p * (1 - p) },
    });
  },
);

/** Adds the trials one by one, as in Pascal's triangle. */
function exactFormulas(n: number, p: number): Pick<DiscreteFormulas, 'pmf' | 'cdf' | 'sf'> {
  let masses = [1];
  for (let trial = 0; trial < n; trial++) {
    masses = [...masses, 0].map((mass, k, before) => mass * (1 - p) + (k > 0 ? before[k - 1] * p : 0));
  }
  const total = (from: number, to: number): number => sumOf(masses.slice(from, to));
  return { pmf: (k) => masses[k], cdf: (k) => total(0, k + 1), sf: (k) => total(k + 1, n + 1) };
}
