import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['sweeps/**/*.test.ts'], setupFiles: ['property-tests/seed.ts'], testTimeout: 600_000 },
});
