import { readFileSync } from 'node:fs';

import { describe, expect, test } from 'vitest';

import { FUNCTIONS } from '../../src/formula/functions.js';
import { FormulaError, parseFormula } from '../../src/formula/index.js';
import { MAX_LENGTH, MAX_NESTING } from '../../src/formula/parse.js';
import { VariatesError } from '../../src/index.js';

const REFERENCE: [string, number, ...number[]][] = JSON.parse(readFileSync('test/fixtures/formula.json', 'utf8'));

function allAt(text: string, x: number) {
  const { value, derivative, secondDerivative } = parseFormula(text);
  // Adding 0 turns −0 into 0.
  return [value(x) + 0, derivative(x) + 0, secondDerivative(x) + 0];
}

function faultIn(text: string): FormulaError {
  try {
    parseFormula(text);
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
  throw new Error(`${text} was accepted`);
}

describe('values and derivatives', () => {
  test.each(REFERENCE)('%s at %d equals mpmath', (text, x, ...expected) => {
    allAt(text, x).forEach((got, order) => {
      expect(Math.abs(got - expected[order])).toBeLessThanOrEqual(1e-13 * Math.abs(expected[order]));
    });
  });

  test('every function is in the reference', () => {
    expect(REFERENCE.map(([text]) => text)).toEqual(
      expect.arrayContaining(Object.keys(FUNCTIONS).map((f) => `${f}(x)`)),
    );
  });

  test.each([
    ['(x>0)*sqrt(x)', -1],
    ['sqrt(x)*(x>0)', -1],
    ['(x>0)*exp(-x)', -1000],
    ['(x>0)/sqrt(x)', 0],
    ['-(x>0)*x*log(x)', -1],
    ['2*(1-(x<=0))*x^1.5*exp(-x)/x', -1000],
    ['((0<x<1) + 2*(x>3))*log(x)', -1],
    ['(x>0 && x<1)*log(x)', -1],
    ['x>0 ? sqrt(x) : 0', -1],
  ])('%s is flat 0 at %d, where its guard is off', (text, x) => {
    expect(allAt(text, x)).toEqual([0, 0, 0]);
  });

  test('only a guard hides a NaN', () => {
    expect(allAt('x*sqrt(x-1)', 0)).toEqual([NaN, NaN, NaN]);
    expect(allAt('(x<0)*log(x)', -1)).toEqual([NaN, NaN, NaN]);
    expect(allAt('max(log(x), 0)', -1)).toEqual([NaN, NaN, NaN]);
  });

  test('a guarded factor that passes through 0 keeps its slope', () => {
    expect(allAt('(x>-1)*x*exp(x)', 0)).toEqual([0, 1, 2]);
  });

  test('a CDF has a flat tail, even where its parts overflow', () => {
    expect(allAt('exp(-exp(-x))', -800)).toEqual([0, 0, 0]);
    expect(allAt('1/(1+exp(-x))', -800)).toEqual([0, 0, 0]);
  });

  test.each([
    ['0<x<1', [0, 0, 1, 0, 0]],
    ['0<=x<=1', [0, 1, 1, 1, 0]],
    ['1>x>=0', [0, 1, 1, 0, 0]],
    ['x==1 || x<0 && x!=5', [1, 0, 0, 1, 0]],
    ['x<0 ? -inf : x<1 ? 1 : 2', [-Infinity, 1, 1, 2, 2]],
    ['−2×x·π÷pi ≥ −1', [1, 1, 1, 0, 0]],
    [' x\n+\t1 ', [0, 1, 1.5, 2, 3]],
  ])('%j', (text, expected) => {
    expect([-1, 0, 0.5, 1, 2].map(parseFormula(text).value)).toEqual(expected);
  });
});

describe('faults', () => {
  test.each([
    ['', 1, 'the text ends'],
    ['x +', 4, 'the text ends'],
    ['1 + exq(x)', 5, 'Did you mean "exp"?'],
    ['process.exit(7)', 1, 'The functions are exp,'],
    ['Math.sqrt(x)', 1, 'Did you mean "sqrt"?'],
    ['arctan(x)', 1, 'Did you mean "atan"?'],
    ['2*X', 3, 'Did you mean "x"?'],
    ['exp(-t)', 6, 'The variable is x'],
    ['process.exit(7)', 1, 'unknown function "process.exit"'],
    ['2x', 2, 'Write a product with *'],
    ['x(1-x)', 2, 'Write a product with *'],
    ['2e-x', 2, 'Write a product with *'],
    ['exp(-0,5*x)', 1, 'exp takes 1 argument, but has 2'],
    ['0,5*x', 2, 'written with a point'],
    ['sin x', 1, 'Write sin(…)'],
    ['exp(-(x+1)', 4, 'never closed'],
    ['x)', 2, 'closes nothing'],
    ['max(x)', 1, '2 or more'],
    ['pow(x)', 1, '2 arguments'],
    ['exp(-|x|)', 6, 'abs(x)'],
    ['x²', 2, 'x^2'],
    ['x = 1', 3, '=='],
    ['x>0 and x<1', 5, '&&'],
    ['x>0 ? 1', 8, '":"'],
    ['x * 1e999', 5, 'too large'],
    ['x + 😀', 5, '"😀"'],
    ['nope + $', 1, '"nope"'],
  ])('%j fails at column %d: %s', (text, column, words) => {
    expect(faultIn(text)).toMatchObject({ code: 'INVALID_ARGUMENT', column, message: expect.stringContaining(words) });
  });

  test.each(['constructor', '__proto__', 'toString', 'hasOwnProperty', 'x.constructor'])('%s is unknown', (name) => {
    expect(faultIn(name).message).toContain('unknown name');
    expect(faultIn(`${name}(x)`)).toMatchObject({ length: name.length, message: expect.stringContaining('unknown') });
  });

  test('a formula must be text', () => {
    expect(() => parseFormula(Math.exp as never)).toThrow(VariatesError);
  });
});

describe('limits', () => {
  test('length', () => {
    const factors = MAX_LENGTH / 2;
    const longest = `${'x*'.repeat(factors - 1)}x `;
    expect(allAt(longest, 1)).toEqual([1, factors, factors * (factors - 1)]);
    expect(faultIn(`${longest} `).column).toBe(MAX_LENGTH + 1);
  });

  test.each([
    ['(', ')'],
    ['abs(', ')'],
    ['-', ''],
    ['x^', ''],
    ['x?x:', ''],
    ['(0<', '<2)*x'],
  ])('nesting of %s', (open, close) => {
    const nest = (depth: number) => `${open.repeat(depth)}x${close.repeat(depth)}`;
    expect(allAt(nest(MAX_NESTING), 1).slice(0, 2)).toEqual([1, 1]);
    expect(faultIn(nest(MAX_NESTING + 1)).message).toContain(`more than ${MAX_NESTING} deep`);
  });
});

test('gamma of a whole number is the factorial, rounded once', () => {
  const { value } = parseFormula('gamma(x + 1)');
  expect([0, 5, 22, 170, 171].map(value)).toEqual([1, 120, 1124000727777607680000, 7.257415615307999e306, Infinity]);
});
