import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';

import { describe, expect, test } from 'vitest';

import { scratchFolder, start } from './processes.js';

function example(name: string, args: string[] = [], { doomed = false } = {}) {
  const preload = doomed ? ['--import', new URL('die-in-mid-job.js', import.meta.url).href] : [];
  const env = { ...process.env, TOMBSTONE: join(scratchFolder(), 'tombstone') };
  return start(process.execPath, [...preload, `examples/parallel/${name}.js`, ...args], { env });
}

/**
 * With t = √(x / 20), a claim's t is gamma(4), and the deductible is t = 5. So the share of claims that are paid is
 * P(Poisson(5) < 4).
 */
const SHARE_PAID = Math.exp(-5) * (1 + 5 + 25 / 2 + 125 / 6);

function expectSerialResult({ status, stdout, stderr }: { status: number; stdout: string; stderr: string }) {
  expect(status, stderr).toBe(0);
  const [parallel, serial] = stdout.split('\n').map((line) => line.match(/\d+/g)?.map(Number));
  expect(parallel).toEqual(serial);
  const [paid, count] = parallel!;
  expect(paid / count).toBeCloseTo(SHARE_PAID, 3);
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function startRedis(): Promise<string> {
  const port = await freePort();
  const redis = start('redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    `${port}`,
    '--save',
    '',
    '--dir',
    scratchFolder(),
  ]);
  await expect.poll(() => redis.output.stdout).toContain('Ready to accept connections');
  return `redis://127.0.0.1:${port}`;
}

describe('Piscina', () => {
  test('gives the serial result', async () => {
    expectSerialResult(await example('piscina').ended);
  });

  test('gives it when a thread is killed in mid-job', async () => {
    const run = await example('piscina', [], { doomed: true }).ended;
    expect(run.stderr).toContain('Running a job again');
    expectSerialResult(run);
  });
});

describe('BullMQ', () => {
  test('gives the serial result', async () => {
    const url = await startRedis();
    example('bullmq-worker', [url]);
    example('bullmq-worker', [url]);
    expectSerialResult(await example('bullmq', [url]).ended);
  });

  test('gives it when a worker is killed in mid-job', async () => {
    const url = await startRedis();
    const producer = example('bullmq', [url]);
    expect(await example('bullmq-worker', [url], { doomed: true }).ended).toMatchObject({
      signal: 'SIGKILL',
      stdout: '',
    });
    const survivor = example('bullmq-worker', [url]);
    expectSerialResult(await producer.ended);
    expect(survivor.output.stdout).toContain('lost its worker');
  });
});
