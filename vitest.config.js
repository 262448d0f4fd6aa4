import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { sep } from 'node:path';

import { defineConfig } from 'vitest/config';

const files = ['test', 'property-tests']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name.replaceAll(sep, '/')}`))
  .filter((file) => file.endsWith('.test.ts'));

/** Such a file replaces the loaded package, so it needs a thread of its own. The others load it once between them. */
const takesAwayKernels = (file) => readFileSync(file, 'utf8').includes('without-kernels');

export const settings = {
  setupFiles: ['property-tests/seed.ts'],
  testTimeout: 120_000,
  // A thread starts sooner than a process.
  pool: 'threads',
  // The default leaves a core free, which on two cores is half the machine.
  maxWorkers: availableParallelism(),
  // Node loads the built package itself, as it does for a user.
  server: { deps: { external: [/\/dist\//] } },
};

export default defineConfig({
  test: {
    ...settings,
    projects: [
      { extends: true, test: { name: 'shared', isolate: false, include: files.filter((f) => !takesAwayKernels(f)) } },
      { extends: true, test: { name: 'isolated', include: files.filter(takesAwayKernels) } },
    ],
  },
});
