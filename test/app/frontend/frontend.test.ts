import { execFileSync } from 'node:child_process';

import { expect, test } from 'vitest';

import { parseFormula } from '../../../src/formula/index.js';
import type { Description } from '../../../src/app/frontend/description.js';
import type { Settings } from '../../../src/app/frontend/methods.js';
import { buildModel } from '../../../src/app/frontend/model.js';
import { readNumber, readRange } from '../../../src/app/frontend/numbers.js';
import { findMode } from '../../../src/app/frontend/peak.js';
import { commandFor, programFor } from '../../../src/app/frontend/snippets.js';
import { rowsOf, variates } from '../cli/shell.js';

test('numbers are read as people write them, and nothing else is', () => {
  const texts = ['-3', '1e6', '+.5', '5.', ' 2 ', '−3', 'inf', '-Infinity', '∞'];
  expect(texts.map(readNumber)).toEqual([-3, 1e6, 0.5, 5, 2, -3, Infinity, -Infinity, Infinity]);
  for (const text of ['', ' ', '0x10', '0b1', '1,5', '1_000', '1e', '.', '--1', 'nan'])
    expect(readNumber(text), text).toBeNaN();
  for (const text of ['0,inf', '[0, inf]', '(0, inf)']) expect(readRange('domain', text)).toEqual([0, Infinity]);
});

test.each([
  ['exp(-(x - 1234.5)^2)', undefined, 1234.5],
  ['exp(-abs(x + 2))', undefined, -2],
  ['x^2 * exp(-x)', [0, Infinity], 2],
  ['exp(-x^2)', [3, 4], 3],
  ['(x >= 1) * exp(-x)', undefined, 1],
  ['(x <= 1) * exp(x)', undefined, 1],
] as const)('the mode of %s is found', (formula, domain, mode) => {
  const { value, derivative } = parseFormula(formula);
  expect(findMode({ pdf: value }, derivative, domain)).toBeCloseTo(mode, 10);
});

test('a setting that only one kind of table has picks that table', () => {
  const methodOf = (description: Description, settings: Settings) => buildModel(description, settings).sampler.method;
  expect(methodOf({ kind: 'cdf', formula: 'ndtr(x)' }, { order: 3 })).toBe('hinv');
  expect(methodOf({ kind: 'cdf', formula: 'ndtr(x)' }, { center: 0 })).toBe('pinv');
  expect(methodOf({ kind: 'family', name: 'normal', parameters: {} }, { order: 9 })).toBe('pinv');
});

test.each<[Description, Settings]>([
  [
    { kind: 'pdf', formula: ' x^2 *\n exp(-x)' },
    { domain: [0, Infinity], uResolution: 1e-6 },
  ],
  [{ kind: 'logpdf', formula: '-x^4' }, {}],
  [{ kind: 'cdf', formula: 'x^2' }, { domain: [0, 0.5] }],
  [{ kind: 'pmf', formula: 'x^2' }, { domain: [-9, 9] }],
  [{ kind: 'weights', weights: [1, 0, 3] }, { domain: [5, 7] }],
  [{ kind: 'family', name: 'cauchy', parameters: {} }, {}],
  [{ kind: 'family', name: 'normal', parameters: { mean: -3, sd: 2 } }, { domain: [-Infinity, 0] }],
])("the playground's command and program for %j draw what it draws", async (description, settings) => {
  const expected = Array.from(buildModel(description, settings).sampler.sample(5, 42));
  const [, ...words] = commandFor(description, settings).match(/'.*'|\S+/g)!;
  const { stdout } = await variates(words.map((word) => word.replaceAll("'", '')));
  expect(rowsOf(stdout).flat()).toEqual(expected);

  const program = `console.log = (values) => process.stdout.write(values.join(' '));${programFor(description, settings)}`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', program], { encoding: 'utf8' });
  expect(rowsOf(printed).flat()).toEqual(expected);
});
