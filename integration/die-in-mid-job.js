// Preloaded into an example, this kills one worker partway through its first job. The file that TOMBSTONE names is
// created at that moment, which keeps the other workers alive.
import { writeFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

import { pinv } from 'variates';

/** A job of the examples has 382 chunks. */
const FATAL_CHUNK = 100;

const tables = Object.getPrototypeOf(pinv({ pdf: () => 1, support: [0, 1] }));
const { fill } = tables;
let chunks = 0;

tables.fill = function (out, source) {
  if (++chunks === FATAL_CHUNK && isFirstToDie()) {
    if (isMainThread) process.kill(process.pid, 'SIGKILL');
    else process.exit(1);
  }
  return fill.call(this, out, source);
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
