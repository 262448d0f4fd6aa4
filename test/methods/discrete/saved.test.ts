import { describe, expect, it } from 'vitest';

import { seal } from '../../../src/core/saved.js';
import { empirical } from '../../../src/distributions/index.js';
import { type AliasSampler, dau, dgt, restoreInverter } from '../../../src/index.js';
import { failure } from '../../streams/helpers.js';
import { readFixture, scripted } from './helpers.js';

const GAPS = { pmf: (k: number) => (k === -5 ? 1 : k === 2 ? 2 : +(k === 70)), support: [-10, 100] as const };
const restore = (json: unknown) => restoreInverter<AliasSampler>(json);

describe.each([
  ['dgt', dgt],
  ['dau', dau],
] as const)('a saved %s', (name, method) => {
  it.each([
    ['weights', () => method([0, 0.1, 9, 0, 2.9], { domain: [-2, 9] })],
    ['a pmf with gaps', () => method(GAPS)],
    ['a table with a warning', () => method({ pmf: () => 1e-320, support: [1, 6] })],
  ])('draws the same from %s, and saves the same again', (_, build) => {
    const sampler = build();
    const restored = restore(JSON.stringify(sampler));
    expect([restored.method, restored.warnings]).toEqual([name, sampler.warnings]);
    expect(restored.sample(500, 1)).toEqual(sampler.sample(500, 1));
    expect(restored.toJSON()).toEqual(sampler.toJSON());
  });

  it('of version 1 still opens', () => {
    const restored = restore(readFixture(`formats/${name}-v1`));
    expect([...restored.sample(5, scripted(0, 0.2, 0.3, 0.6, 0.8))]).toEqual([-5, -5, 2, 2, 70]);
  });

  it('of version 2 has outcomes that are not whole', () => {
    const saved = readFixture(`formats/${name}-v2`);
    expect(saved.version).toBe(2);
    expect(new Set(restore(saved).sample(99, 1))).toEqual(new Set([-5.5, 0.1, 7e20]));
    expect(method(empirical([-5.5, 0.1, 0.1, 7e20])).toJSON()).toEqual(saved);
    expect(method(GAPS).toJSON().version).toBe(1);
  });

  it('is refused when it was changed, or comes from a later release', () => {
    const saved = method([1, 2]).toJSON();
    expect(() => restore({ ...saved, low: 1 })).toThrow(failure('INVALID_DATA', /checksum/));
    expect(() => restore({ ...saved, version: 3 })).toThrow(failure('INVALID_DATA', /Upgrade/));
  });
});

it.each([
  ['dgt', 'cdf', { cdf: [0.5, 0.9] }],
  ['dgt', 'cdf', { cdf: [0.5, 0.4, 1] }],
  ['dgt', 'cdf', { cdf: [] }],
  ['dgt', 'outcomes', { cdf: [0.5, 1], outcomes: [3] }],
  ['dgt', 'low', { cdf: [1], low: 0.5 }],
  ['dau', 'rows', { rows: [0.5, 2, 1, 1] }],
  ['dau', 'rows', { rows: [1, 0, 1] }],
  ['dau', 'warnings', { rows: [1, 0], warnings: [1] }],
])('refuses a %s whose %s make no table, even under a right checksum', (name, field, fields) => {
  const saved = seal(`variates/${name}`, 1, { low: 0, outcomes: null, warnings: [], ...fields });
  expect(() => restore(saved)).toThrow(failure('INVALID_DATA', new RegExp(`"${field}"`)));
});
