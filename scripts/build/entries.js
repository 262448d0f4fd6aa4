// What package.json promises, which is what the build makes.
import { readFileSync } from 'node:fs';

export const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** `./dist/special/index.js` is built from `src/special/index.ts`, and both are named `special/index`. */
export const nameOf = (path) => path.replace(/^(\.\/)?dist\/|\.js$/g, '');

/** Each entry of the library: what users import, its name, and whether bundlers get it as separate modules. */
export const ENTRIES = Object.entries(manifest.exports)
  .filter(([, targets]) => typeof targets === 'object')
  .map(([path, targets]) => ({
    specifier: `${manifest.name}${path.slice(1)}`,
    name: nameOf(targets.default),
    hasModules: 'module' in targets,
  }));
