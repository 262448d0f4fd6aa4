// Every example that the command prints.
import { spawnSync } from 'node:child_process';

import { expect, test } from 'vitest';

import { FAMILIES } from '../src/distributions/catalogue.js';
import { MAIN, temporaryFolder, variates } from '../test/app/cli/shell.js';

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
