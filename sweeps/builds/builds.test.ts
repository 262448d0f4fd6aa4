// These run on the built package.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire, SourceMap } from 'node:module';
import { dirname, join, resolve } from 'node:path';

import { describe, expect, test } from 'vitest';

import { filesIn } from '../../scripts/build/digest.js';
import { ENTRIES } from '../../scripts/build/entries.js';
import { tour } from './tour.js';

const require = createRequire(import.meta.url);
const load = (path) => import(resolve(path));
const inPage = ENTRIES.filter(({ specifier }) => !/rxjs|sobol/.test(specifier));
const merge = async (loadEntry) => Object.assign({}, ...(await Promise.all(inPage.map(loadEntry))));

const esm = await merge(({ name }) => load(`dist/${name}.js`));
const OTHERS = {
  CommonJS: await merge(({ specifier }) => require(specifier)),
  'the modules for bundlers': await merge(({ name }) => load(`dist/modules/${name}.js`)),
  'the file for a script tag': await load('dist/variates.js'),
};

const numbersOf = async (A, B, use) => Array.from(await tour(A, B)[use]());
const known = {};
const expectedOf = (use) => (known[use] ??= numbersOf(esm, esm, use));
const caught = (call) => {
  try {
    call();
  } catch (error) {
    return error;
  }
};

test.each(ENTRIES)('$specifier has the exports of its source, imported or required', async ({ specifier, name }) => {
  const names = Object.keys(await load(`src/${name}.ts`)).sort();
  expect(Object.keys(await load(`dist/${name}.js`)).sort()).toEqual(names);
  expect(Object.keys(require(specifier)).sort()).toEqual(names);
});

test('bundling changes no bit of what the source gives', async () => {
  const source = await merge(({ name }) => load(`src/${name}.ts`));
  for (const use of Object.keys(tour())) {
    expect(await expectedOf(use), use).toEqual(await numbersOf(source, source, use));
  }
});

describe.each(Object.entries(OTHERS))('%s and the ES modules', (_, other) => {
  test('are two copies with the same exports', () => {
    expect(Object.keys(other).sort()).toEqual(Object.keys(esm).sort());
    expect(other.inverse).not.toBe(esm.inverse);
  });

  test.each(Object.keys(tour()))("take each other's objects: %s", async (use) => {
    const expected = await expectedOf(use);
    expect(expected.length > 0 && expected.every(Number.isFinite)).toBe(true);
    expect(await numbersOf(other, esm, use)).toEqual(expected);
    expect(await numbersOf(esm, other, use)).toEqual(expected);
  });

  test("know each other's errors", () => {
    for (const [A, B] of [
      [esm, other],
      [other, esm],
    ]) {
      const classesOf = (error) => [error instanceof B.VariatesError, error instanceof B.FormulaError];
      expect(classesOf(caught(() => A.normal({ sd: -1 })))).toEqual([true, false]);
      expect(classesOf(caught(() => A.parseFormula('x +')))).toEqual([true, true]);
    }
  });
});

test('every source that a map names is there', () => {
  const missing = filesIn('dist')
    .filter((path) => path.endsWith('.map'))
    .flatMap((path) => JSON.parse(readFileSync(path, 'utf8')).sources.map((source) => join(dirname(path), source)))
    .filter((source) => !existsSync(source));
  expect(missing).toEqual([]);
});

test.each(['dist/shared.js', 'dist/shared.cjs', 'dist/modules/core/errors.js', 'dist/variates.js'])(
  'the map of %s leads to the right line',
  (path) => {
    const find = (file) => {
      const lines = readFileSync(file, 'utf8').split('\n');
      const line = lines.findIndex((text) => text.includes('a typed array ('));
      return [line, lines[line].indexOf('a typed array (')];
    };
    const map = new SourceMap(JSON.parse(readFileSync(`${path}.map`, 'utf8')));
    const { originalSource, originalLine } = map.findEntry(...find(path));
    expect(join(dirname(path), originalSource)).toBe(join('src/core/errors.ts'));
    expect(originalLine).toBe(find('src/core/errors.ts')[0]);
  },
);
