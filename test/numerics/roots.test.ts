import { describe, expect, it } from 'vitest';

import { solveIncreasing, solveIncreasingInteger } from '../../src/numerics/roots.js';

const LINE = [-Infinity, Infinity] as const;
const stepAt = (edge) => (x) => Number(x >= edge);

describe('solveIncreasing', () => {
  it.each([0, Number.MIN_VALUE, -1e-300, 0.1, -7, 1e300, Number.MAX_VALUE])(
    'finds a step at %d from any guess',
    (edge) => {
      for (const guess of [undefined, NaN, 0, -1e308, 1e-200, edge]) {
        let calls = 0;
        const counted = (x) => (calls++, stepAt(edge)(x));
        expect(solveIncreasing(counted, 0.5, LINE, guess)).toBe(edge);
        expect(calls).toBeLessThan(450);
      }
    },
  );

  it('gives the start of a flat stretch', () => {
    expect(solveIncreasing((x) => Math.min(x, 1) + Math.max(x - 5, 0), 1, LINE, 4)).toBe(1);
  });

  it('takes few calls on a smooth function', () => {
    let calls = 0;
    expect(solveIncreasing((x) => (calls++, x * x * x), 27, LINE, 2.9)).toBe(3);
    expect(calls).toBeLessThan(20);
  });

  it('keeps to the range, and gives an end if the answer is not inside', () => {
    const inside = (x) => (x >= 1 && x <= 2 ? x : expect.unreachable(`called at ${x}`));
    expect([0, 1.5, 3, NaN].map((target) => solveIncreasing(inside, target, [1, 2], 9))).toEqual([1, 1.5, 2, NaN]);
    expect(solveIncreasing(Math.tanh, 2, LINE)).toBe(Infinity);
  });
});

describe('solveIncreasingInteger', () => {
  it.each([0, -3, 41, 2 ** 53 - 1, 1e30])('finds a step at %d, and tries only integers', (edge) => {
    const f = (k) => (Number.isInteger(k) ? stepAt(edge)(k) : expect.unreachable(`called at ${k}`));
    expect(solveIncreasingInteger(f, 1, [-10.5, Infinity], 0.3)).toBe(edge);
  });
});
