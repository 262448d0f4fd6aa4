import { expect, it } from 'vitest';

import * as D from '../../src/distributions/index.js';
import { inverse, joint } from '../../src/index.js';
import { ndtr } from '../../src/special/index.js';
import { gap } from './helpers.js';

/** About a hundred in each cell, and on beyond the cells. */
const u = new Float64Array(20_000).map((_, i) => ndtr(-6 + (12 * (i + 0.37)) / 20_000));
const halves = (a: Parameters<typeof D.mixture>[0][number]['distribution'], b: typeof a) =>
  D.mixture([a, b].map((distribution) => ({ weight: 1, distribution })));

/** In one dimension, a Gaussian copula takes each u to a normal and back. */
const throughCopula = (marginal: ReturnType<typeof inverse>) => joint([marginal], { spearman: 0 });
const lastStage = (marginal: ReturnType<typeof inverse>) =>
  (throughCopula(marginal).toJSON() as unknown as { stages: { kind: string }[] }).stages.at(-1)!.kind;

it.each([
  ['heavy tails', D.cauchy()],
  ['a pole', D.gamma({ shape: 0.5 })],
  ['poles where the doubles are coarse', D.beta({ a: 0.3, b: 0.3 })],
  ['a kink', D.triangular({ min: 0, mode: 0.31, max: 1 })],
  ['a gap', halves(D.uniform(), D.uniform({ min: 1.001, max: 2 }))],
  ['an atom at the end', halves(D.constant(0), D.lognormal())],
  ['an atom inside', halves(D.constant(0.3), D.normal())],
  ['counts', D.poisson({ mean: 0.2 })],
])('the cells keep to the inverter, for %s', (_, distribution) => {
  const inverter = inverse(distribution);
  const x = throughCopula(inverter).ppf(u);
  const [least, most] = [-4e-10, 4e-10].map((error) => inverter.ppf(u.map((p) => Math.min(Math.max(p + error, 0), 1))));
  expect(x.filter((value, i) => !(value >= least[i] && value <= most[i]))).toHaveLength(0);
  expect(lastStage(inverter)).toBe('normalQuantiles');
});

it('a finer inverter keeps more of its accuracy', () => {
  const law = D.gamma({ shape: 0.2 });
  expect(
    gap(
      throughCopula(inverse(law, { uResolution: 1e-14 }))
        .ppf(u)
        .map(law.cdf),
      u,
    ),
  ).toBeLessThan(1e-11);
});

it('a marginal with many steps takes no cells', () => {
  expect(lastStage(inverse(D.poisson({ mean: 500 })))).toBe('quantiles');
});
