import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

import { expect, onTestFinished, test } from 'vitest';

import { launchChromium } from '../scripts/browser.js';
import { bundle } from '../scripts/bundle.js';

/** Every source and every method that has a kernel, in batches large enough to use it. */
const SCRIPT = `
  import { dau, dgt, halton, hinv, mt19937, pcg64, pinv, sobol, tdr, variates } from 'variates';
  import { normal } from 'variates/distributions';
  import { parseFormula } from 'variates/formula';

  async function drawAll() {
    const formula = pinv({ pdf: parseFormula('exp(-x^2/2)').value });
    const quasi = [() => sobol({ dimension: 3, seed: 42 }), () => halton({ dimension: 3, seed: 42 })];
    const pseudo = [() => mt19937(42), () => pcg64(42)];
    const runs = [
      ...[formula, hinv(normal()), dgt([1, 0, 3])].flatMap((sampler) => [...pseudo, ...quasi].map((s) => [sampler, s])),
      ...[tdr(normal()), dau([5, 1, 0, 3])].flatMap((sampler) => pseudo.map((s) => [sampler, s])),
    ];
    const digests = [];
    for (const [sampler, open] of runs) {
      for await (const chunk of variates(sampler, { source: open(), count: 2 ** 16, chunkSize: 2 ** 16 })) {
        digests.push(new Uint32Array(await crypto.subtle.digest('SHA-256', chunk)).join());
      }
    }
    const emptyModule = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);
    const allowed = await WebAssembly.compile(emptyModule).then(() => true, () => false);
    return { allowed, digests, first: formula.sample(1, 42)[0] };
  }
  window.result = drawAll();`;

const POLICIES: Record<string, string> = {
  '/forbidden': "default-src 'self'",
  '/allowed': "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
};

test('a page that forbids WebAssembly draws the same bits as one that allows it', async () => {
  const { code } = await bundle(SCRIPT);
  const server = createServer(({ url = '' }, response) => {
    if (url === '/main.js') return response.writeHead(200, { 'content-type': 'text/javascript' }).end(code);
    if (!POLICIES[url]) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': POLICIES[url] });
    response.end('<script type="module" src="/main.js"></script>');
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const browser = await launchChromium();
  onTestFinished(() => browser.close());

  const resultAt = async (path: string) => {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
    return page.evaluate<{ allowed: boolean; digests: string[]; first: number }>('window.result');
  };
  const [forbidden, allowed] = [await resultAt('/forbidden'), await resultAt('/allowed')];

  expect([forbidden.allowed, allowed.allowed]).toEqual([false, true]);
  expect(new Set(forbidden.digests).size).toBe(16);
  expect(forbidden.digests).toEqual(allowed.digests);
  // SciPy's norm.ppf(RandomState(42).random_sample()).
  expect(forbidden.first).toBeCloseTo(-0.319852380625141, 8);
});
