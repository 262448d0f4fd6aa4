// Preloaded into an example, this sends one worker the signal that FATE names, partway through its first job. A thread
// exits instead. The file that TOMBSTONE names is created at that moment, which spares the other workers.
import { writeFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

import { dirichlet } from 'variates';

/** A job of the examples has 128 chunks. */
const FATAL_CHUNK = 50;

const joints = Object.getPrototypeOf(dirichlet([1, 1]));
const { fillFrom } = joints;
let chunks = 0;

joints.fillFrom = function (out, source) {
  if (++chunks === FATAL_CHUNK && isFirstToDie()) {
    if (isMainThread) process.kill(process.pid, process.env.FATE);
    else process.exit(1);
  }
  return fillFrom.call(this, out, source);
};

function isFirstToDie() {
  try {
    writeFileSync(process.env.TOMBSTONE, '', { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
    return false;
  }
}
