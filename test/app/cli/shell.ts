import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Readable } from 'node:stream';

import { onTestFinished, vi } from 'vitest';

import { run } from '../../../src/app/cli/program.js';

/** The built command. */
export const MAIN = resolve('dist/app/cli/main.js');

/** It lasts as long as the test. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'variates-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs the command in this process. A line is split at its spaces, and each piece of `input` arrives on its own. */
export async function variates(line: string | string[], ...input: (string | Uint8Array)[]) {
  const written = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  for (const name of ['stdout', 'stderr'] as const) {
    const write = (data: string, done?: () => void) => {
      written[name].push(Buffer.from(data));
      done?.();
      return true;
    };
    vi.spyOn(process, name, 'get').mockReturnValue({ write, on: () => {} } as never);
  }
  vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from(input.map((piece) => Buffer.from(piece))) as never);
  try {
    const status = await run(typeof line === 'string' ? line.split(' ') : line);
    const bytes = Buffer.concat(written.stdout);
    return { status, bytes, stdout: bytes.toString(), stderr: Buffer.concat(written.stderr).toString() };
  } finally {
    vi.restoreAllMocks();
  }
}

export function rowsOf(text: string): number[][] {
  return text.match(/.+/g)?.map((line) => line.split(' ').map(Number)) ?? [];
}
