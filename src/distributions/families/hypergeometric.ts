import { checkInteger } from '../../core/arguments.js';
import type { Range } from '../../core/types.js';
import { sharesAt } from '../../special/shares.js';
import { checkCount, defineFamily } from '../declare/define.js';
import { discrete } from '../declare/discrete.js';
import { logBinomialMass } from '../declare/trials.js';
import { once } from '../../law/assemble.js';
import { cutIntoPanels } from '../../law/quadrature/panels.js';
import { RunningMass } from '../../law/quadrature/running-mass.js';
import type { DiscreteDistribution, Unimodal } from '../types.js';

export interface HypergeometricParameters {
  /** The number of items. */
  population: number;
  /** How many of them count as a success. */
  successes: number;
  /** How many of them are drawn. */
  draws: number;
}

/**
 * The number of successes among items drawn without replacement.
 *
 * @example
 * inverse(hypergeometric({ population: 50, successes: 20, draws: 10 })).sample(5, 42);
 */
export const hypergeometric = /* @__PURE__ */ defineFamily<HypergeometricParameters, Unimodal<DiscreteDistribution>>(
  {
    name: 'hypergeometric',
    kind: 'discrete',
    summary: 'The successes among items drawn without replacement',
    formula: 'C(successes, k) C(population − successes, draws − k) / C(population, draws)',
    parameters: {
      population: { meaning: 'the number of items', check: (name, value) => checkInteger(name, value, 1) },
      successes: { meaning: 'how many of the items count as a success', check: checkCount },
      draws: { meaning: 'how many of the items are drawn', check: checkCount },
    },
    example: { population: 50, successes: 20, draws: 10 },
  },
  ({ population, successes, draws }) => {
    checkInteger('The parameter successes of hypergeometric', successes, 0, population);
    checkInteger('The parameter draws of hypergeometric', draws, 0, population);
    const failures = population - successes;
    const left = population - draws;
    const support: Range = [Math.max(0, draws - failures), Math.min(draws, successes)];
    // Let every item be drawn by its own coin, and condition on the total. Any coin will do; this one avoids cancelling.
    const coin = sharesAt(draws / population);
    const logTotal = logBinomialMass(draws, left, coin);
    const logpmf = (k: number): number =>
      logBinomialMass(k, successes - k, coin) + logBinomialMass(draws - k, failures - (draws - k), coin) - logTotal;
    const mode = Number((BigInt(draws + 1) * BigInt(successes + 1)) / (BigInt(population) + 2n));
    const sums = once(() => new RunningMass(cutIntoPanels({ discrete: true, logDensity: logpmf }, support, [mode])));
    const mean = (draws * successes) / population;
    return discrete({
      support,
      logpmf,
      cdf: (k) => sums().below(k) / sums().total,
      sf: (k) => sums().above(k) / sums().total,
      mode,
      moments: { mean, variance: mean * (failures / population) * (left / Math.max(population - 1, 1)) },
    });
  },
);
