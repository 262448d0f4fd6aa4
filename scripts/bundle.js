// Bundles a snippet for the browser, as a user's build would.
import { fileURLToPath } from 'node:url';

import { build } from 'vite';

const CHECKOUT = fileURLToPath(new URL('..', import.meta.url));

/** Gives the minified code, and the files that put something into it. `source` imports the built package by name. */
export async function bundle(source) {
  // The entry is no real file. Its place in the checkout lets it find the package.
  const entry = `${CHECKOUT}snippet.js`;
  const snippet = {
    name: 'snippet',
    enforce: 'pre',
    resolveId: (id) => (id === entry ? id : undefined),
    load: (id) => (id === entry ? source : undefined),
  };
  const { output } = await build({
    root: CHECKOUT,
    configFile: false,
    logLevel: 'error',
    plugins: [snippet],
    build: { write: false, rolldownOptions: { input: entry, preserveEntrySignatures: 'strict' } },
  });
  const [{ code, modules }] = output;
  const files = Object.keys(modules).filter((id) => id !== entry && modules[id].renderedLength > 0);
  return { code, files: files.map((id) => id.replace(CHECKOUT, '')) };
}
