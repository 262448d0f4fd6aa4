import { readFileSync } from 'node:fs';

import { describe, expect, it } from 'vitest';

import { seal } from '../../src/core/saved.js';
import { mergeMoments, momentsOf, skewnessOf } from '../../src/estimate/moments.js';
import { mt19937, restoreSummary, summary } from '../../src/index.js';
import { withoutKernels } from '../without-kernels.js';
import { cut, mergeAsTree, ORDERS, worstRankError } from './ranks.js';

const read = (name) => JSON.parse(readFileSync(`test/fixtures/${name}.json`, 'utf8'));
const fixture = read('estimate');
const uniforms = mt19937(1).fill(new Float64Array(100_000));
const code = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

describe.each(fixture.summaries)('values $name', ({ values, mean, sd, quantiles }) => {
  it.each([
    ['at once', () => summary(values)],
    ['one by one', () => values.reduce((made, x) => made.add(x), summary())],
    ['merged', () => mergeAsTree(cut(Float64Array.from(values), 7).map(summary))],
  ])('have their exact moments and quantiles, %s', (_, make) => {
    const made = make();
    expect(made).toMatchObject({ count: values.length, min: Math.min(...values), max: Math.max(...values) });
    expect(Math.abs(made.mean / mean - 1)).toBeLessThan(2e-15);
    expect(Math.abs(made.sd / sd - 1)).toBeLessThan(2e-15);
    expect(fixture.probabilities.map(made.quantile)).toEqual(quantiles);
  });
});

it("keeps SciPy's skewness through merges", () => {
  const parts = cut(Float64Array.from(fixture.summaries[0].values), 13).map(momentsOf);
  expect(skewnessOf(parts.reduce(mergeMoments))).toBeCloseTo(fixture.skewness, 13);
});

it('has no moments while empty, and no sd for one value', () => {
  expect(summary()).toMatchObject({ count: 0, mean: NaN, sd: NaN, min: NaN, max: NaN });
  expect(restoreSummary(JSON.stringify(summary())).quantile(0.5)).toBeNaN();
  expect(summary().merge(summary(3)).merge(summary())).toMatchObject({ count: 1, mean: 3, sd: NaN, min: 3, max: 3 });
  expect(summary(Array(999).fill(0.1))).toMatchObject({ mean: 0.1, sd: 0 });
  expect(summary([5e-324, 15e-324])).toMatchObject({ mean: 1e-323, sd: 5e-324 });
});

describe('the bound on ranks', () => {
  it('is 0 for up to 5,000 values', () => {
    const values = uniforms.subarray(0, 5000);
    const made = summary()
      .merge(summary(values.subarray(0, 2500)))
      .add(values.subarray(2500));
    expect(worstRankError(made, values)).toBeLessThanOrEqual(0);
  });

  it.each(
    Object.entries({
      'a large offset': (u) => 1e12 + u,
      'a heavy tail': (u) => u ** -20,
      'many zeros': (u) => Math.max(u - 0.8, 0),
      'a few values': (u) => Math.floor(Math.log2(u)),
      'two far clusters': (u) => (u < 0.3 ? 1e-200 * u : 1e6 + u),
      'the whole range of doubles': (u) => (2 * u - 1) * Number.MAX_VALUE,
    }),
  )('holds for %s', (_, shape) => {
    const values = uniforms.map(shape);
    expect(worstRankError(summary(values), values)).toBeLessThan(0.5);
  });

  it.each(Object.entries(ORDERS))('holds for values %s, added or merged', (_, order) => {
    const values = order(uniforms.toSorted());
    const parts = () => cut(values, 3000).map(summary);
    for (const made of [summary(values), mergeAsTree(parts()), parts().reduce((a, b) => b.merge(a))]) {
      expect(worstRankError(made, values)).toBeLessThan(1);
      expect(JSON.stringify(made).length).toBeLessThan(160_000);
    }
  });

  it('holds through merges with itself, until the count is too large', () => {
    const values = uniforms.subarray(0, 2 ** 13);
    const made = summary(values);
    for (let i = 13; i < 52; i++) made.merge(made);
    expect(worstRankError(made, values)).toBeLessThan(1);
    expect(() => made.merge(made)).toThrow(code('INVALID_ARGUMENT', '2^53'));
    expect(made.count).toBe(2 ** 52);
  });
});

