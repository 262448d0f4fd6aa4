// Distributions made from data, against NumPy and SciPy; and families whose parameters change at every call.
import { inverse, mt19937 } from 'variates';
import * as D from 'variates/distributions';

import { js, printTable, python, race, raceRows, ratio } from '../measure.js';

const BATCH = 2 ** 16;
const MAKERS = ['empirical', 'kde'];
const SHAPES = ['lognormal', 'cauchy'];
const dataOf = (shape, count) => inverse(D[shape]()).sample(count, 1);

const setUps = MAKERS.flatMap((maker) => SHAPES.map((shape) => ({ maker, shape })));
const setUpTimes = await raceRows(
  setUps.map(({ maker, shape }) => {
    const [small, large] = [1e5, 1e6].map((count) => dataOf(shape, count));
    const toFirstVariate = (data) => js(() => inverse(D[maker](data)).sample(1, 1));
    return { small: toFirstVariate(small), large: toFirstVariate(large) };
  }),
  { per: 1e6, rounds: 3, seconds: 0 },
);
printTable(
  'From data to the first variate',
  setUpTimes.map(({ small, large }, i) => ({
    Work: `${setUps[i].maker} of ${setUps[i].shape} data`,
    '1e5 values, ms': small,
    '1e6 values, ms': large,
    Growth: ratio(large, small),
  })),
);

const peerSetUp = (count) => `import numpy as np; from scipy import stats
rng = np.random.default_rng(1); data = rng.lognormal(size=${count}); smooth = stats.gaussian_kde(data)
shares = rng.random(data.size); shares /= shares.sum()`;
const samplings = [1e3, 1e6].flatMap((count) => {
  const data = dataOf('lognormal', count);
  const weights = mt19937(2).fill(new Float64Array(count));
  return [
    ['empirical', D.empirical(data), 'choice', `rng.choice(data, ${BATCH})`],
    ['weighted empirical', D.empirical(data, { weights }), 'choice with p', `rng.choice(data, ${BATCH}, p=shares)`],
    ['kde', D.kde(data), 'gaussian_kde.resample', `smooth.resample(${BATCH}, rng)`],
  ].map(([name, distribution, peer, statement]) => {
    const [sampler, source, out] = [inverse(distribution), mt19937(1), new Float64Array(BATCH)];
    const contestants = { ours: js(() => sampler.fill(out, source)), theirs: python(peerSetUp(count), statement) };
    return { work: `${name} of ${count.toLocaleString('en')}`, peer, contestants };
  });
});
const samplingTimes = await raceRows(
  samplings.map(({ contestants }) => contestants),
  { per: BATCH, rounds: 6 },
);
printTable(
  'Sampling from data',
  samplingTimes.map(({ ours, theirs }, i) => ({
    Work: samplings[i].work,
    'ns a variate': ours,
    Peer: samplings[i].peer,
    "Peer's ns": theirs,
    Gain: ratio(theirs, ours),
  })),
);

const CALLS = 200;
/** Our parameters and SciPy's call, for an x from 2 to 6. */
const CHANGING = {
  normal: [(x) => ({ mean: x, sd: 2 }), 'norm.ppf(u, x, 2)'],
  weibull: [(x) => ({ shape: x }), 'weibull_min.ppf(u, x)'],
  gamma: [(x) => ({ shape: x }), 'gamma.ppf(u, x)'],
  beta: [(x) => ({ a: x, b: 3 }), 'beta.ppf(u, x, 3)'],
  studentT: [(x) => ({ df: x }), 't.ppf(u, x)'],
  poisson: [(x) => ({ mean: 10 * x }), 'poisson.ppf(u, 10 * x)'],
  binomial: [(x) => ({ n: 100, p: x / 10 }), 'binom.ppf(u, 100, x / 10)'],
};
const uniforms = mt19937(1).fill(new Float64Array(CALLS));
const peerValues = `import numpy as np; from scipy import stats
pairs = list(zip(np.linspace(2, 6, ${CALLS}).tolist(), np.random.RandomState(1).random_sample(${CALLS}).tolist()))`;
const changing = [];
for (const [family, [parametersAt, call]] of Object.entries(CHANGING)) {
  const { ours, scipy } = await race(
    {
      ours: js(() => uniforms.map((u, i) => D[family](parametersAt(2 + (4 * i) / CALLS)).ppf(u))),
      scipy: python(peerValues, `[stats.${call} for x, u in pairs]`),
    },
    { per: CALLS * 1000, rounds: 6 },
  );
  changing.push({ Family: family, µs: ours, "SciPy's single ppf, µs": scipy, Gain: ratio(scipy, ours) });
}
printTable('Making a family and calling its ppf once', changing);
