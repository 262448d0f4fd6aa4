import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';

import { beforeAll, describe, expect, test } from 'vitest';

import { planJobs, report, runJob } from '../examples/parallel/portfolio.js';
import { scratchFolder, start } from './processes.js';

/** With a `fate`, one worker gets that signal in mid-job. */
function example(name: string, args: string[] = [], fate?: NodeJS.Signals) {
  const preload = fate ? ['--import', new URL('die-in-mid-job.js', import.meta.url).href] : [];
  const env = { ...process.env, FATE: fate, TOMBSTONE: join(scratchFolder(), 'tombstone') };
  const started = start(process.execPath, [...preload, `examples/parallel/${name}.js`, ...args], { env });
  return {
    ...started,
    says: (text: string) => expect.poll(() => started.output.stderr).toContain(text),
    meetsFate: () => expect.poll(() => existsSync(env.TOMBSTONE)).toBe(true),
  };
}

let serial: string;
beforeAll(async () => {
  const results = [];
  for (const job of planJobs()) results.push(await runJob(job));
  serial = report(results);
});

async function expectSerialResult(run: ReturnType<typeof example>) {
  const { status, stdout, stderr } = await run.ended;
  expect(status, stderr).toBe(0);
  expect(stdout).toBe(`${serial}\n`);
  expect(stderr).toContain('16 of 16 jobs done');
  expect(stderr).not.toContain('Warning');
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A Redis that saves nothing, so a restart empties it. */
async function startRedis() {
  const address = ['127.0.0.1', `${await freePort()}`];
  let server: ReturnType<typeof start>;
  const redis = {
    url: `redis://${address.join(':')}`,
    async start() {
      server = start('redis-server', [
        '--bind',
        address[0],
        '--port',
        address[1],
        '--save',
        '',
        '--dir',
        scratchFolder(),
      ]);
      await expect.poll(() => server.output.stdout).toContain('Ready to accept connections');
    },
    async stop() {
      server.kill('SIGKILL');
      await server.ended;
    },
    /** The keys whose names hold the id of a job. */
    jobs: () =>
      `${execFileSync('redis-cli', ['-h', address[0], '-p', address[1], 'keys', '*-*-*-*-*-*'])}`.match(/\S+/g) ?? [],
  };
  await redis.start();
  return redis;
}

test('the portfolio has the mean and the spread that its lines and correlations imply', () => {
  const [property, liability, motor, storms] = [20, 15, 12, 10 * Math.sqrt(1.5)];
  const own = property ** 2 + liability ** 2 + motor ** 2 + storms ** 2;
  const shared = property * (0.3 * liability + 0.2 * motor + 0.5 * storms) + motor * (0.4 * liability + 0.1 * storms);
  const [mean, margin, sd] = /Mean +(\S+) ± (\S+)\s+Standard deviation +(\S+)/.exec(serial)!.slice(1).map(Number);
  expect(Math.abs(mean - (40 + 25 + 72 + 15))).toBeLessThan(2 * margin);
  expect(sd).toBeCloseTo(Math.sqrt(own + 2 * shared), 1);
});

describe('Piscina', () => {
  test.each(['1', '3'])('gives the serial result on %s threads', (threads) =>
    expectSerialResult(example('piscina', [threads])),
  );

  test('gives it when a thread is killed in mid-job', async () => {
    const run = example('piscina', [], 'SIGKILL');
    await expectSerialResult(run);
    expect(run.output.stderr).toContain('Running a job again');
  });
});

describe('BullMQ', () => {
  test('gives it to each of two runs at once, and leaves no job behind', async () => {
    const { url, jobs } = await startRedis();
    const runs = [example('bullmq', [url]), example('bullmq', [url])];
    await expect.poll(jobs).toHaveLength(32);
    const workers = [example('bullmq-worker', [url]), example('bullmq-worker', [url])];
    await Promise.all(runs.map(expectSerialResult));
    expect(jobs()).toEqual([]);
    expect(workers.map(({ output }) => output.stderr).join('')).not.toContain('Warning');
  });

  test('gives it when a worker is killed in mid-job', async () => {
    const { url } = await startRedis();
    const run = example('bullmq', [url]);
    expect(await example('bullmq-worker', [url], 'SIGKILL').ended).toMatchObject({ signal: 'SIGKILL', stdout: '' });
    const survivor = example('bullmq-worker', [url]);
    await expectSerialResult(run);
    expect(survivor.output.stdout).toContain('lost its worker');
  });

  test('gives it when Redis restarts in mid-job, and so does a run that starts afterwards', async () => {
    const redis = await startRedis();
    const run = example('bullmq', [redis.url]);
    await run.says('0 of 16');
    const worker = example('bullmq-worker', [redis.url], 'SIGSTOP');
    await worker.meetsFate();
    await redis.stop();
    await run.says('ECONNREFUSED');
    await redis.start();
    const next = example('bullmq', [redis.url]);
    await expect.poll(redis.jobs).toHaveLength(32);
    worker.kill('SIGCONT');
    await Promise.all([run, next].map(expectSerialResult));
    expect(run.output.stderr).toContain('is sent again');
    expect(redis.jobs()).toEqual([]);
  });

  test('gives it with a worker that was idle during a restart', async () => {
    const redis = await startRedis();
    const worker = example('bullmq-worker', [redis.url]);
    await expectSerialResult(example('bullmq', [redis.url]));
    await redis.stop();
    await worker.says('ECONNREFUSED');
    await redis.start();
    await expectSerialResult(example('bullmq', [redis.url]));
  });

  test("removes its jobs on Ctrl-C, the running one too, and keeps another run's", async () => {
    const { url, jobs } = await startRedis();
    const run = example('bullmq', [url]);
    await run.says('0 of 16');
    await example('bullmq', [url]).says('0 of 16');
    await example('bullmq-worker', [url], 'SIGSTOP').meetsFate();
    run.kill('SIGINT');
    const { status, stdout, stderr } = await run.ended;
    expect([status, stdout], stderr).toEqual([130, '']);
    const [, id] = /Run (\S+)/.exec(stderr)!;
    expect(jobs().filter((key) => key.includes(id))).toEqual([]);
    expect(jobs()).toHaveLength(16);
  });

  test('ends on Ctrl-C while Redis is away, and says what it could not do', async () => {
    const redis = await startRedis();
    const run = example('bullmq', [redis.url]);
    await run.says('0 of 16');
    await redis.stop();
    await run.says('ECONNREFUSED');
    run.kill('SIGINT');
    expect(await run.ended).toMatchObject({ status: 130, stderr: expect.stringContaining('may be left behind') });
  });
});
