// Bundles a snippet for the browser, as a user's build would.
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

import { build } from 'vite';

const CHECKOUT = fileURLToPath(new URL('..', import.meta.url));

/**
 * Gives the minified code, and the files that put something into it. `source` imports the package by name, and gets
 * the one that is built in `checkout`.
 */
export async function bundle(source, checkout = CHECKOUT) {
  // The entry is no real file. Its place in the checkout lets it find the package.
  const entry = join(checkout, 'snippet.js');
  const snippet = {
    name: 'snippet',
    enforce: 'pre',
    resolveId: (id) => (id === entry ? id : undefined),
    load: (id) => (id === entry ? source : undefined),
  };
  const { output } = await build({
    root: checkout,
    configFile: false,
    logLevel: 'error',
    plugins: [snippet],
    build: { write: false, rolldownOptions: { input: entry, preserveEntrySignatures: 'strict' } },
  });
  const [{ code, modules }] = output;
  const files = Object.keys(modules).filter((id) => id !== entry && modules[id].renderedLength > 0);
  return { code, files: files.map((id) => relative(checkout, id)) };
}
