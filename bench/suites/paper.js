// The two tables of Baumgarten and Patel 2022, "Automatic random variate generation in Python".
import { hinv, inverse, mt19937, pcg64, pinv, srou, tdr } from 'variates';

import { beta, gamma, generalizedNormal, normal } from '../laws.js';
import { js, oneByOne, printTable, python, raceRows, ratio } from '../measure.js';

const N = 1e6;
const IN_MILLISECONDS = { per: 1e6, rounds: 12, seconds: 0.03 };
const out = new Float64Array(N);
const [mt, pcg] = [mt19937(1), pcg64(1)];

/** For each method: how we build it, and how SciPy does, with `rng` for its generator. */
const METHODS = {
  PINV: (law) => [() => pinv(law.density), 'NumericalInversePolynomial(law, random_state=rng)'],
  HINV: (law) => [() => hinv(law.complete), 'NumericalInverseHermite(law, random_state=rng)'],
  TDR: (law) => [
    () => tdr(law.complete),
    `TransformedDensityRejection(law, mode=${law.complete.mode}, random_state=rng)`,
  ],
  SROU: (law) => [
    () => srou({ ...law.density, mode: law.complete.mode }, { area: law.area }),
    `SimpleRatioUniforms(law, mode=${law.complete.mode}, pdf_area=1, random_state=rng)`,
  ],
};

function methodContestants([law, method]) {
  const [build, call] = METHODS[method](law);
  const sampler = build();
  const scipy = (rng) => python(`${law.python}rng = ${rng}\nsampler = sampling.${call}`, `sampler.rvs(${N})`);
  return {
    setUp: js(build),
    scipySetUp: python(`${law.python}rng = mt`, `sampling.${call}`),
    fill: js(() => sampler.fill(out, mt)),
    scipy: scipy('mt'),
    pcgFill: js(() => sampler.fill(out, pcg)),
    pcgScipy: scipy('pcg'),
  };
}

function methodRow([law, method], time) {
  return {
    Distribution: law.name,
    Method: method,
    'Set-up, ms': time.setUp,
    'Its gain': ratio(time.scipySetUp, time.setUp),
    'ns a variate': time.fill,
    'Gain on MT19937': ratio(time.scipy, time.fill),
    'Gain on PCG64': ratio(time.pcgScipy, time.pcgFill),
  };
}

const numpy = (statement) => python(`import numpy as np\npcg, n = np.random.default_rng(1), ${N}`, statement);

function namedContestants(law) {
  const sampler = inverse(law.complete);
  return {
    inverse: js(() => sampler.fill(out, mt)),
    pcg: numpy(`pcg.${law.numpy}`),
    d3: oneByOne(law.d3, out),
    stdlib: oneByOne(law.stdlib, out),
  };
}

function namedRow(law, time) {
  return {
    Distribution: law.name,
    inverse: time.inverse,
    'Gain on NumPy': ratio(time.pcg, time.inverse),
    'Gain on d3-random': ratio(time.d3, time.inverse),
    'Gain on stdlib': ratio(time.stdlib, time.inverse),
  };
}

async function table(title, cases, contestants, row) {
  const times = await raceRows(cases.map(contestants), IN_MILLISECONDS);
  printTable(
    title,
    cases.map((each, i) => row(each, times[i])),
  );
}

const laws = [normal, ...[0.05, 0.5, 3].map(gamma), beta(0.5, 0.5), beta(0.5, 1), beta(1.3, 1.2), beta(3, 2)];
const methodsFor = (law) => (law.isConcave ? Object.keys(METHODS) : ['PINV', 'HINV']);
const first = laws.flatMap((law) => methodsFor(law).map((method) => [law, method]));
const second = [0.25, 0.45, 0.75, 1, 1.5, 2, 5, 8].map((shape) => [generalizedNormal(shape), 'PINV']);

// A million variates in milliseconds is one in nanoseconds.
await table("Against SciPy's methods", [...first, ...second], methodContestants, methodRow);
await table('Against generators made for one family, in ns a variate', laws, namedContestants, namedRow);
