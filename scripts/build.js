// Builds dist/. With --quick, only the JavaScript: no types are checked or declared.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';

import { declareTypes } from './build/declarations.js';
import { digest, filesIn } from './build/digest.js';
import { compileKernels } from './build/kernels.js';

/** Every build removes this with the rest of dist/, and only a full one writes it. */
const STAMP = 'dist/.stamp';

/** A digest of all that a build reads and writes. */
function fingerprint() {
  const files = ['LICENSE', 'package.json', 'tsconfig.json', 'scripts/build.js'];
  const inFolders = ['scripts/build', 'src', 'dist'].flatMap(filesIn).filter((path) => !path.endsWith('.stamp'));
  return digest([...files, ...inFolders], ['assemblyscript', 'rolldown', 'typescript']);
}

const { quick } = parseArgs({ options: { quick: { type: 'boolean' } } }).values;

// npm runs this before every `npx variates` in the checkout, so with nothing to do it must be quick and touch nothing.
if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === fingerprint()) process.exit();

await compileKernels();
const { bundleAll } = await import('./build/bundles.js');
rmSync('dist', { recursive: true, force: true });
await bundleAll();
if (quick) process.exit();

declareTypes();
writeFileSync(STAMP, fingerprint());
