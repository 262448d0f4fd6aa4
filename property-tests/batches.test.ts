// What tdr, srou, dgt and dau draw depends on the uniforms alone: not on the calls, nor on whether a kernel runs.
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';

import * as V from '../src/index.js';
import { AliasLookup, GuideLookup } from '../src/kernels/discrete.js';
import { HatTable } from '../src/kernels/hat.js';
import { withoutKernels } from '../test/without-kernels.js';
import { NORMAL, NORMAL_AREA } from '../test/methods/rejection/densities.js';

const twins = await withoutKernels();
const WEIGHTS = Array.from({ length: 301 }, (_, i) => (i % 3) * 0.9 ** (i % 100));
const KERNELS = {
  hat: vi.spyOn(HatTable.prototype, 'sift'),
  guide: vi.spyOn(GuideLookup.prototype, 'mapBlock'),
  alias: vi.spyOn(AliasLookup.prototype, 'mapBlock'),
};

const SAMPLERS: [string, (v: typeof V) => V.Sampler, keyof typeof KERNELS | undefined][] = [
  ['tdr', (v) => v.tdr(NORMAL), 'hat'],
  ['tdr under a loose hat', (v) => v.tdr(NORMAL, { maxSqueezeHatRatio: 0.1 }), 'hat'],
  ['tdr with c = 0', (v) => v.tdr(NORMAL, { c: 0, maxSqueezeHatRatio: 0.5 }), undefined],
  ['srou', (v) => v.srou(NORMAL, { area: NORMAL_AREA }), undefined],
  ['dgt', (v) => v.dgt(WEIGHTS, { domain: [-7, Infinity], guideFactor: 0.5 }), 'guide'],
  ['dgt with gaps', (v) => v.dgt({ pmf: (k) => WEIGHTS[k], support: [0, 300] }), 'guide'],
  ['dau', (v) => v.dau(WEIGHTS, { domain: [-7, Infinity] }), 'alias'],
];

const sizes = fc.array(fc.oneof(fc.nat(3), fc.nat(120), fc.integer({ min: 2040, max: 2060 })), { maxLength: 5 });
const firstDifference = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Array.from(a).findIndex((x, i) => !Object.is(x, b[i]));

function wrapped(seed: number) {
  const inner = V.mt19937(seed);
  return V.fromFunction(() => inner.next());
}

describe.each(SAMPLERS)('%s', (_, build, kernel) => {
  const sampler = build(V);

  it('gives the same variates in any batches as one by one, and takes the same uniforms', () => {
    fc.assert(
      fc.property(sizes, fc.nat(), fc.constantFrom(V.mt19937, V.pcg64, wrapped), (batches, seed, make) => {
        const [batched, single] = [make(seed), make(seed)];
        for (const n of batches) {
          const expected = Array.from({ length: n }, () => sampler.draw(single));
          expect(firstDifference(expected, sampler.sample(n, batched))).toBe(-1);
          // A uniform that was kept or dropped would show here, or in the next batch.
          expect(batched.next()).toBe(single.next());
        }
      }),
    );
  });

  it('gives the same bits without WebAssembly', () => {
    vi.clearAllMocks();
    expect(firstDifference(sampler.sample(30_001, 5), build(twins).sample(30_001, 5))).toBe(-1);
    expect(Object.keys(KERNELS).find((name) => KERNELS[name as 'hat'].mock.calls.length > 0)).toBe(kernel);
  });
});
