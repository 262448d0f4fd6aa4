// tdr and srou against SciPy: sampling, set-up, and a sampler that is used once.
import { mt19937, srou, tdr } from 'variates';

import { js, printTable, python, race, ratio } from '../measure.js';

const BATCH = 2 ** 16;
/** SciPy's SROU calls Python for every trial, so it gets a shorter batch. */
const SROU_BATCH = 2 ** 12;
const { exp } = Math;

/** Each density in both languages, without its constant. */
const CASES = [
  {
    name: 'normal',
    law: {
      pdf: (x) => exp((-x * x) / 2),
      dpdf: (x) => -x * exp((-x * x) / 2),
      support: [-Infinity, Infinity],
      mode: 0,
    },
    area: Math.sqrt(2 * Math.PI),
    pdf: 'exp(-x * x / 2)',
    dpdf: '-x * exp(-x * x / 2)',
  },
  {
    name: 'gamma(3)',
    law: { pdf: (x) => x * x * exp(-x), dpdf: (x) => x * (2 - x) * exp(-x), support: [0, Infinity], mode: 2 },
    area: 2,
    pdf: 'x * x * exp(-x)',
    dpdf: 'x * (2 - x) * exp(-x)',
  },
  {
    name: 'beta(1.3, 1.2)',
    law: {
      pdf: (x) => x ** 0.3 * (1 - x) ** 0.2,
      dpdf: (x) => (0.3 - 0.5 * x) * x ** -0.7 * (1 - x) ** -0.8,
      support: [0, 1],
      mode: 0.6,
    },
    area: 0.619879,
    pdf: 'x ** 0.3 * (1 - x) ** 0.2',
    dpdf: '(0.3 - 0.5 * x) * x ** -0.7 * (1 - x) ** -0.8 if 0 < x < 1 else (inf if x == 0 else -inf)',
  },
  {
    name: 'beta(3, 2)',
    law: { pdf: (x) => x * x * (1 - x), dpdf: (x) => x * (2 - 3 * x), support: [0, 1], mode: 2 / 3 },
    area: 1 / 12,
    pdf: 'x * x * (1 - x)',
    dpdf: 'x * (2 - 3 * x)',
  },
];

const METHODS = [
  {
    name: 'tdr',
    batch: BATCH,
    build: ({ law }) => tdr(law),
    peer: ({ law }) => `TransformedDensityRejection(Law, mode=${law.mode}`,
  },
  {
    name: 'srou',
    batch: SROU_BATCH,
    build: ({ law, area }) => srou(law, { area }),
    peer: ({ law, area }) => `SimpleRatioUniforms(Law, mode=${law.mode}, pdf_area=${area}`,
  },
];

const pythonSetup = ({ law, pdf, dpdf }) => `
from math import exp, inf, inf as Infinity
import numpy as np
from scipy.stats.sampling import SimpleRatioUniforms, TransformedDensityRejection
class Law:
    pdf = staticmethod(lambda x: ${pdf})
    dpdf = staticmethod(lambda x: ${dpdf})
rng, domain = np.random.Generator(np.random.MT19937(1)), (${law.support})
`;

const source = mt19937(1);
const sampling = [];
const setUp = [];

for (const { name, batch, build, peer } of METHODS) {
  const out = new Float64Array(batch);
  for (const density of CASES) {
    const row = { Method: name, Density: density.name };
    const sampler = build(density);
    const peerBuild = `${peer(density)}, domain=domain, random_state=rng)`;
    const draws = await race(
      {
        fill: js(() => sampler.fill(out, source)),
        sample: js(() => sampler.sample(batch, source)),
        SciPy: python(`${pythonSetup(density)}sampler = ${peerBuild}`, `sampler.rvs(${batch})`),
      },
      { per: batch },
    );
    sampling.push({ ...row, ...draws, 'SciPy ÷ fill': ratio(draws.SciPy, draws.fill) });
    const { ours, theirs } = await race(
      { ours: js(() => build(density).draw(source)), theirs: python(pythonSetup(density), peerBuild) },
      { per: 1000 },
    );
    setUp.push({ ...row, 'Set-up and a draw': ours, "SciPy's set-up": theirs, Ratio: ratio(theirs, ours) });
  }
}

printTable('Rejection on MT19937, ns a variate', sampling);
printTable('Rejection set-up, µs (srou is given its area)', setUp);
