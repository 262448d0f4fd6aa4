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
    sample: js(() => sampler.sample(N, mt)),
    scipy: scipy('mt'),
    pcgFill: js(() => sampler.fill(out, pcg)),
    pcgScipy: scipy('pcg'),
  };
}

function methodRow([law, method], time) {
  return {
    Distribution: law.name,
    Method: method,
    'Set-up': time.setUp,
    'SciPy set-up': time.scipySetUp,
    'Set-up gain': ratio(time.scipySetUp, time.setUp),
    'MT sample': time.sample,
    'MT fill': time.fill,
    'MT SciPy': time.scipy,
    'MT gain': ratio(time.scipy, time.fill),
    'PCG fill': time.pcgFill,
    'PCG SciPy': time.pcgScipy,
    'PCG gain': ratio(time.pcgScipy, time.pcgFill),
  };
}

const numpy = (statement) =>
  python(
    `import numpy as np\nmt, pcg, n = np.random.Generator(np.random.MT19937(1)), np.random.default_rng(1), ${N}`,
    statement,
  );

function namedContestants(law) {
  const sampler = inverse(law.complete);
  return {
    inverse: js(() => sampler.fill(out, mt)),
    mt: numpy(`mt.${law.numpy}`),
    pcg: numpy(`pcg.${law.numpy}`),
    d3: oneByOne(law.d3, out),
    stdlib: oneByOne(law.stdlib, out),
  };
}

function namedRow(law, time) {
  return {
    Distribution: law.name,
    'inverse, MT': time.inverse,
    'NumPy, MT': time.mt,
    'NumPy, PCG': time.pcg,
    'd3-random': time.d3,
    stdlib: time.stdlib,
    'Gain on NumPy, PCG': ratio(time.pcg, time.inverse),
    'Gain on d3-random': ratio(time.d3, time.inverse),
    'Gain on stdlib': ratio(time.stdlib, time.inverse),
  };
}

const floorContestants = ([, source, rng]) => ({ fill: js(() => source.fill(out)), numpy: numpy(`${rng}.random(n)`) });

function floorRow([name], time) {
  return { Uniforms: name, fill: time.fill, NumPy: time.numpy, Gain: ratio(time.numpy, time.fill) };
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
const floors = [
  ['MT19937', mt, 'mt'],
  ['PCG64', pcg, 'pcg'],
];

await table('Normal, gamma and beta: ms for set-up, and for 1e6 variates', first, methodContestants, methodRow);
await table('Generalized normal: ms for set-up, and for 1e6 variates', second, methodContestants, methodRow);
await table('Generators made for one family: ms for 1e6 variates', laws, namedContestants, namedRow);
await table('The floor: ms for 1e6 uniforms', floors, floorContestants, floorRow);
