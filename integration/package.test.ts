import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';

import { describe, expect, test } from 'vitest';

import { bundle } from '../scripts/bundle.js';
import { scratchFolder, start, succeed } from './processes.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const ENTRIES = Object.keys(exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `variates${path.slice(1)}`);

/** SciPy's `norm.ppf(RandomState(42).random_sample())`. */
const FIRST_NORMAL = -0.319852380625141;

const tool = (name: string) => resolve('node_modules/.bin', name);
const runModule = (code: string) => ['--input-type=module', '--eval', code];

async function pack(): Promise<string> {
  const folder = scratchFolder();
  await succeed('npm', ['pack', '--ignore-scripts', '--pack-destination', folder]);
  return join(folder, readdirSync(folder)[0]);
}

/** The working tree's files in a repository of their own, so that the state of the checkout's HEAD doesn't matter. */
async function repositoryUrl(): Promise<string> {
  const folder = scratchFolder();
  const files = await succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(folder, file));
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgSign=false'];
  for (const args of [['init'], ['add', '--all'], ['commit', '--no-verify', '--message', 'Snapshot']]) {
    await succeed('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], folder);
  }
  return `git+${pathToFileURL(folder)}`;
}

async function install(...packages: string[]): Promise<string> {
  const project = scratchFolder();
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  await succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], project);
  return project;
}

test.each([
  ['a tarball', pack],
  ['a git URL', repositoryUrl],
])('installed from %s, the library and the command work without RxJS', async (_, locate) => {
  const project = await install(await locate());
  const installed = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
  expect(installed).toEqual(['commander', 'variates']);

  const imports = ENTRIES.filter((entry) => entry !== 'variates/rxjs').map((entry) => `import '${entry}';`);
  const script = `${imports.join('')}
    import { pinv } from 'variates';
    console.log(pinv({ pdf: (x) => Math.exp((-x * x) / 2) }).sample(1, 42)[0]);`;
  expect(Number(await succeed(process.execPath, runModule(script), project))).toBeCloseTo(FIRST_NORMAL, 8);

  const command = join(project, 'node_modules/.bin/variates');
  const printed = await succeed(command, ['sample', 'normal', '-n', '1', '--seed', '42'], project);
  expect(Number(printed)).toBeCloseTo(FIRST_NORMAL, 8);

  const rxjs = await start(process.execPath, runModule("import 'variates/rxjs';"), { cwd: project }).ended;
  expect(rxjs.stderr).toContain("Cannot find package 'rxjs'");
});

test('with RxJS installed, a strict TypeScript project compiles against every entry, and runs', async () => {
  const project = await install(await pack(), 'rxjs@7.8');
  const source = `${ENTRIES.map((entry, i) => `export * as entry${i} from '${entry}';`).join('\n')}
    import { inverse, srou } from 'variates';
    import { mixture, normal, truncate } from 'variates/distributions';
    import { variates$ } from 'variates/rxjs';
    variates$(inverse(normal()), { seed: 42, count: 1 }).subscribe((chunk) => console.log(chunk[0]));
    export const own = () => [
      inverse(truncate({ pdf: (x) => Math.exp(x) }, [0, 1])),
      srou(truncate({ pdf: (x) => Math.exp(x), mode: 1 }, [0, 1])),
      inverse(mixture([{ weight: 1, distribution: normal() }, { weight: 1, distribution: { cdf: (x) => x, support: [0, 1] } }])),
    ];
    // @ts-expect-error The types are real ones, so they refuse this.
    export const misspelt = () => normal({ sigma: 1 });`;
  writeFileSync(join(project, 'main.ts'), source);
  await succeed(tool('tsc'), ['--strict', '--module', 'nodenext', '--target', 'es2022', 'main.ts'], project);
  expect(Number(await succeed(process.execPath, ['main.js'], project))).toBeCloseTo(FIRST_NORMAL, 8);
});

test('publint and attw find no fault', async () => {
  const tarball = await pack();
  expect(await succeed(tool('publint'), ['run', tarball, '--strict'])).toContain('All good');
  await succeed(tool('attw'), [tarball]);
});

describe('a bundler', () => {
  test('fits pinv and variates in 50 kB, gzipped', async () => {
    const { code, files } = await bundle("export { pinv, variates } from 'variates';");
    expect(gzipSync(code).length).toBeLessThan(50_000);
    expect(files).toContainEqual(expect.stringContaining('pinv'));
    expect(files.filter((file) => /sobol|halton|pcg|hermite|rejection|discrete|special/.test(file))).toEqual([]);
  });

  test('drops the families that are not imported', async () => {
    const { files } = await bundle("export { exponential } from 'variates/distributions';");
    expect(files).toContain('dist/modules/distributions/families/exponential.js');
    expect(files.filter((file) => /beta|normal|poisson|catalogue/.test(file))).toEqual([]);
  });

  test.each(ENTRIES)('keeps nothing of %s if nothing is used', async (entry) => {
    expect((await bundle(`import * as unused from '${entry}'; console.log(1);`)).files).toEqual([]);
  });
});