it('is not changed by being read, nor by what becomes of its input', () => {
  const [quiet, watched] = [summary(), summary()];
  for (const chunk of cut(uniforms.slice(0, 30_000), 1700)) {
    quiet.add(chunk);
    watched.add(chunk).quantile(0.5);
    summary().merge(watched);
    chunk.fill(NaN);
  }
  expect(watched.toJSON()).toEqual(quiet.toJSON());
});

it('gives the same bits without WebAssembly, and merges with a summary of that other copy', async () => {
  const copy = await withoutKernels();
  for (const values of [uniforms.map(Math.log), uniforms.map((u) => Math.round(3 * Math.tan(3 * u)))]) {
    expect(copy.summary(values).toJSON()).toEqual(summary(values).toJSON());
  }
  expect(summary([1, 2]).merge(copy.summary([6]))).toMatchObject({ count: 3, mean: 3, max: 6 });
});

it.each([
  [[1, NaN], 'values[1]'],
  [Float64Array.of(1, 2, -Infinity), 'values[2]'],
  [uniforms.with(70_001, NaN), 'values[70001]'],
  [[1, '2'], 'values[1]'],
  [[null], 'values[0]'],
  [Infinity, 'a finite number or an array'],
  ['12', 'a finite number or an array'],
  [undefined, 'a finite number or an array'],
])('refuses bad values (%#), and adds none of them', (values, text) => {
  const made = summary([7]);
  expect(() => made.add(values)).toThrow(code('INVALID_ARGUMENT', text));
  expect(made.toJSON()).toEqual(summary([7]).toJSON());
});

it('refuses values that are not in one array, and still serves as a callback', () => {
  expect(() => summary(1, 2, 3)).toThrow(code('INVALID_ARGUMENT', 'one array'));
  const made = summary();
  expect(() => made.add(1, 2)).toThrow(code('INVALID_ARGUMENT', 'one array'));
  new Set([1, 2]).forEach(made.add);
  expect(made.count).toBe(2);
});

it('refuses to merge two at once, and still serves as a callback', () => {
  const [made, ...parts] = [1, 2, 3].map((value) => summary(value));
  expect(() => made.merge(...parts)).toThrow(code('INVALID_ARGUMENT', 'one summary at a time'));
  parts.forEach(made.merge);
  new Set(parts).forEach(made.merge);
  expect(made.count).toBe(5);
});

it('refuses a percentage for a probability, and JSON for a summary', () => {
  expect(() => summary([1]).quantile(95)).toThrow(code('INVALID_ARGUMENT', 'from 0 to 1'));
  expect(() => summary().merge(summary().toJSON())).toThrow(code('INVALID_ARGUMENT', 'restoreSummary'));
});

describe('the saved form', () => {
  it('opens version 1, with the same bits', () => {
    const { saved, moments, quantiles } = read('formats/summary-v1');
    const opened = restoreSummary(saved);
    expect(opened).toMatchObject(moments);
    expect(quantiles.map(([p]) => [p, opened.quantile(p)])).toEqual(quantiles);
    expect(opened.toJSON()).toEqual(saved);
  });

  it.each([
    ['values', [1, 3, 2]],
    ['steps', [1, 1, 2]],
    ['steps', [1, 2]],
    ['gaps', [0, 1, 0]],
    ['squares', -1],
    ['sum', 1e9],
  ])('refuses %s of %j, even under a good checksum', (field, value) => {
    const { format, version, ...body } = summary([1, 2, 3]).toJSON();
    const forged = seal(format, version, { ...body, checksum: undefined, [field]: value });
    expect(() => restoreSummary(forged)).toThrow(code('INVALID_DATA', `"${field}"`));
  });

  it('refuses what was edited, or is something else', () => {
    expect(() => restoreSummary({ ...summary([1]).toJSON(), sum: 1 })).toThrow(code('INVALID_DATA', 'checksum'));
    expect(() => restoreSummary(mt19937(1).state())).toThrow(code('INVALID_DATA', 'variates/summary'));
  });
});
