import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { afterAll, expect, test } from 'vitest';

import { rowsOf, variates } from './shell.js';

const TABLE = 'id;Latency\n1;12,5\n2;340,25\n3;NA\n4;7\n5;19\n';
const folder = mkdtempSync(join(tmpdir(), 'variates-'));
const file = join(folder, 'my times.csv');
writeFileSync(file, TABLE);
afterAll(() => rmSync(folder, { recursive: true }));

const invert = async (options: string, uniforms: string) =>
  rowsOf(
    (await variates(['invert', '--data', file, ...`--column latency${options}`.split(' ')], uniforms)).stdout,
  ).flat();

test("sample draws the data's own values, and counts the gaps once", async () => {
  const { stdout, stderr } = await variates('sample --data - --column 2 -n 4 --source sobol', TABLE);
  expect(
    rowsOf(stdout)
      .flat()
      .sort((a, b) => a - b),
  ).toEqual([7, 12.5, 19, 340.25]);
  expect(stderr).toBe('variates: warning: Skipped 1 cell that is empty or NA, on line 4.\n');
});

test('invert takes its data from a file, and the domain leaves data out', async () => {
  expect(await invert('', '0.1 0.3 0.6 0.9')).toEqual([7, 12.5, 19, 340.25]);
  expect(await invert(' --domain 12.5,19', '0.1 0.4 0.6 0.9')).toEqual([12.5, 12.5, 19, 19]);
});

test('--smooth is mirrored at the ends of the domain, and --quantiles keeps its points within it', async () => {
  const [free] = await invert(' --smooth', '0.01');
  const [mirrored] = await invert(' --smooth --domain 0,inf', '0.01');
  expect([free < 0, mirrored > 0]).toEqual([true, true]);
  const { stdout } = await variates('invert --quantiles 0.05:10,0.95:50 --domain 0,inf', '0.05 0.5 0.95');
  expect(rowsOf(stdout).flat()).toEqual([10, Math.sqrt(500), 50].map((x) => expect.closeTo(x, 6)));
});

test.each([[[]], [['--smooth']]])('inspect %j sets the data beside the variates', async (more) => {
  const plot = join(folder, 'plot.svg');
  const line = ['inspect', '--data', file, '--column', '2', ...more];
  const { mean, data, histogram } = JSON.parse((await variates([...line, '--json', '--plot', plot])).stdout);
  expect(mean).toBeCloseTo(94.6875, 9);
  expect(data.edges).toEqual(histogram.edges);
  expect(data.counts.reduce((a: number, b: number) => a + b, data.below + data.above)).toBe(4);
  expect(readFileSync(plot, 'utf8')).toMatch(/>data</);
  expect((await variates(line)).stdout).toContain('100,000 variates (left) and of 4 data');
});
