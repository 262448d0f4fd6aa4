import { defineConfig } from 'vitest/config';

import { settings } from '../vitest.config.js';

export default defineConfig({
  test: {
    ...settings,
    // The properties run again here, on more cases.
    include: ['sweeps/**/*.test.ts', 'property-tests/**/*.test.ts'],
    env: { RUNS: process.env.RUNS ?? '100' },
    testTimeout: 600_000,
  },
});
