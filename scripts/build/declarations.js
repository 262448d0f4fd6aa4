// Checks the types, and writes the declarations.
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';

import { ENTRIES } from './entries.js';

const TYPES = 'dist/types';

/**
 * Both module systems get the same declarations, since two copies of a class with a private member would be two types.
 * They count as CommonJS, which either system may import.
 */
export function declareTypes() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const { status } = spawnSync(process.execPath, [tsc, '--emitDeclarationOnly', '--outDir', TYPES], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
  rmSync(`${TYPES}/app`, { recursive: true });
  writeFileSync(`${TYPES}/package.json`, '{ "type": "commonjs" }\n');

  for (const { name } of ENTRIES) {
    const path = posix.relative(posix.dirname(`dist/${name}`), `${TYPES}/${name}.js`);
    const text = `export * from '${path.startsWith('.') ? path : `./${path}`}';\n`;
    for (const extension of ['d.ts', 'd.cts']) writeFileSync(`dist/${name}.${extension}`, text);
  }
}
