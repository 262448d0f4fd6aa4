// One simulation on every core, or on as many threads as you say: node examples/parallel/piscina.js [THREADS]
import { availableParallelism } from 'node:os';

import { Piscina } from 'piscina';

import { planJobs, report, showProgress } from './portfolio.js';

const MOST_ATTEMPTS = 3;

const threads = Number(process.argv[2] ?? availableParallelism());
if (!Number.isInteger(threads) || threads < 1) {
  console.error('Give a whole number of threads from 1 up, or none for one on each core.');
  process.exit(2);
}
const filename = new URL('portfolio.js', import.meta.url).href;
const pool = new Piscina({ filename, name: 'runJob', minThreads: threads, maxThreads: threads });

/** Piscina replaces a thread that dies, but leaves it to us to run its job again. */
async function runWithRetries(job, attempt = 1) {
  try {
    return await pool.run(job);
  } catch (error) {
    if (attempt === MOST_ATTEMPTS) throw error;
    console.error(`Running a job again: ${error.message}`);
    return runWithRetries(job, attempt + 1);
  }
}

const jobs = planJobs();
let done = 0;
showProgress(done, jobs.length);
const results = await Promise.all(
  jobs.map(async (job) => {
    const result = await runWithRetries(job);
    showProgress(++done, jobs.length);
    return result;
  }),
);
await pool.destroy();
console.log(report(results));
