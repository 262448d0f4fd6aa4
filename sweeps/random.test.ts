import { execFileSync } from 'node:child_process';

import { expect, test } from 'vitest';

import { binomial, poisson } from '../src/distributions/index.js';
import { mt19937 } from '../src/index.js';
import { expectExactLaw } from '../test/random/exact-law.js';
import { expectFit, REGIONS } from '../test/random/fit.js';

test.each(REGIONS)('%s fits its own CDF: %s', (method, _, generate) =>
  expectFit(method, generate, 300_000, mt19937(9)),
);

test('ten million normals fit', () => expectFit('normal', () => [0, 1], 1e7));
test('ten million exponentials fit', () => expectFit('exponential', () => [1], 1e7));

/** Every count within four sd, or for a wide law about 200 of them. */
function massesOf({ mean, variance, pmf }) {
  const reach = 4 * Math.sqrt(variance);
  const masses = [];
  for (let k = Math.max(0, Math.ceil(mean - reach)); k <= mean + reach; k += Math.ceil(reach / 100))
    masses.push([k, pmf(k)]);
  return masses;
}

const RANGES = [
  [1, 30],
  [30, 64],
  [64, 100],
  [100, 1e3],
  [1e3, 1e5],
  [1e5, 1e15],
];

test.each(RANGES)('counts have their exact probabilities, at means from %d to %d', (low, high) => {
  const { next } = mt19937(1);
  for (let i = 0; i < 60; i++) {
    const mean = low * (high / low) ** next();
    expectExactLaw('poisson', [mean], massesOf(poisson({ mean })));
    const n = Math.min(Math.ceil(2 * mean * 1000 ** (next() ** 3)), 2 ** 53 - 1);
    expectExactLaw('binomial', [n, mean / n], massesOf(binomial({ n, p: mean / n })));
  }
});

// This runs on the built package. A boxed double takes 16 bytes, and a few rare branches still make one.
test.each([
  'uniform(0, p)',
  'integer(0, i)',
  'normal(p, 2)',
  'lognormal(p, 2)',
  'truncatedNormal(p, 3, 10, 20)',
  'exponential(p)',
  'gamma(p)',
  'beta(p, 2)',
  'bernoulli(p / 40)',
  'poisson(p)',
  'poisson(100 * p)',
  'binomial(100, p / 40)',
  'categorical(list)',
  'pick(list)',
  'shuffle(list)[0]',
])('%s allocates next to nothing in a hot loop', (call) => {
  const script = `
    import { getHeapStatistics } from 'node:v8';
    import { random } from 'variates';
    const [r, list, out] = [random(1), [1.5, 2, 3], new Float64Array(5000)];
    function run() {
      for (let i = 0; i < out.length; i++) {
        const p = 0.5 + 30 * ((i * 0.618034) % 1);
        out[i] = r.${call};
      }
    }
    const growths = Array.from({ length: 400 }, () => {
      const before = getHeapStatistics().used_heap_size;
      run();
      return (getHeapStatistics().used_heap_size - before) / out.length;
    });
    console.log(growths.slice(-21).sort((a, b) => a - b)[10]);`;
  const flags = ['--no-concurrent-recompilation', '--input-type=module', '-e', script];
  expect(Number(execFileSync(process.execPath, flags, { encoding: 'utf8' }))).toBeLessThan(4);
});
