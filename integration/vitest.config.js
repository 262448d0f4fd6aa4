import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['integration/*.test.ts'],
    // One file at a time: each starts browsers, servers or installs, and packing may rebuild dist/.
    fileParallelism: false,
    // The tests wait for events, never for a set time. These limits only end a hang.
    testTimeout: 900_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 180_000 } },
  },
});
