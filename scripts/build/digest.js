// Tells whether anything that a step of the build depends on has changed.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const require = createRequire(import.meta.url);

/** The paths of the files in a folder and its subfolders, in order. */
export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return paths.filter((path) => statSync(path).isFile()).sort();
}

/** A digest of the names and contents of the files, and of the installed versions of the tools. */
export function digest(paths, tools) {
  const hash = createHash('sha256');
  for (const tool of tools) hash.update(require(`${tool}/package.json`).version);
  for (const path of paths) hash.update(path).update(readFileSync(path));
  return hash.digest('hex');
}
