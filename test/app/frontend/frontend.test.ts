import { expect, test } from 'vitest';

import type { Description } from '../../../src/app/frontend/description.js';
import type { Settings } from '../../../src/app/frontend/methods.js';
import { buildModel } from '../../../src/app/frontend/model.js';
import { readNumber, readRange } from '../../../src/app/frontend/numbers.js';

test('numbers are read as people write them, and nothing else is', () => {
  const texts = ['-3', '1e6', '+.5', '5.', ' 2 ', '−3', 'inf', '-Infinity', '∞'];
  expect(texts.map(readNumber)).toEqual([-3, 1e6, 0.5, 5, 2, -3, Infinity, -Infinity, Infinity]);
  for (const text of ['', ' ', '0x10', '0b1', '1,5', '1_000', '1e', '.', '--1', 'nan'])
    expect(readNumber(text), text).toBeNaN();
  for (const text of ['0,inf', '[0, inf]', '(0, inf)']) expect(readRange('domain', text)).toEqual([0, Infinity]);
});

test('a setting that only one kind of table has picks that table', () => {
  const methodOf = (description: Description, settings: Settings) => buildModel(description, settings).sampler.method;
  expect(methodOf({ kind: 'cdf', formula: 'ndtr(x)' }, { order: 3 })).toBe('hinv');
  expect(methodOf({ kind: 'cdf', formula: 'ndtr(x)' }, { center: 0 })).toBe('pinv');
  expect(methodOf({ kind: 'family', name: 'normal', parameters: {} }, { order: 9 })).toBe('pinv');
});
