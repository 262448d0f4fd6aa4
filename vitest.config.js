import { availableParallelism } from 'node:os';

import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts', 'property-tests/**/*.test.ts'],
    setupFiles: ['property-tests/seed.ts'],
    testTimeout: 120_000,
    // A thread starts sooner than a process. Each file still gets its own, since some take away WebAssembly.
    pool: 'threads',
    // The default leaves a core free, which on two cores is half the machine.
    maxWorkers: availableParallelism(),
    // Node loads the built package itself, as it does for a user.
    server: { deps: { external: [/\/dist\//] } },
  },
});
