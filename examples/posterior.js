// Eight weighings of one object, on scales of unknown precision. What does it weigh? One posterior, found in two ways.
import { random, summary } from 'variates';
import { complete } from 'variates/distributions';

const grams = [102.1, 99.4, 104.8, 101.3, 103.9, 98.7, 105.2, 102.6];
const n = grams.length;
const sum = grams.reduce((total, x) => total + x);
const squaresAbout = (weight) => grams.reduce((total, x) => total + (x - weight) ** 2, 0);

// The priors: the weight is normal, and the precision (1 / variance) of a weighing is a gamma.
const prior = { mean: 100, sd: 2, shape: 2, rate: 8 };

function show(label, mean, quantile) {
  const [low, high] = [quantile(0.025), quantile(0.975)];
  console.log(
    `${label.padEnd(9)} mean ${mean.toFixed(3)}, 95% credible interval ${low.toFixed(3)} to ${high.toFixed(3)}`,
  );
}

// With the precision integrated out, one unknown is left. Its log density, up to a constant, is all that complete needs.
const posterior = complete({
  logpdf: (weight) =>
    -(((weight - prior.mean) / prior.sd) ** 2) / 2 -
    (prior.shape + n / 2) * Math.log(prior.rate + squaresAbout(weight) / 2),
});
show('complete', posterior.mean, posterior.ppf);

// A Gibbs sampler draws each unknown in turn, given the other. The parameters change at every draw, so it uses random.
const [WARM_UP, STEPS] = [1000, 200_000];
const r = random(1);
const draws = summary();
const priorPrecision = 1 / prior.sd ** 2;
let weight = prior.mean;
for (let step = -WARM_UP; step < STEPS; step++) {
  // r.gamma takes a scale, which is 1 / rate.
  const precision = r.gamma(prior.shape + n / 2, 1 / (prior.rate + squaresAbout(weight) / 2));
  const variance = 1 / (priorPrecision + n * precision);
  weight = r.normal(variance * (priorPrecision * prior.mean + precision * sum), Math.sqrt(variance));
  if (step >= 0) draws.add(weight);
}
show('Gibbs', draws.mean, draws.quantile);
