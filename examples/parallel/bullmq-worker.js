// Runs the jobs that bullmq.js queues, until it is stopped: node examples/parallel/bullmq-worker.js REDIS_URL
import { Worker } from 'bullmq';

import { runJob } from './portfolio.js';
import { connection, QUEUE_NAME, showError } from './redis.js';

// A worker holds a lock on its job, and can renew it in mid-job because the stream lets timers run. If the worker dies,
// the lock lapses, and another takes the job over.
const RECOVERY = { lockDuration: 4000, stalledInterval: 1000, maxStalledCount: 5 };

new Worker(QUEUE_NAME, (job) => runJob(job.data), { connection, ...RECOVERY })
  .on('completed', (job) => console.log(`Finished job ${job.id}.`))
  .on('stalled', (id) => console.log(`Job ${id} lost its worker, and is queued again.`))
  .on('error', showError);
