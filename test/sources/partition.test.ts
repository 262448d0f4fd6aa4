import { describe, expect, it, vi } from 'vitest';

import * as V from '../../src/index.js';
import { failure, flat, viaJson } from './helpers.js';

const inverter = V.exact({ ppf: (u) => 2 * u, support: [0, 2] });
const vectors = V.joint([inverter, inverter, V.dgt([1, 2])]);

describe('with a sampler, the jobs equal the serial run', () => {
  it.each([
    ['vectors on mt19937', vectors, () => V.mt19937(1)],
    ['vectors on pcg64', vectors, () => V.pcg64(1).skip(1)],
    ['vectors on sobol', vectors, () => V.sobol({ dimension: 3, seed: 1 })],
    ['vectors on latinHypercube', vectors, () => V.latinHypercube({ count: 101, dimension: 3, seed: 1 })],
    ['numbers on sobol', inverter, () => V.sobol({ dimension: 3, seed: 1 })],
    ['dau on pcg64', V.dau([1, 2, 3]), () => V.pcg64(1)],
  ])('%s', (_, sampler, make) => {
    const jobs = viaJson(V.partition(make(), { sampler, count: 101, parts: 4 }));
    expect(jobs.map((job) => job.count)).toEqual([26, 25, 25, 25]);
    expect(flat(jobs.map((job) => sampler.sample(job.count, V.restoreSource(job.state))))).toEqual([
      ...sampler.sample(101, make()),
    ]);
  });
});

it('skips exactly where the uniforms number over 2^53', () => {
  const [first, second] = V.partition(V.pcg64(1), { sampler: vectors, count: 2 ** 53 - 2, parts: 2 });
  expect(second.state).toEqual(
    V.pcg64(1)
      .skip(3n * BigInt(first.count))
      .state(),
  );
});

it('refuses jobs that could overlap, or could not run', () => {
  const cut = (source, sampler) => () => V.partition(source, { sampler, count: 8, parts: 2 });
  const midPoint = V.sobol({ dimension: 3 });
  midPoint.next();
  const rejection = V.srou({ pdf: (x) => Math.exp(-x), support: [0, Infinity], mode: 0, area: 1 });
  expect(cut(V.pcg64(1), rejection)).toThrow(failure('INVALID_ARGUMENT', /srou.*overlap/));
  expect(cut(V.pcg64(1), 3)).toThrow(failure('INVALID_ARGUMENT', /^sampler/));
  expect(cut(V.sobol(), vectors)).toThrow(failure('INVALID_SOURCE', /dimension 3/));
  expect(cut(midPoint, vectors)).toThrow(failure('INVALID_SOURCE', /middle of a point/));
});

it('takes a source from another build, and knows where it stands', async () => {
  vi.resetModules();
  const other = await import('../../src/sources/index.js');
  const options = { count: 9, parts: 2 };
  expect(V.partition(other.pcg64(1), options)).toEqual(V.partition(V.pcg64(1), options));
  expect(V.dgt([1, 2]).sample(5000, other.sfc64(1))).toEqual(V.dgt([1, 2]).sample(5000, V.sfc64(1)));
  const midPoint = other.sobol({ dimension: 3 });
  midPoint.next();
  expect(() => vectors.sample(1, midPoint)).toThrow(/middle of a point/);
});
