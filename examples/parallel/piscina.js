// One simulation on every core: node examples/parallel/piscina.js
import { Piscina } from 'piscina';

import { compareWithSerial, planJobs } from './claims.js';

const COUNT = 5e7;
const PARTS = 16;
const MOST_ATTEMPTS = 3;

const pool = new Piscina({ filename: new URL('claims.js', import.meta.url).href, name: 'runJob' });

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

const results = await Promise.all(planJobs(COUNT, PARTS).map((job) => runWithRetries(job)));
await pool.destroy();
await compareWithSerial(results, COUNT);
