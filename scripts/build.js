// Builds dist/. With --quick, only what Node needs to run it: the ES modules and the command, with no type checking.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';

import { digest, filesIn } from './build/digest.js';
import { compileKernels } from './build/kernels.js';

const require = createRequire(import.meta.url);

/** Only a full build writes this, and every build starts by removing dist/, and it with it. */
const STAMP = 'dist/.stamp';

/** A digest of all that a build reads and writes. */
function fingerprint() {
  const inputs = ['package.json', 'tsconfig.json', 'scripts/build.js', ...['scripts/build', 'src'].flatMap(filesIn)];
  const outputs = filesIn('dist').filter((path) => !path.endsWith('.stamp'));
  return digest([...inputs, ...outputs], ['assemblyscript', 'rolldown', 'typescript']);
}

const { quick } = parseArgs({ options: { quick: { type: 'boolean' } } }).values;

// npm runs this before every `npx variates` in the checkout, so with nothing to do it must be quick and touch nothing.
if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === fingerprint()) process.exit();

await compileKernels();
const { bundleModules } = await import('./build/bundles.js');
rmSync('dist', { recursive: true, force: true });
await bundleModules();
if (quick) process.exit();

const tsc = [require.resolve('typescript/bin/tsc'), '--emitDeclarationOnly'];
const { status } = spawnSync(process.execPath, tsc, { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);
writeFileSync(STAMP, fingerprint());
