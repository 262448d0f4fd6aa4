// The two tables of Baumgarten and Patel 2022, "Automatic random variate generation in Python".
import { hinv, inverse, mt19937, pcg64, pinv, srou, tdr } from 'variates';

import { beta, gamma, generalizedNormal, normal } from '../laws.js';
import { js, oneByOne, printTable, python, race, ratio } from '../measure.js';

const N = 1e6;
const IN_MILLISECONDS = { per: 1e6, rounds: 16, seconds: 0.015 };
/** SciPy's SROU takes a second a run. */
const SLOW_ROUNDS = 3;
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

async function methodRow(law, method) {
  const [build, call] = METHODS[method](law);
  const sampler = build();
  const scipy = (rng) => python(`${law.python}rng = ${rng}\nsampler = sampling.${call}`, `sampler.rvs(${N})`);
  const time = await race(
    {
      setUp: js(build),
      scipySetUp: python(`${law.python}rng = mt`, `sampling.${call}`),
      fill: js(() => sampler.fill(out, mt)),
      sample: js(() => sampler.sample(N, mt)),
      scipy: scipy('mt'),
      pcgFill: js(() => sampler.fill(out, pcg)),
      pcgScipy: scipy('pcg'),
    },
    method === 'SROU' ? { ...IN_MILLISECONDS, rounds: SLOW_ROUNDS } : IN_MILLISECONDS,
  );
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

async function namedRow(law) {
  const sampler = inverse(law.complete);
  const time = await race(
    {
      inverse: js(() => sampler.fill(out, mt)),
      mt: numpy(`mt.${law.numpy}`),
      pcg: numpy(`pcg.${law.numpy}`),
      d3: oneByOne(law.d3, out),
      stdlib: oneByOne(law.stdlib, out),
    },
    IN_MILLISECONDS,
  );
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

async function floorRow(name, source, rng) {
  const time = await race({ fill: js(() => source.fill(out)), numpy: numpy(`${rng}.random(n)`) }, IN_MILLISECONDS);
  return { Uniforms: name, fill: time.fill, NumPy: time.numpy, Gain: ratio(time.numpy, time.fill) };
}

const laws = [normal, ...[0.05, 0.5, 3].map(gamma), beta(0.5, 0.5), beta(0.5, 1), beta(1.3, 1.2), beta(3, 2)];
const first = [];
for (const law of laws) {
  for (const method of law.isConcave ? Object.keys(METHODS) : ['PINV', 'HINV'])
    first.push(await methodRow(law, method));
}
printTable('Normal, gamma and beta: ms for set-up, and for 1e6 variates', first);

const second = [];
for (const shape of [0.25, 0.45, 0.75, 1, 1.5, 2, 5, 8]) second.push(await methodRow(generalizedNormal(shape), 'PINV'));
printTable('Generalized normal: ms for set-up, and for 1e6 variates', second);

const named = [];
for (const law of laws) named.push(await namedRow(law));
printTable('Generators made for one family: ms for 1e6 variates', named);

printTable('The floor: ms for 1e6 uniforms', [
  await floorRow('MT19937', mt, 'mt'),
  await floorRow('PCG64', pcg, 'pcg'),
]);
