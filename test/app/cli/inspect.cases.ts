import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { expect, test } from 'vitest';

import type { Findings } from '../../../src/app/cli/findings.js';
import { temporaryFolder, variates } from './shell.js';

async function findings(line: string): Promise<Findings> {
  return JSON.parse((await variates(`inspect ${line} --json --seed 1`)).stdout);
}

test('--json gives the method, the measured error, the quantiles and the counts', async () => {
  const { uError, quantiles, histogram, ...rest } = await findings(
    '--pdf 3*exp(-x) --domain 0,inf --u-resolution 1e-6',
  );
  expect(rest).toEqual({
    distribution: 'pdf 3*exp(-x) on [0, inf]',
    discrete: false,
    method: 'pinv',
    intervals: expect.any(Number),
    uResolution: 1e-6,
    warnings: [],
    mean: expect.closeTo(1, 4),
    sd: expect.closeTo(1, 4),
  });
  expect(uError!.max).toBeLessThanOrEqual(1e-6);
  expect(uError!.mean).toBeGreaterThan(1e-9);
  for (const { u, x } of quantiles) expect(Math.abs(-Math.expm1(-x) - u)).toBeLessThanOrEqual(1e-6);

  const { total, edges, counts, below, above } = histogram;
  expect([total, counts.reduce((a, b) => a + b, below + above)]).toEqual([1e5, 1e5]);
  counts.forEach((count, i) => {
    const expected = total * (Math.exp(-edges[i]) - Math.exp(-edges[i + 1]));
    expect(Math.abs(count - expected)).toBeLessThan(4 * Math.sqrt(expected));
  });
});

test('the levels of the first release keep their places in the JSON', async () => {
  const levels = (await findings('normal -n 0')).quantiles.map(({ u }) => u);
  expect(levels).toEqual([0.001, 0.01, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99, 0.999, 0.025, 0.05, 0.95, 0.975]);
});

test('a jump of the CDF is no u-error', async () => {
  expect((await findings('--cdf (x>=1)/2+x/4 --domain 0,2')).uError!.max).toBeLessThanOrEqual(1e-10);
});

test('a rejection method has quantiles, but no table and no u-error', async () => {
  const found = await findings('--pdf exp(-abs(x-7)) --method tdr');
  expect(found).toMatchObject({ method: 'tdr', intervals: null, uError: null });
  expect(found.quantiles).toContainEqual({ u: 0.75, x: expect.closeTo(7 + Math.LN2, 8) });
});

test('the text shows rounded quantiles, and a bar for each value', async () => {
  const normal = (await variates('inspect normal -n 0')).stdout;
  expect(normal).toMatch(/0\.25 +-0\.67449\n +0\.5 +0\n/);
  const { stdout } = await variates('inspect --weights 1,0,3 --source sobol -n 1024');
  expect(stdout).toMatch(/0 +25\.00% +█{14}▋\n +1 +0\.00%\n +2 +75\.00% +█{44}\n$/);
});

test.each([
  ['gamma --shape 3', ['Histogram', 'Inversion', 'u-error', 'x-error']],
  ['--pdf (0<x<1)&&1', ['Histogram', 'Inversion', 'u-error']],
  ['poisson --mean 3', ['Histogram', 'Inversion']],
])('--plot draws the charts of %s', async (line, titles) => {
  const folder = temporaryFolder();
  const path = join(folder, 'plot.svg');
  expect((await variates(['inspect', ...line.split(' '), '--plot', path])).status).toBe(0);
  const svg = readFileSync(path, 'utf8');
  expect(svg.match(/(?<=font-size="15"[^>]*>)[^<]+/g)).toEqual(titles);
  expect(svg).not.toMatch(/NaN|Infinity|<x|&&/);
});
