// The command over many distributions, and every example that it prints.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { expect, test } from 'vitest';

import { FAMILIES } from '../src/distributions/catalogue.js';
import { MAIN, rowsOf, temporaryFolder, variates } from '../test/app/cli/shell.js';

test
  .skipIf(process.platform === 'win32')
  .each(['--help', 'sample --help', 'invert --help', 'inspect --help', 'list --help'])(
  'each example of %s runs in a shell',
  async (line) => {
    const cwd = temporaryFolder();
    const [, examples] = (await variates(line)).stdout.split('Examples:\n');
    const script = `variates() { "$NODE" "$MAIN" "$@"; }\n${examples}`;
    const env = { ...process.env, NODE: process.execPath, MAIN };
    const { status, stdout, stderr } = spawnSync('bash', ['-eo', 'pipefail', '-c', script], {
      cwd,
      env,
      encoding: 'utf8',
    });
    expect(status, stderr).toBe(0);
    expect(stdout).not.toBe('');
  },
);

test.each(Object.keys(FAMILIES))('list names %s, and its example runs', async (name) => {
  expect((await variates('list')).stdout).toContain(`  ${name} `);
  const [example] = (await variates(`list ${name}`)).stdout.match(/inspect .*/)!;
  const { status, stdout } = await variates(`${example} -n 100`);
  expect(status).toBe(0);
  expect(stdout).not.toMatch(/NaN|undefined/);
});

test.each([
  ['lognormal --mean 100 --sd 50', '100', '50'],
  ['normal --domain 0,inf', '0.797885', '0.60281'],
  ['normal --mean 2.5 --sd 0', '2.5', '0'],
  ['cauchy', 'none', 'none'],
  ['pareto --shape 1.5', '3', 'inf'],
  ['zipf --exponent 2.5 --n inf', '1.94737', 'inf'],
  ['--pdf exp(-abs(x))', '0', '1.41421'],
  ['--cdf x^2 --domain 0,1', '0.666667', '0.235702'],
  ['--pmf 0.5^x', '1', '1.41421'],
  ['--weights 1,0,3 --domain 5,7', '6.5', '0.866025'],
  ['--quantiles 2.5%:-1.959964,97.5%:1.959964', '0', '1'],
])('%s has the mean %s and the sd %s', async (line, mean, sd) => {
  const { stdout } = await variates(`inspect ${line} -n 9`);
  expect(stdout.match(/^Mean +(\S+)\nSD +(\S+)$/m)?.slice(1)).toEqual([mean, sd]);
});

// Each is the normal distribution with mean 5, and 4 standard errors are allowed.
test.each(
  ['normal --mean 5', '--pdf exp(-(x-5)^2/2)', '--logpdf -2000-(x-5)^2/2', '--cdf ndtr(x-5)'].flatMap((law) => [
    `${law} --method tdr`,
    `${law} --method srou`,
  ]),
)('rejection draws from %s', async (line) => {
  const values = rowsOf((await variates(`sample ${line} -n 1e4 --seed 1`)).stdout).flat();
  expect(Math.abs(values.reduce((sum, x) => sum + x - 5, 0) / 1e4)).toBeLessThan(0.04);
  expect(Math.abs(values.reduce((sum, x) => sum + (x - 5) ** 2, 0) / 1e4 - 1)).toBeLessThan(0.04 * Math.SQRT2);
});

test.each(['5', '0.1 0.1 0.1', '0 0 0 0 0 0 0 0 0 0.5', '1 2 2 90', '1e-300 1 1e300', '-1e308 1e308', '1e17 2e17'])(
  'inspect and its plot take the data %s',
  async (list) => {
    const plot = join(temporaryFolder(), 'odd.svg');
    const { status, stdout, stderr } = await variates(['inspect', '--data', '-', '-n', '99', '--plot', plot], list);
    expect(status, stderr).toBe(0);
    expect(stdout + readFileSync(plot, 'utf8')).not.toMatch(/NaN|undefined|Infinity/);
  },
);
