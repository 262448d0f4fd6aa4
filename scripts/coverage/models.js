// The models whose intervals are measured. qmc_quad.py has their twins, and scripts/fixtures/estimate.py their means.
import { readFileSync } from 'node:fs';

import { estimate, inverse, joint } from 'variates';
import { lognormal, normal, pareto, uniform } from 'variates/distributions';

const { means } = JSON.parse(readFileSync(new URL('../../test/fixtures/estimate.json', import.meta.url), 'utf8'));
const [flat, bell] = [inverse(uniform()), inverse(normal())];
const path = (steps) => joint(Array(steps).fill(bell));
const itself = (x) => x;
/** 100.06 cells of 256, so that all 32 replicates of that length often agree. */
const STEP = 0.39086;

export const MODELS = Object.entries({
  'smooth and bounded': [flat, Math.exp],
  'a lognormal': [inverse(lognormal()), itself],
  'a lognormal, σ = 2': [inverse(lognormal({ sigma: 2 })), itself],
  'a Pareto tail, shape 3': [inverse(pareto({ shape: 3 })), itself],
  'a Pareto tail, shape 1.5': [inverse(pareto({ shape: 1.5 })), itself],
  "a step near a cell's edge": [flat, (u) => u < STEP],
  'a knock-out there': [flat, (u) => (u < STEP ? u : 0.2)],
  'a step there, plus a second uniform': [joint([flat, flat]), (u) => (u[0] < STEP ? 0.5 : 0) + u[1]],
  'an event of 1e-4': [bell, (z) => z > 3.719],
  'an event of 1%, in 8 dimensions': [path(8), (z) => z[0] + z[1] > 3.29],
  'a payoff in 8 dimensions': [path(8), (z) => Math.max(z.reduce((a, b) => a + b) / Math.sqrt(8), 0)],
  'growth in 3 dimensions': [path(3), (z) => Math.exp((z[0] + z[1] + z[2]) / 3)],
}).map(([name, [sampler, model]]) => ({ name, sampler, model, truth: means[name] }));

/** One estimate for each seed from 0 up, without its summary. */
export async function repeat({ sampler, model }, options, runs) {
  const results = [];
  for (let seed = 0; seed < runs; seed++) {
    results.push({ ...(await estimate(sampler, model, { ...options, seed })), summary: undefined });
  }
  return results;
}

/** `width` is the median half-interval, over the error that 95% of the runs stay within. */
export function score(results, truth) {
  const share = (holds) => results.filter(holds).length / results.length;
  const quantile = (of, p) => Float64Array.from(results, of).sort()[Math.floor(p * results.length)];
  const half = quantile(({ interval: [low, high] }) => (high - low) / 2, 0.5);
  return {
    held: share(({ interval: [low, high] }) => low <= truth && truth <= high),
    half,
    width: half / quantile(({ mean }) => Math.abs(mean - truth), 0.95),
    warned: share(({ warnings }) => warnings?.length > 0),
    converged: share(({ converged }) => converged),
    calls: quantile(({ count }) => count, 0.5),
  };
}
