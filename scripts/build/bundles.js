// Bundles the library and the command.
import { chmodSync, readFileSync } from 'node:fs';

import { build } from 'rolldown';

const { bin, dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const ENTRIES = ['index', 'distributions/index', 'formula/index', 'rxjs/index', 'sources/sobol-21201', 'special/index'];
const COMMAND = 'app/cli/main';

const PACKAGES = Object.keys({ ...dependencies, ...peerDependencies });
const external = (id) => id.startsWith('node:') || PACKAGES.some((name) => id === name || id.startsWith(`${name}/`));

const inputs = (names) => Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));

export async function bundleModules() {
  const output = { dir: 'dist', sourcemap: true, chunkFileNames: 'chunks/[name]-[hash].js' };
  await build({ input: inputs(ENTRIES), external, output });
  await build({ input: inputs([COMMAND]), external, output: { ...output, chunkFileNames: 'app/cli/[name].js' } });
  chmodSync(bin.variates, 0o755);
}
