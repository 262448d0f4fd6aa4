import { describe, expect, it } from 'vitest';

import * as V from '../../src/index.js';
import { withoutKernels } from '../without-kernels.js';
import { failure, take } from './helpers.js';
import { MAKERS } from './makers.js';

const twin = await withoutKernels();
/** More than one tile. */
const POINTS = 2700;
const bytesOf = (x: Float64Array) => Buffer.from(x.buffer).toString('base64');

describe.each(Object.entries(MAKERS))('%s', (_, make) => {
  const vectors = make(V);
  const expected = vectors.sample(POINTS, 1);

  it('takes one uniform a coordinate', () => {
    const source = V.mt19937(1);
    vectors.sample(POINTS, source);
    expect(source.next()).toBe(
      V.mt19937(1)
        .skip(3 * POINTS)
        .next(),
    );
    expect(bytesOf(vectors.ppf(take(V.mt19937(1), 3 * POINTS)))).toBe(bytesOf(expected));
  });

  it('gives the same bits without kernels', () => {
    expect(bytesOf(make(twin).sample(POINTS, 1))).toBe(bytesOf(expected));
  });

  it('gives the same bits once saved and restored', () => {
    const text = JSON.stringify(vectors);
    const restored = V.restoreInverter<V.FullJoint>(text);
    expect(bytesOf(restored.sample(POINTS, 1))).toBe(bytesOf(expected));
    expect(JSON.stringify(restored)).toBe(text);
  });

  it('has methods that work apart from it, on any source or none', () => {
    const { draw, fill, ppf, toJSON } = vectors;
    expect(draw(V.mt19937(1).next)).toEqual(expected.subarray(0, 3));
    expect(fill(new Float32Array(30), V.mt19937(1))).toEqual(Float32Array.from(expected.subarray(0, 30)));
    expect([draw(), fill(new Float64Array(3))].map((x) => x.filter(Number.isFinite).length)).toEqual([3, 3]);
    expect([[0.1, 0.2, 0.3]].map(ppf)).toEqual([ppf([0.1, 0.2, 0.3])]);
    expect(toJSON().format).toBe('variates/joint');
  });

  it("is finite at the cube's corners", () => {
    const corners = Array.from({ length: 24 }, (_, i) => (Math.floor(i / 3) >> (i % 3)) & 1);
    expect(vectors.ppf(corners).filter(Number.isFinite)).toHaveLength(24);
  });

  it('gives NaN outside the cube, and spoils no other point', () => {
    const u = Float64Array.from(take(V.mt19937(1), 300));
    [u[4], u[299]] = [1.5, NaN];
    const x = vectors.ppf(u);
    const spoilt = make === MAKERS.independent ? [4, 299] : [3, 4, 5, 297, 298, 299];
    expect(x).toEqual(expected.slice(0, 300).map((value, i) => (spoilt.includes(i) ? NaN : value)));
  });

  it('refuses Sobol points of another dimension', () => {
    expect(() => vectors.draw(V.sobol({ dimension: 2 }))).toThrow(failure('INVALID_SOURCE', /dimension: 3/));
  });
});

it('leaves a sequence where it stood if it would run out in a later tile', () => {
  const source = V.sobol({ dimension: 3 }).skip(2 ** 32 - 5000);
  const before = source.state();
  expect(() => MAKERS.bridge(V).sample(6000, source)).toThrow(V.VariatesError);
  expect(source.state()).toEqual(before);
});
