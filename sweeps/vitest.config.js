import { defineConfig } from 'vitest/config';

import quick from '../vitest.config.js';

export default defineConfig({
  test: {
    ...quick.test,
    // The properties run again here, on more cases.
    include: ['sweeps/**/*.test.ts', 'property-tests/**/*.test.ts'],
    env: { RUNS: process.env.RUNS ?? '100' },
    testTimeout: 600_000,
  },
});
