import fc from 'fast-check';
import { expect, test } from 'vitest';

import { FormulaError, parseFormula } from '../src/formula/index.js';

/** A formula with no more brackets than it needs, beside the function that it should mean. */
interface Written {
  text: string;
  tightness: number;
  at: (x: number) => number;
}

const [SUM, PRODUCT, SIGNED, POWER, ATOM] = [0, 1, 2, 3, 4];
const bracketed = ({ text, tightness }: Written, least: number) => (tightness < least ? `(${text})` : text);

const OPERATORS = {
  '+': { tightness: SUM, left: SUM, right: PRODUCT, apply: (a: number, b: number) => a + b },
  '-': { tightness: SUM, left: SUM, right: PRODUCT, apply: (a: number, b: number) => a - b },
  '*': { tightness: PRODUCT, left: PRODUCT, right: SIGNED, apply: (a: number, b: number) => a * b },
  '/': { tightness: PRODUCT, left: PRODUCT, right: SIGNED, apply: (a: number, b: number) => a / b },
  '^': { tightness: POWER, left: ATOM, right: SIGNED, apply: (a: number, b: number) => a ** b },
  '**': { tightness: POWER, left: ATOM, right: SIGNED, apply: (a: number, b: number) => a ** b },
};
type Operator = keyof typeof OPERATORS;

function formulas(operators: Operator[], functions: ('sin' | 'cos' | 'atan' | 'tanh' | 'exp' | 'log' | 'sqrt')[]) {
  const leaf = fc.oneof(
    fc.constant<Written>({ text: 'x', tightness: ATOM, at: (x) => x }),
    fc.constantFrom(0.5, 1.25, 2, 3).map((c): Written => ({ text: `${c}`, tightness: ATOM, at: () => c })),
  );
  const grow = (inner: fc.Arbitrary<Written>) => {
    const binary = fc
      .tuple(inner, fc.constantFrom(...operators), inner, fc.constantFrom('', ' '))
      .map(([a, symbol, b, space]): Written => {
        const { tightness, left, right, apply } = OPERATORS[symbol];
        const text = [bracketed(a, left), symbol, bracketed(b, right)].join(space);
        return { text, tightness, at: (x) => apply(a.at(x), b.at(x)) };
      });
    const negated = inner.map((a): Written => ({
      text: `-${bracketed(a, SIGNED)}`,
      tightness: SIGNED,
      at: (x) => -a.at(x),
    }));
    const called = fc
      .tuple(fc.constantFrom(...functions), inner)
      .map(([f, a]): Written => ({ text: `${f}(${a.text})`, tightness: ATOM, at: (x) => Math[f](a.at(x)) }));
    return fc.oneof(leaf, negated, called, { weight: 4, arbitrary: binary });
  };
  return grow(grow(grow(leaf)));
}

const anyFormula = formulas(Object.keys(OPERATORS) as Operator[], ['sin', 'exp', 'log', 'sqrt']);
/** These have no poles or kinks, so a difference quotient is a fair judge. */
const smoothFormula = formulas(['+', '-', '*'], ['sin', 'cos', 'atan', 'tanh']);
const point = fc.integer({ min: -2000, max: 2000 }).map((k) => k / 1000);
/** The cases are cheap, so each property gets more of them than usual. */
const many = { numRuns: 20 * fc.readConfigureGlobal().numRuns! };

test('a formula means what the rules of precedence say', () => {
  fc.assert(
    fc.property(anyFormula, point, ({ text, at }, x) => void expect(parseFormula(text).value(x)).toBe(at(x))),
    many,
  );
});

test('each derivative is the slope of the one before', () => {
  const step = 1e-5;
  const slope = (f: (x: number) => number, x: number) =>
    (8 * (f(x + step) - f(x - step)) - (f(x + 2 * step) - f(x - 2 * step))) / (12 * step);
  fc.assert(
    fc.property(smoothFormula, smoothFormula, smoothFormula, point, (a, b, c, x) => {
      const formula = parseFormula(`(${a.text}) / (2 + sin(${b.text}))^cos(${c.text})`);
      for (const [f, derivative] of [
        [formula.value, formula.derivative],
        [formula.derivative, formula.secondDerivative],
      ]) {
        const scale = 1 + Math.abs(f(x)) + Math.abs(derivative(x));
        expect(Math.abs(derivative(x) - slope(f, x))).toBeLessThan(1e-6 * scale);
      }
    }),
    many,
  );
});

test('a guard gives 0 where it is off, and changes nothing where it is on', () => {
  fc.assert(
    fc.property(anyFormula, point, fc.boolean(), ({ text, at }, x, guardFirst) => {
      const { value } = parseFormula(guardFirst ? `(x>0)*(${text})` : `(${text})*(x>0)`);
      expect(value(x)).toBe(x > 0 ? at(x) : 0);
    }),
    many,
  );
});

test('any text is either read, or refused at one of its columns', () => {
  const piece = fc.constantFrom(...'x 1 .5 e exp max ( ) , + - * / ^ < = ! & | ? : __proto__'.split(' '), ' ');
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: piece }), fc.string({ unit: 'binary' })), (text) => {
      let value;
      try {
        value = parseFormula(text).value(0.5);
      } catch (error) {
        if (!(error instanceof FormulaError)) throw error;
        return error.column >= 1 && error.column + error.length <= text.length + 2;
      }
      return typeof value === 'number';
    }),
    many,
  );
});

test('a stray character is found at its own column', () => {
  fc.assert(
    fc.property(anyFormula, anyFormula, (a, b) => {
      const column = a.text.length + 2;
      expect(() => parseFormula(`${a.text} # ${b.text}`)).toThrow(expect.objectContaining({ column, length: 1 }));
    }),
  );
});
