import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { onTestFinished } from 'vitest';

/** Starts a process that ends with the test at the latest. */
export function start(command: string, args: string[], options: SpawnOptions = {}) {
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name]!.setEncoding('utf8').on('data', (text) => (output[name] += text));
  }
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...output }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  return { output, ended, kill: (signal: NodeJS.Signals) => child.kill(signal) };
}

/** Runs a process that must succeed, and gives its stdout. */
export async function succeed(command: string, args: string[], cwd = '.'): Promise<string> {
  const { status, stdout, stderr } = await start(command, args, { cwd }).ended;
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}:\n${stdout}\n${stderr}`);
  return stdout;
}

/** A folder outside the checkout, removed when the test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'variates-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
