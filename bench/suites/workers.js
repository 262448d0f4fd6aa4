// The simulation of examples/parallel, on one Piscina worker and on two.
import { Piscina } from 'piscina';

import { planJobs } from '../../examples/parallel/portfolio.js';
import { js, printTable, race, ratio } from '../measure.js';

const COUNT = 2 ** 24;
const jobs = planJobs(COUNT);
const filename = new URL('../../examples/parallel/portfolio.js', import.meta.url).href;

const pools = [1, 2].map(
  (threads) => new Piscina({ filename, name: 'runJob', minThreads: threads, maxThreads: threads }),
);
const [one, two] = pools.map((pool) => js(() => Promise.all(jobs.map((job) => pool.run(job)))));
const times = await race({ one, two }, { per: COUNT, rounds: 8 });
await Promise.all(pools.map((pool) => pool.destroy()));

printTable('Piscina workers, ns per year of the portfolio', [
  { 'One worker': times.one, 'Two workers': times.two, Gain: ratio(times.one, times.two) },
]);
