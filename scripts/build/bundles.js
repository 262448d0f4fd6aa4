// Makes all the JavaScript in dist/. docs/guide/install.md says which tool gets which build.
import { chmodSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

import { rolldown } from 'rolldown';

import { compact } from './compact.js';
import { ENTRIES, manifest, nameOf } from './entries.js';

const PACKAGES = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
const isPackage = (id) => id.startsWith('node:') || PACKAGES.some((name) => `${id}/`.startsWith(`${name}/`));

const sourceOf = (name) => resolve(`src/${name}.ts`);
const inputOf = (entries) => Object.fromEntries(entries.map(({ name }) => [name, sourceOf(name)]));
const entry = (specifier) => ENTRIES.find((candidate) => candidate.specifier === specifier);

/** The package holds src/, so a map need not repeat it. */
const MAPPED = { dir: 'dist', sourcemap: true, sourcemapExcludeSources: true };

/** The bundler's own minifier would undo the line breaks of `compact`. */
const FOR_NODE = { ...MAPPED, plugins: compact, minify: false };

/** Writes each output. A warning, such as one of an import that was not found, ends the build. */
async function write(options, ...outputs) {
  const onLog = (level, log, report) => report(level === 'warn' ? 'error' : level, log);
  const checks = { pluginTimings: false };
  const bundle = await rolldown({
    external: isPackage,
    experimental: { attachDebugInfo: 'none' },
    checks,
    onLog,
    ...options,
  });
  for (const output of outputs) await bundle.write(output);
  await bundle.close();
}

/**
 * Every file costs Node about a millisecond, and so does every few hundred names that one file takes from another. So
 * one file holds what most programs need, and each other entry holds only what is its own.
 */
function forNode() {
  const common = new Set(['variates', 'variates/distributions'].map((specifier) => sourceOf(entry(specifier).name)));
  const output = (format, extension) => ({
    ...FOR_NODE,
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `[name].${extension}`,
    codeSplitting: { groups: [{ name: 'shared', test: (id) => common.has(id) }] },
  });
  const commonJs = { ...output('cjs', 'cjs'), strict: true, esModule: true, externalLiveBindings: false };
  return write({ input: inputOf(ENTRIES) }, output('esm', 'js'), commonJs);
}

/** Any bundler can drop a module that is not used, but within one it keeps whatever it can't prove harmless. */
function forBundlers() {
  const input = inputOf(ENTRIES.filter(({ hasModules }) => hasModules));
  return write({ input }, { ...MAPPED, dir: 'dist/modules', preserveModules: true, preserveModulesRoot: 'src' });
}

/** One file that imports nothing, and whose map holds the sources, so that the two can be copied anywhere. */
function forPages() {
  const entries = ['variates', 'variates/distributions', 'variates/formula', 'variates/special'].map(entry);
  const source = entries.map(({ name }) => `export * from ${JSON.stringify(sourceOf(name))};`).join('\n');
  const input = '\0page';
  const page = {
    name: 'page',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? source : null),
  };
  // Compressing would work out constant expressions, perhaps to other last bits than the engine does.
  const minify = { compress: false, mangle: { keepNames: { class: true, function: false } } };
  const postBanner = `/*! ${manifest.name} ${manifest.version}\n\n${readFileSync('LICENSE', 'utf8')}*/`;
  const output = { file: manifest.unpkg, sourcemap: true, charset: 'ascii', minify, postBanner };
  return write({ input, external: [], plugins: [page] }, output);
}

/** The command has its own copy of the code, split where it imports on demand, but shares the large Sobol table. */
async function command() {
  const table = entry('variates/sobol-21201');
  const external = (id, _, isResolved) => (isResolved ? resolve(id) === sourceOf(table.name) : isPackage(id));
  const paths = (id) => (isPackage(id) ? id : table.specifier);
  const input = inputOf([{ name: nameOf(manifest.bin.variates) }]);
  await write(
    { input, external, makeAbsoluteExternalsRelative: false },
    { ...FOR_NODE, chunkFileNames: 'app/cli/[name].js', paths },
  );
  chmodSync(manifest.bin.variates, 0o755);
}

export async function bundleAll() {
  for (const make of [forNode, forBundlers, forPages, command]) await make();
}
