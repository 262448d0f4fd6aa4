// One simulation on many machines: node examples/parallel/bullmq.js REDIS_URL, with bullmq-worker.js on each of them.
import { Queue, QueueEvents } from 'bullmq';

import { compareWithSerial, planJobs } from './claims.js';
import { connection, QUEUE_NAME } from './redis.js';

const COUNT = 5e7;
const PARTS = 16;

const queue = new Queue(QUEUE_NAME, { connection });
// Reading the events from their beginning misses no job, however soon it ends.
const events = new QueueEvents(QUEUE_NAME, { connection, lastEventId: '0' });
await events.waitUntilReady();

const jobs = await queue.addBulk(planJobs(COUNT, PARTS).map((data) => ({ name: 'part', data })));
console.error(`Queued ${jobs.length} jobs, and waiting for workers.`);
const results = await Promise.all(jobs.map((job) => job.waitUntilFinished(events)));

await Promise.all(jobs.map((job) => job.remove()));
await Promise.all([queue.close(), events.close()]);
await compareWithSerial(results, COUNT);
