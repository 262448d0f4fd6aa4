// What `estimate` costs for each point, and how many points Sobol replicates save.
import { estimate, inverse, joint, mt19937, summary } from 'variates';
import { lognormal, normal, uniform } from 'variates/distributions';

import { js, printTable, race, ratio } from '../measure.js';

const COUNT = 2 ** 22;
const TOLERANCE = 1e-3;
const SEEDS = [1, 2, 3, 4, 5];
const bell = inverse(normal());
const itself = (x) => x;

const source = mt19937(1);
const chunk = new Float64Array(2 ** 13);
const run = (sampler, model, options) => js(() => estimate(sampler, model, { count: COUNT, seed: 1, ...options }));
const fill = (use) => {
  for (let done = 0; done < COUNT; done += chunk.length) use(bell.fill(chunk, source));
};

const options = { per: COUNT, rounds: 8 };
// The engine can inline the model only while it has met no other, so the first rows run before the rest.
const times = {
  ...(await race(
    {
      'fill alone': js(() => fill(() => {})),
      'fill and summary': js(() => fill(summary().add)),
      'estimate, x': run(bell, itself),
      'estimate, x, quasi: false': run(bell, itself, { quasi: false }),
      'estimate, x, 2^20 points': js(async () => {
        for (let done = 0; done < COUNT; done += 2 ** 20) await estimate(bell, itself, { seed: done });
      }),
    },
    options,
  )),
  ...(await race(
    {
      'among other models: x²': run(bell, (x) => x * x),
      'among other models: x > 1': run(bell, (x) => x > 1),
      'among other models: a lognormal': run(inverse(lognormal()), itself),
    },
    options,
  )),
};
printTable(
  'Estimates of a trivial model of a normal, summary included',
  Object.entries(times).map(([name, time]) => ({
    Path: name,
    'ns a point': time,
    'Over fill': ratio(time, times['fill alone']),
  })),
);

async function medianCount(sampler, model, quasi) {
  const counts = [];
  for (const seed of SEEDS) counts.push((await estimate(sampler, model, { tolerance: TOLERANCE, quasi, seed })).count);
  return counts.sort((a, b) => a - b)[SEEDS.length >> 1];
}

const rows = [];
for (const [name, sampler, model] of [
  ['exp(u)', inverse(uniform()), Math.exp],
  ['cos(z)', bell, Math.cos],
  ['exp(z)', bell, Math.exp],
  ['exp((z₁ + z₂ + z₃) / 3)', joint([bell, bell, bell]), (z) => Math.exp((z[0] + z[1] + z[2]) / 3)],
]) {
  const [quasi, pseudo] = [await medianCount(sampler, model, true), await medianCount(sampler, model, false)];
  rows.push({ Model: name, Sobol: quasi, 'quasi: false': pseudo, 'Fewer points': ratio(pseudo, quasi) });
}
printTable(`Points to a tolerance of ${TOLERANCE}, the median of ${SEEDS.length} runs`, rows);
