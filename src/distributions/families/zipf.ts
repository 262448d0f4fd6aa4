import { invalidArgument } from '../../core/errors.js';
import { powerSum } from '../../special/power-sum.js';
import { checkNotNegative, defineFamily } from '../declare/define.js';
import { discrete } from '../declare/discrete.js';
import type { DiscreteDistribution, Moments, Unimodal } from '../types.js';

export interface ZipfParameters {
  /** From 0 up; and above 1 if `n` is Infinity. */
  exponent: number;
  /** The last rank. Default: Infinity. */
  n?: number;
}

function checkLastRank(name: string, value: unknown): number {
  if (value === Infinity || (Number.isSafeInteger(value) && (value as number) >= 1)) return value as number;
  throw invalidArgument(name, 'a whole number from 1 to 2^53 − 1, or Infinity', value);
}

/**
 * Zipf's law of ranks, with pmf(k) ∝ k^−exponent for k from 1 to n. Without n it is the zeta distribution.
 *
 * @example
 * inverse(zipf({ exponent: 2.5 })).sample(5, 42);
 */
export const zipf = /* @__PURE__ */ defineFamily<ZipfParameters, Unimodal<DiscreteDistribution>>(
  {
    name: 'zipf',
    kind: 'discrete',
    summary: 'A rank whose chance falls as a power, as with words or cache keys',
    formula: 'in proportion to k^−exponent, 1 ≤ k ≤ n',
    parameters: {
      exponent: { meaning: 'the power at which the chances fall', check: checkNotNegative },
      n: { meaning: 'the last rank', check: checkLastRank, default: Infinity },
    },
    example: { exponent: 2.5 },
  },
  ({ exponent, n }) => {
    if (n === Infinity && exponent <= 1) {
      throw invalidArgument('The parameter exponent of zipf', 'above 1 unless you give n, the last rank', exponent);
    }
    const rest = powerSum(exponent, 2, n);
    const total = 1 + rest;
    return discrete({
      support: [1, n],
      pmf: (k) => k ** -exponent / total,
      logpmf: (k) => 0 - exponent * Math.log(k) - Math.log1p(rest),
      cdf: (k) => powerSum(exponent, 1, k) / total,
      sf: (k) => powerSum(exponent, k + 1, n) / total,
      // From the integral of k^−exponent, which has an inverse.
      guess: (lower, upper) =>
        exponent > 1
          ? ((exponent - 1) * upper * total + (n + 0.5) ** (1 - exponent)) ** (1 / (1 - exponent))
          : exponent < 1
            ? ((1 - exponent) * lower * total + 0.5 ** (1 - exponent)) ** (1 / (1 - exponent))
            : 0.5 * Math.exp(lower * total),
      mode: 1,
      moments: () => momentsOf(exponent, n, rest),
    });
  },
);

/** They are taken about 1, where a large exponent puts nearly all the mass. `rest` is the sum from k = 2. */
function momentsOf(exponent: number, n: number, rest: number): Moments {
  const [first, second] = [powerSum(exponent - 1, 2, n), powerSum(exponent - 2, 2, n)];
  const excess = (first - rest) / (1 + rest);
  const variance = second < Infinity ? (second - 2 * first + rest) / (1 + rest) - excess * excess : Infinity;
  return { mean: 1 + excess, variance };
}
