import { expect, test } from 'vitest';

import { invalidArgument, VariatesError } from '../../src/core/errors.js';
import { FormulaError } from '../../src/formula/error.js';

test('facts become read-only fields', () => {
  const cause = new RangeError('Beneath.');
  const error = new VariatesError('INVALID_DISTRIBUTION', 'Negative.', { x: 2, value: -1, cause });
  expect([error.code, error.message, error.x, error.value]).toEqual(['INVALID_DISTRIBUTION', 'Negative.', 2, -1]);
  expect(error.cause).toBe(cause);
  expect(() => (error.x = 3)).toThrow(TypeError);
  expect('x' in new VariatesError('INVALID_DATA', 'Bare.')).toBe(false);
});

test('an error can be logged as JSON, whatever the value at fault', () => {
  const circular = {};
  circular.self = circular;
  const logged = (value) => JSON.parse(JSON.stringify(invalidArgument('n', 'small', value)));
  const bare = { name: 'VariatesError', code: 'INVALID_ARGUMENT' };
  expect([7, 7n, circular].map(logged)).toEqual([{ ...bare, value: 7 }, bare, bare]);
  expect(invalidArgument('n', 'small', circular).value).toBe(circular);
});

test('instanceof tells a class from its subclasses', () => {
  class Own extends VariatesError {}
  class Other extends VariatesError {}
  const classes = [Error, VariatesError, FormulaError, Own, Other];
  const classesOf = (value) => classes.filter((type) => value instanceof type);
  expect(classesOf(new VariatesError('INVALID_DATA', ''))).toEqual([Error, VariatesError]);
  expect(classesOf(new FormulaError('', 1, 1))).toEqual([Error, VariatesError, FormulaError]);
  expect(classesOf(new Own('INVALID_DATA', ''))).toEqual([Error, VariatesError, Own]);
  const lookalike = { name: 'VariatesError', code: 'INVALID_DATA' };
  const strangers = [
    null,
    undefined,
    1,
    'text',
    Object.create(null),
    lookalike,
    VariatesError,
    VariatesError.prototype,
  ];
  expect(strangers.filter((value) => value instanceof VariatesError)).toEqual([]);
});
