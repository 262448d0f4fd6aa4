// tdr and srou against SciPy: sampling, set-up, and a sampler that is used once.
import { mt19937, srou, tdr } from 'variates';

import { beta, gamma, normal } from '../laws.js';
import { js, printTable, python, race, ratio } from '../measure.js';

const BATCH = 2 ** 16;
/** SciPy's SROU calls Python for every trial, so it gets a shorter batch. */
const SROU_BATCH = 2 ** 12;

const LAWS = [normal, gamma(3), beta(1.3, 1.2), beta(3, 2)];

const METHODS = [
  {
    name: 'tdr',
    batch: BATCH,
    build: ({ density }) => tdr(density),
    peer: ({ density }) => `TransformedDensityRejection(law, mode=${density.mode}`,
  },
  {
    name: 'srou',
    batch: SROU_BATCH,
    build: ({ density, area }) => srou(density, { area }),
    peer: ({ density }) => `SimpleRatioUniforms(law, mode=${density.mode}, pdf_area=1`,
  },
];

const source = mt19937(1);
const sampling = [];
const setUp = [];

for (const { name, batch, build, peer } of METHODS) {
  const out = new Float64Array(batch);
  for (const bare of LAWS) {
    const law = { ...bare, density: { ...bare.density, dpdf: bare.dpdf, mode: bare.complete.mode } };
    const row = { Method: name, Density: law.name };
    const sampler = build(law);
    const peerBuild = `sampling.${peer(law)}, random_state=mt)`;
    const draws = await race(
      {
        fill: js(() => sampler.fill(out, source)),
        sample: js(() => sampler.sample(batch, source)),
        SciPy: python(`${law.python}sampler = ${peerBuild}`, `sampler.rvs(${batch})`),
      },
      { per: batch },
    );
    sampling.push({ ...row, ...draws, Gain: ratio(draws.SciPy, draws.fill) });
    const { ours, theirs } = await race(
      { ours: js(() => build(law).draw(source)), theirs: python(law.python, peerBuild) },
      { per: 1000 },
    );
    setUp.push({ ...row, 'Set-up and a draw': ours, "SciPy's set-up": theirs, Gain: ratio(theirs, ours) });
  }
}

printTable('Rejection on MT19937, ns a variate', sampling);
printTable('Rejection set-up, µs (srou is given its area)', setUp);
