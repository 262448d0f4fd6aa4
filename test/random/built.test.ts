// These run on the built package.
import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';

import { expect, test } from 'vitest';

import { bundle } from '../../scripts/bundle.js';

test('importing only random and mt19937 costs under 12 kB gzipped', async () => {
  const { code } = await bundle("export { mt19937, random } from 'variates';");
  expect(code).toContain('truncatedNormal');
  expect(gzipSync(code).length).toBeLessThan(12_000);
});

test('an application without random carries none of it', async () => {
  const { files } = await bundle("export { mt19937 } from 'variates';");
  expect(files.filter((file) => /mt19937/.test(file))).not.toEqual([]);
  expect(files.filter((file) => /\brandom\b/.test(file))).toEqual([]);
});

test('the hierarchical example simulates a negative binomial', () => {
  const text = execFileSync(process.execPath, ['examples/hierarchical.js'], { encoding: 'utf8' });
  const rows = [...text.matchAll(/(\d+) +([\d.]+)% +([\d.]+)%/g)].map((match) => match.slice(1).map(Number));
  expect(rows).toHaveLength(8);
  for (const [k, simulated, exact] of rows) {
    const percent = 100 * (k + 1) * 0.625 ** 2 * 0.375 ** k;
    expect(exact).toBeCloseTo(percent, 1.9);
    // Four standard errors of a million draws, and the rounding.
    expect(Math.abs(simulated - percent)).toBeLessThan(0.04 * Math.sqrt(percent) + 0.005);
  }
});
