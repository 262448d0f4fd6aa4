import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';

import { describe, expect, test } from 'vitest';

import { ENTRIES as ALL, manifest } from '../scripts/build/entries.js';
import { bundle } from '../scripts/bundle.js';
import { tour } from '../sweeps/builds/tour.js';
import { install, pack, repositoryUrl } from './install.js';
import { start, succeed } from './processes.js';

const ENTRIES: string[] = ALL.map(({ specifier }) => specifier);
const WITHOUT_RXJS = ENTRIES.filter((entry) => entry !== 'variates/rxjs');

/** SciPy's `norm.ppf(RandomState(42).random_sample())`. */
const FIRST_NORMAL = -0.319852380625141;

const tool = (name: string) => resolve('node_modules/.bin', name);
const runModule = (code: string) => ['--input-type=module', '--eval', code];

/** The text of a CommonJS function that gives the numbers of the whole tour, as JSON. */
const TOUR = `async function takeTour() {
  const all = Object.assign({}, ${WITHOUT_RXJS.map((entry) => `require('${entry}')`)});
  const results = [];
  for (const use of Object.values((${tour})(all, all))) results.push(Array.from(await use()));
  return JSON.stringify(results);
}`;

test.each([
  ['a tarball', pack],
  ['a git URL', repositoryUrl],
])('installed from %s, the library and the command work without RxJS', async (_, locate) => {
  const project = await install(await locate());
  const installed = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
  expect(installed).toEqual([...Object.keys(manifest.dependencies), 'variates'].sort());

  const draw = 'console.log(pinv({ pdf: (x) => Math.exp((-x * x) / 2) }).sample(1, 42)[0]);';
  const imports = `${WITHOUT_RXJS.map((entry) => `import '${entry}';`).join('')} import { pinv } from 'variates';`;
  const requires = `${WITHOUT_RXJS.map((entry) => `require('${entry}');`).join('')} const { pinv } = require('variates');`;
  // The flag makes this Node refuse to require an ES module, as those before 20.19 do.
  for (const args of [runModule(imports + draw), ['--no-experimental-require-module', '--eval', requires + draw]]) {
    expect(Number(await succeed(process.execPath, args, project))).toBeCloseTo(FIRST_NORMAL, 8);
  }

  const failure = ['--enable-source-maps', '--eval', "require('variates').mt19937(NaN)"];
  const { stderr } = await start(process.execPath, failure, { cwd: project }).ended;
  expect(stderr).toMatch(/variates\/src\/\S+\.ts:\d+\n.*throw /);

  const uncaught = runModule("import { mt19937 } from 'variates'; mt19937(NaN);");
  const trace = (await start(process.execPath, uncaught, { cwd: project }).ended).stderr;
  expect(trace).toMatch(/at readSeed .*\n +at mt19937 /);
  expect(trace.length).toBeLessThan(3000);

  const command = join(project, 'node_modules/.bin/variates');
  const printed = await succeed(command, ['sample', 'normal', '-n', '1', '--seed', '42'], project);
  expect(Number(printed)).toBeCloseTo(FIRST_NORMAL, 8);

  const rxjs = await start(process.execPath, runModule("import 'variates/rxjs';"), { cwd: project }).ended;
  expect(rxjs.stderr).toContain("Cannot find package 'rxjs'");
});

test("the library loads none of the command's packages", async () => {
  const project = await install(await pack(), 'rxjs@7.8');
  for (const name of Object.keys(manifest.dependencies))
    rmSync(join(project, 'node_modules', name), { recursive: true });
  await succeed(process.execPath, runModule(ENTRIES.map((entry) => `import '${entry}';`).join('')), project);
  await succeed(process.execPath, ['--eval', ENTRIES.map((entry) => `require('${entry}');`).join('')], project);
});

