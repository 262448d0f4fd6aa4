import { describe, expect, test } from 'vitest';

import { gamma } from '../../src/distributions/index.js';
import * as withKernels from '../../src/index.js';
import { withoutKernels } from '../without-kernels.js';

const law = gamma({ shape: 0.05 });
const tables = [withKernels.hinv(law), withKernels.pinv(law), withKernels.pinv(law, { order: 8 })];
const uniforms = withKernels.mt19937(1).fill(new Float64Array(20_001));

describe.each([
  ['with WebAssembly', withKernels],
  ['without WebAssembly', await withoutKernels()],
])('a batch %s equals single calls', (_, { restoreInverter }) => {
  const restored = tables.map((table) => restoreInverter(table.toJSON()));
  // The tables take turns, so that each finds another in its place.
  const expectSame = (u) => {
    for (const table of [...restored, ...restored]) {
      const batch = table.ppf(u);
      expect(u.findIndex((value, i) => !Object.is(table.ppf(value), batch[i]))).toBe(-1);
    }
  };

  test('for an odd count', () => expectSame(uniforms));

  test('where every u needs a search', () => expectSame(uniforms.map((u) => 1 - u ** 4 * 1e-6)));

  test('off the grid of 2^-53', () => expectSame(uniforms.map((u) => u ** 20)));

  test('among numbers that are not uniforms', () => {
    const strays = [NaN, -1e-300, -0, 1, 1.5, Infinity];
    expectSame(uniforms.map((u, i) => (i % 3000 === 0 ? strays[(i / 3000) % strays.length] : u)));
  });
});
