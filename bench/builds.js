// The builds that a suite compares.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** This checkout, and before it the built checkout of another commit, if BASELINE names its folder. */
export const BUILDS = {
  ...(process.env.BASELINE && { Baseline: resolve(process.env.BASELINE) }),
  Current: fileURLToPath(new URL('..', import.meta.url)),
};
