// The built command, with real pipes.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

import { expect, onTestFinished, test } from 'vitest';

import { MAIN, temporaryFolder, variates } from '../test/app/cli/shell.js';

function start(line: string, ...nodeFlags: string[]) {
  const child = spawn(process.execPath, [...nodeFlags, MAIN, ...line.split(' ')]);
  onTestFinished(() => void child.kill());
  const ended = Promise.all([once(child, 'exit'), text(child.stderr)]).then(([[status], stderr]) => ({
    status,
    stderr,
  }));
  return { child, ended };
}

test.each(['text', 'f64'])('endless %s ends silently when its reader leaves', async (format) => {
  const { child, ended } = start(`sample normal --format ${format}`);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toEqual({ status: 0, stderr: '' });
});

test('nothing piles up behind a reader that has stalled', async () => {
  const watch = 'let most = 0; setInterval(() => most = Math.max(most, process.stdout.writableLength), 5).unref();';
  const tell = 'process.on("exit", () => console.error(most));';
  const { child, ended } = start('sample normal --format f64', '--import', `data:text/javascript,${watch}${tell}`);
  await once(child.stdout, 'readable');
  await sleep(300);
  child.stdout.destroy();
  expect(Number((await ended).stderr)).toBeLessThanOrEqual(2 ** 16);
});

test('invert answers each line as it comes, and a bad one ends it while stdin is still open', async () => {
  const { child, ended } = start('invert --weights 1,1');
  child.stdin.write('0.75\n');
  expect(`${await once(child.stdout, 'data')}`).toBe('1\n');
  child.stdin.write('oops\n');
  expect(await ended).toEqual({ status: 1, stderr: expect.stringMatching(/^variates: .*line 2.*\n$/) });
});

test.skipIf(process.platform === 'win32').each([
  ['sample normal -n 1000 --seed 1', 1],
  ['sample normal -n 1000 --seed 1 --dimension 3 --format f64', 24],
  ['sample --help', 1],
])('%s fails on a file that fills up, and leaves only whole points', async (line, pointBytes) => {
  const cwd = temporaryFolder();
  const script = `ulimit -f 1; "$0" "$1" ${line} > out`;
  const { status, stderr } = spawnSync('bash', ['-c', script, process.execPath, MAIN], { cwd, encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining('Cannot write the output') });
  const kept = readFileSync(join(cwd, 'out'));
  expect(kept.length).toBeGreaterThan(0);
  expect(pointBytes > 1 ? kept.length % pointBytes === 0 : kept.toString().endsWith('\n')).toBe(true);
  if (line.includes('--seed')) expect(kept).toEqual((await variates(line)).bytes.subarray(0, kept.length));
});
