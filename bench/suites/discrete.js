// dgt and dau against SciPy: sampling, set-up from many weights, and a small table that is used once.
import { dau, dgt, mt19937 } from 'variates';

import { js, printTable, python, race, ratio } from '../measure.js';

const BATCH = 2 ** 16;
const METHODS = [
  { method: dgt, peer: 'DiscreteGuideTable' },
  { method: dau, peer: 'DiscreteAliasUrn' },
];

/** The same weights on both sides: our mt19937 equals NumPy's RandomState. */
const weightsOf = (count) => mt19937(2).fill(new Float64Array(count));
const pythonSetup = (peer, count) => `
import numpy as np
from scipy.stats.sampling import ${peer} as Method
weights = np.random.RandomState(2).random_sample(${count})
rng = np.random.Generator(np.random.MT19937(1))
`;

const source = mt19937(1);
const out = new Float64Array(BATCH);
const sampling = [];
const setUp = [];
const once = [];

for (const { method, peer } of METHODS) {
  for (const count of [5, 100, 10_000, 1_000_000]) {
    const sampler = method(weightsOf(count));
    const times = await race(
      {
        fill: js(() => sampler.fill(out, source)),
        sample: js(() => sampler.sample(BATCH, source)),
        SciPy: python(
          `${pythonSetup(peer, count)}sampler = Method(weights, random_state=rng)`,
          `sampler.rvs(${BATCH})`,
        ),
      },
      { per: BATCH },
    );
    const weights = count.toLocaleString('en');
    sampling.push({ Method: method.name, Weights: weights, ...times, Gain: ratio(times.SciPy, times.fill) });
  }
}

for (const { method, peer } of METHODS) {
  const five = Array.from(weightsOf(5));
  const times = await race({
    'Set-up and a draw': js(() => method(five).draw(source)),
    "SciPy's set-up": python(pythonSetup(peer, 5), 'Method(weights, random_state=rng)'),
  });
  once.push({ Method: method.name, ...times, Gain: ratio(times["SciPy's set-up"], times['Set-up and a draw']) });
}

for (const { method, peer } of METHODS) {
  for (const count of [1e5, 1e6, 1e7]) {
    const weights = weightsOf(count);
    const times = await race(
      {
        variates: js(() => method(weights)),
        SciPy: python(pythonSetup(peer, count), 'Method(weights, random_state=rng)'),
      },
      { per: count, rounds: 3 },
    );
    setUp.push({
      Method: method.name,
      Weights: count.toLocaleString('en'),
      ...times,
      Gain: ratio(times.SciPy, times.variates),
    });
  }
}

printTable('Discrete sampling on MT19937, ns a variate', sampling);
printTable('Discrete set-up, ns a weight', setUp);
printTable('A new table of five weights, ns', once);
