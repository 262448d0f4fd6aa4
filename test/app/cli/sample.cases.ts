import { describe, expect, test, vi } from 'vitest';

import { mt19937, sfc64 } from '../../../src/sources/index.js';
import fixture from '../../fixtures/command.json' with { type: 'json' };
import { rowsOf, variates } from './shell.js';

const near = (values: number[]) => values.map((x) => expect.closeTo(x, 7));

describe.each(Object.entries(fixture.variates))('%s', (line, expected) => {
  test("sample prints SciPy's variates", async () => {
    const { status, stdout, stderr } = await variates(`sample ${line} -n 6 --seed 42`);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(rowsOf(stdout).flat()).toEqual(near(expected));
  });

  if (line.includes('--source')) return;
  test('invert maps the same uniforms to them', async () => {
    const { stdout } = await variates(`invert ${line}`, fixture.uniforms.join('\n'));
    expect(rowsOf(stdout).flat()).toEqual(near(expected));
  });
});

test.each([
  ['-n1 --count 2', '-n 2', '-n'],
  ['-n 2 --domain 0,1 --domain 1,2', '-n 2 --domain 1,2', '--domain'],
])('of a repeated setting, %s, the last holds, with a warning', async (repeated, last, flag) => {
  const { status, stdout, stderr } = await variates(`sample normal --seed 1 ${repeated}`);
  expect(status).toBe(0);
  expect(stdout).toBe((await variates(`sample normal --seed 1 ${last}`)).stdout);
  expect(stderr).toContain(`warning: ${flag} is given twice`);
});

test('text and f64 hold the same doubles, across many chunks', async () => {
  const line = 'sample cauchy -n 2e4 --dimension 3 --seed 1';
  const rows = rowsOf((await variates(line)).stdout);
  const { bytes } = await variates(`${line} --format f64`);
  expect(new Set(rows.map((row) => row.length))).toEqual(new Set([3]));
  expect(rows).toHaveLength(2e4);
  expect(Buffer.from(Float64Array.from(rows.flat()).buffer).equals(bytes)).toBe(true);
});

test('csv has one heading, and the same numbers as text', async () => {
  const line = 'sample normal -n 9000 --dimension 2 --seed 1';
  const { stdout } = await variates(line);
  expect((await variates(`${line} --format csv`)).stdout).toBe(`x1,x2\n${stdout.replaceAll(' ', ',')}`);
});

test.each([3, 1100])('each of %i coordinates of Sobol is stratified', async (dimension) => {
  const { stdout } = await variates(`sample --weights 1,1,1,1 -n 4 --source sobol --dimension ${dimension}`);
  const rows = rowsOf(stdout);
  for (let j = 0; j < dimension; j++) expect(rows.map((row) => row[j]).sort()).toEqual([0, 1, 2, 3]);
});

test('without a seed, runs differ; and a seed beyond 2^53 keeps its last digit', async () => {
  const first = async (options: string) => (await variates(`sample uniform -n 1${options}`)).stdout;
  expect(await first('')).not.toBe(await first(''));
  const seeded = (digit: number) => first(` --source pcg64 --seed 1000000000000000000000${digit}`);
  expect(await seeded(1)).toBe(await seeded(1));
  expect(await seeded(1)).not.toBe(await seeded(2));
});

test.each([
  ['level-1', 'level-1'],
  ['4.2e1', 42],
  ['(42)', 42],
  ['[42]', [42]],
  ['-0.5', -0.5],
  ['1797865200123', 1797865200123],
  ['42,arrivals', [42, 'arrivals']],
  ['[42, "arrivals"]', [42, 'arrivals']],
])('--seed %s is the seed %j of the library', async (text, seed) => {
  for (const [name, source] of Object.entries({ mt19937, sfc64 })) {
    const { stdout } = await variates([
      ...`sample uniform --method exact -n 1 --source ${name} --seed`.split(' '),
      text,
    ]);
    expect(Number(stdout)).toBe(source(seed).next());
  }
});

test('a warning goes to stderr, and the variates still come', async () => {
  const { status, stdout, stderr } = await variates('sample normal --mean 1e9 --sd 1e-3 -n 2');
  expect([status, rowsOf(stdout).length]).toEqual([0, 2]);
  expect(stderr).toMatch(/^variates: warning: .*two ulps/);
});

test.each(['sample -n 1', 'inspect -n 1', 'inspect -n 1 --method pinv'])(
  '%s prints a doubt about the distribution once',
  async (line) => {
    const logged = vi.spyOn(console, 'warn');
    const { stderr } = await variates(`${line} --pdf exp(x/100)/(1+exp(x))^0.02`);
    expect(stderr.match(/^variates: warning: .*overflow/gm)).toHaveLength(1);
    expect(logged).not.toHaveBeenCalled();
  },
);