test('Jest with its defaults gets the numbers that Node does, also in jsdom', async () => {
  const project = await install(await pack(), 'rxjs@7.8');
  writeFileSync(join(project, 'tour.js'), `${TOUR} module.exports = takeTour;`);
  await succeed(
    process.execPath,
    ['--eval', "require('./tour')().then((json) => fs.writeFileSync('tour.txt', json))"],
    project,
  );
  const tests = `
    const { lastValueFrom } = require('rxjs');
    const { inverse, mt19937, variates, VariatesError } = require('variates');
    const { normal } = require('variates/distributions');
    const { variates$ } = require('variates/rxjs');

    const sampler = inverse(normal());
    test('the tour', async () => {
      expect((await require('./tour')()) === require('fs').readFileSync('tour.txt', 'utf8')).toBe(true);
    });
    test('entropy', () => expect(sampler.sample(2)).not.toEqual(sampler.sample(2)));
    test('errors', () => expect(() => normal({ sd: -1 })).toThrow(VariatesError));
    test('RxJS', async () => {
      expect(await lastValueFrom(variates$(sampler, { seed: 1, count: 2 }))).toEqual(sampler.sample(2, 1));
    });
    test('arrays from another realm', () => {
      const [uniforms, out] = require('vm').runInNewContext('[Float64Array.of(0.25), new Float64Array(100)]');
      expect(sampler.ppf(uniforms)[0]).toBe(sampler.ppf(0.25));
      expect([...sampler.fill(out, mt19937(1))]).toEqual([...sampler.sample(100, 1)]);
    });
    test('an endless stream lets a timer end it', async () => {
      const controller = new AbortController();
      setTimeout(() => controller.abort('Enough.'), 10);
      const drain = async () => { for await (const chunk of variates(sampler, { signal: controller.signal })); };
      await expect(drain()).rejects.toBe('Enough.');
    });`;
  writeFileSync(join(project, 'package.test.js'), tests);
  for (const flags of [[], ['--env=jsdom']]) {
    const report = await succeed(tool('jest'), ['--json', '--no-cache', '--testTimeout=300000', ...flags], project);
    expect(JSON.parse(report).numPassedTests).toBe(6);
  }
});

test('a strict TypeScript project compiles against every entry and runs, under each way to find modules', async () => {
  const project = await install(await pack(), 'rxjs@7.8');
  const source = `${ENTRIES.map((entry, i) => `export * as entry${i} from '${entry}';`).join('\n')}
    import { map } from 'rxjs';
    import { inverse } from 'variates';
    import { normal } from 'variates/distributions';
    import { variates$ } from 'variates/rxjs';
    variates$(inverse(normal()), { seed: 42, count: 1 }).pipe(map((chunk) => chunk[0])).subscribe(console.log);
    // @ts-expect-error The types are real ones, so they refuse this.
    export const misspelt = () => normal({ sigma: 1 });`;
  const write = (name: string, text: string) => writeFileSync(join(project, name), text);
  for (const name of ['imported.mts', 'required.cts', 'bundled.mts']) write(name, source);
  // One module system takes the other's objects.
  write(
    'made.cts',
    "import { FormulaError } from 'variates/formula'; export const error = new FormulaError('', 1, 1);",
  );
  write('taken.mts', "import { error } from './made.cjs'; error satisfies import('variates').VariatesError;");

  const compile = (...args: string[]) => succeed(tool('tsc'), ['--strict', '--target', 'es2022', ...args], project);
  await compile('--module', 'node16', 'imported.mts', 'required.cts', 'taken.mts');
  await compile('--module', 'esnext', '--moduleResolution', 'bundler', '--verbatimModuleSyntax', 'bundled.mts');
  for (const file of ['imported.mjs', 'required.cjs', 'bundled.mjs']) {
    expect(Number(await succeed(process.execPath, [file], project))).toBeCloseTo(FIRST_NORMAL, 8);
  }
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

  test('fits random and mt19937 in 12 kB, gzipped', async () => {
    const { code, files } = await bundle("export { mt19937, random } from 'variates';");
    expect(gzipSync(code).length).toBeLessThan(12_000);
    expect(files.filter((file) => /sobol|joe-kuo|methods\/|law\//.test(file))).toEqual([]);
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
