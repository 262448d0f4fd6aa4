// One simulation on many machines: node examples/parallel/bullmq.js REDIS_URL, with bullmq-worker.js on each of them.
import { randomUUID } from 'node:crypto';
import { constants } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';

import { Queue } from 'bullmq';

import { planJobs, report, showProgress } from './portfolio.js';
import { connection, QUEUE_NAME, showError } from './redis.js';

const POLL_MS = 200;
/** How long Redis may be away before the run gives up. */
const PATIENCE_MS = 60_000;
/** Long enough for a running job to end, or for a dead worker's lock to lapse. */
const CLEAN_UP_MS = 10_000;

const queue = new Queue(QUEUE_NAME, { connection }).on('error', showError);
// BullMQ's own ids start again at 1 in an empty Redis, so one run could take another's results for its own.
const run = randomUUID();
const parts = planJobs().map((data, i) => ({ id: `${run}-${i}`, data, wasSent: false, result: undefined }));

const interruption = new AbortController();
for (const name of ['SIGINT', 'SIGTERM']) {
  // Only once, so that a second Ctrl-C ends the process at once.
  process.once(name, () => {
    process.exitCode = 128 + constants.signals[name];
    interruption.abort(new Error('Interrupted.'));
  });
}

/** Settles as `work` does, unless that takes over `ms`, or `signal` aborts first. */
function within(ms, work, signal) {
  signal?.throwIfAborted();
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`Gave up waiting for Redis after ${ms / 1000} s.`)), ms);
    const abort = () => reject(signal.reason);
    signal?.addEventListener('abort', abort);
    work()
      .then(resolve, reject)
      .finally(() => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', abort);
      });
  });
}

/** Asks after a job, where listening for its events would wait for ever once a restart had lost it. */
async function advance(part) {
  const state = await queue.getJobState(part.id);
  if (interruption.signal.aborted) return;
  if (state === 'unknown') {
    if (part.wasSent) console.error(`Job ${part.id} was lost, and is sent again.`);
    // If Redis has this id after all, it ignores the copy.
    await queue.add('part', part.data, { jobId: part.id, attempts: 3 });
    part.wasSent = true;
  } else if (state === 'completed' || state === 'failed') {
    const job = await queue.getJob(part.id);
    if (job && state === 'failed') throw new Error(`Job ${part.id} failed: ${job.failedReason}`);
    part.result = job?.returnvalue;
  }
}

async function collect() {
  for (let shown = -1; ; await sleep(POLL_MS)) {
    for (const part of parts) if (!part.result) await within(PATIENCE_MS, () => advance(part), interruption.signal);
    const done = parts.filter(({ result }) => result).length;
    if (done > shown) showProgress((shown = done), parts.length);
    if (done === parts.length) return parts.map(({ result }) => result);
  }
}

/** A job that is running is locked, and can be removed only once it has ended. */
async function removeJobs() {
  const removeAll = () => Promise.all(parts.map(({ id }) => queue.remove(id)));
  while ((await removeAll()).includes(0)) await sleep(POLL_MS);
}

function fail(message) {
  console.error(message);
  process.exitCode ||= 1;
}

console.error(`Run ${run} needs at least one bullmq-worker.js.`);
try {
  console.log(report(await collect()));
} catch (error) {
  fail(error.message);
}
await within(CLEAN_UP_MS, removeJobs).catch((error) => fail(`${error.message} Jobs of this run may be left behind.`));
// Closing the queue would wait for a Redis that is away.
process.exit();
