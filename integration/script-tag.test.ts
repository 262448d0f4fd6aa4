import { readFileSync } from 'node:fs';

import { expect, test } from 'vitest';

import * as all from '../dist/variates.js';
import { tour } from '../sweeps/builds/tour.js';
import { visit } from './visit.js';

const FILES = {
  '/variates.js': readFileSync('dist/variates.js', 'utf8'),
  '/sobol-21201.js': readFileSync('dist/sources/sobol-21201.js', 'utf8'),
};

const visitScript = (script: string) => visit({ ...FILES, '/': `<script type="module">${script}</script>` });

test('a plain script tag gets the whole library in one request', async () => {
  const { page, requests } = await visitScript(`
    import * as all from './variates.js';
    window.result = Promise.all(Object.values((${tour})(all, all)).map(async (use) => Array.from(await use())));`);
  const results = await page.evaluate<number[][]>('window.result');
  expect(requests).toEqual(['/', '/variates.js']);

  // A freshly built table may differ between engines, within its resolution.
  for (const [i, [name, use]] of Object.entries(tour(all, all)).entries()) {
    const expected = Array.from(await use(), (x: number) => expect.closeTo(x, 5));
    expect(results[i], name).toEqual(expected);
  }
});

test('the large Sobol table is one request more', async () => {
  const { page, requests } = await visitScript(`
    import { sobol } from './variates.js';
    import { directions } from './sobol-21201.js';
    window.result = sobol({ dimension: 2000, directions, scramble: false }).skip(1).fill(new Float64Array(2000)).at(-1);`);
  expect(await page.evaluate('window.result')).toBe(0.5);
  expect(requests.sort()).toEqual(['/', '/sobol-21201.js', '/variates.js']);
});
