import { expect, test } from 'vitest';

import { bundle } from '../scripts/bundle.js';
import { visit } from './visit.js';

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

const FORBIDDING = "default-src 'self'";
const ALLOWING = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

test('a page that forbids WebAssembly draws the same bits as one that allows it', async () => {
  const { code } = await bundle(SCRIPT);
  const resultAt = async (policy: string) => {
    const files = { '/': '<script type="module" src="/main.js"></script>', '/main.js': code };
    const { page } = await visit(files, { 'content-security-policy': policy });
    return page.evaluate<{ allowed: boolean; digests: string[]; first: number }>('window.result');
  };
  const [forbidden, allowed] = [await resultAt(FORBIDDING), await resultAt(ALLOWING)];

  expect([forbidden.allowed, allowed.allowed]).toEqual([false, true]);
  expect(new Set(forbidden.digests).size).toBe(16);
  expect(forbidden.digests).toEqual(allowed.digests);
  // SciPy's norm.ppf(RandomState(42).random_sample()).
  expect(forbidden.first).toBeCloseTo(-0.319852380625141, 8);
});
