import { afterEach, expect, test, vi } from 'vitest';

import { withProgress } from '../../../src/app/cli/progress.js';

afterEach(() => void vi.restoreAllMocks());

/** What stderr shows while four batches of 1,000 points take `milliseconds` each. */
async function shown(milliseconds: number, terminals: { stderr: boolean; stdout: boolean }): Promise<string> {
  let [now, written] = [0, ''];
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const write = (text: string) => (written += text);
  for (const name of ['stdout', 'stderr'] as const) {
    vi.spyOn(process, name, 'get').mockReturnValue({ isTTY: terminals[name], write } as never);
  }
  await withProgress({ total: 4000, streaming: true }, async (advance) => {
    for (let i = 0; i < 4; i++) {
      now += milliseconds;
      advance(1000);
    }
  });
  return written;
}

test('long work shows its progress on a terminal, and wipes it at the end', async () => {
  const lines = (await shown(1000, { stderr: true, stdout: false })).split('\r\x1b[K');
  expect(lines[1]).toBe('25%: 1K points, 1K a second, 3 s left');
  expect(lines.at(-1)).toBe('');
});

test('nothing shows for quick work, in a log, or amid variates on the same screen', async () => {
  expect(await shown(100, { stderr: true, stdout: false })).toBe('');
  expect(await shown(1000, { stderr: false, stdout: false })).toBe('');
  expect(await shown(1000, { stderr: true, stdout: true })).toBe('');
});
